import { registry } from '../../metadata/storage';
import { planOf } from '../../plan/plan';
import { entryOf, once, type Class, type Dictionary } from '../../support/objects';
import { generateBuild } from '../generate/build-object';
import { generateCheck } from '../generate/check-object';
import { generateRun } from '../generate/program';
import type { Generator, Mode, ModeFinder, ModeOptions, ObjectNode } from '../runtime/nodes';
import { CALL_OPTIONS, type OptionRow } from '../runtime/option-table';
import { KEEP, PARSE, type Action, type InnerOptions } from '../runtime/options';
import { completeAll } from './complete';
import { linkObject } from './object';

/** A mode with nodes of its own. `plans` may describe each class in another way than its decorators alone do. */
export function createMode(
  options: ModeOptions & Pick<Mode, 'waiting' | 'generator' | 'finder'>,
  plans = planOf,
): Mode {
  const { action, waiting, extra, partial, groups, allFailures, only, wellFormedText } = options;
  const nodes = new WeakMap<Class, Map<string | undefined, ObjectNode>>();
  const mode: Mode = {
    ...options,
    planOf: plans,
    programs: new WeakMap(),
    nodeFor(named, tag) {
      const model = registry.replacements.get(named) ?? named;
      const byTag = entryOf(nodes, model, () => new Map());
      return entryOf(byTag, tag?.keys.join(), () => linkObject(model, mode, tag));
    },
    readyNode(model, tag) {
      const node = mode.nodeFor(model, tag);
      if (!node.traits) completeAll({ children: [() => node] }, mode);
      return node;
    },
    variant: (other, own) => options.finder(other, { allFailures, only, wellFormedText, ...own }, waiting),
    validating: once(() =>
      mode.variant(action & PARSE ? (action & ~PARSE) | KEEP : action, { extra, partial, groups }),
    ),
  };
  return mode;
}

/** It reads the options as `keyOf` does, so that a mode holds nothing that its key lacks. */
function linkedOptions(action: Action, options: InnerOptions): ModeOptions {
  const linked: Dictionary = {};
  for (const name in options) if (digits.get(name)?.key) linked[name] = (options as Dictionary)[name] ?? undefined;
  if (linked.fromAttributes) linked.extra = 'ignore';
  return { ...linked, action, parsing: (action & PARSE) !== 0, groups: [...((linked.groups ?? []) as string[])] };
}

// A mode's key is a number in base 4. The action has the lowest digits, and each option with a `key` has one more.
let highest = 16;
const digits = new Map(
  Object.entries<OptionRow>(CALL_OPTIONS).map(([name, { key }]) => [name, { key, worth: key ? (highest *= 4) : 0 }]),
);

function keyOf(plainKey: number, options: Dictionary): number | string {
  let sum = plainKey;
  let text = '';
  for (const name in options) {
    const digit = digits.get(name);
    if (!digit) warnOfMisspelt(name);
    else if (digit.key) {
      const key = digit.key(options[name]);
      if (typeof key === 'number') sum += key * digit.worth;
      else text += name + key;
    }
  }
  return text ? sum + text : sum;
}

/** A program that has run with a misspelt option must go on running, so it is told once, and no more. */
function warnOfMisspelt(name: string): void {
  digits.set(name, { key: undefined, worth: 0 });
  console.warn(`classvalid: there is no option "${name}", so it does nothing`);
}

/** Options may be an instance with getters, which no loop over its keys would find. */
const withAllRead = (options: Dictionary): Dictionary => ({
  ...options,
  ...Object.fromEntries(Object.keys(CALL_OPTIONS).map((name) => [name, options[name]])),
});

// Groups may come from a request, so the number of modes needs a bound.
const MOST_MODES = 500;

/** Gives the function that finds the mode for a call, among modes of its own. Without a generator, they interpret. */
export function modeFinder(generator: Generator | undefined, plans = planOf): ModeFinder {
  const modes = new Map<number | string, Mode>();
  const plainModes: (Mode | undefined)[] = [];
  let version = registry.version;

  const modeOf: ModeFinder = (action, options = {}, waiting) =>
    createMode({ ...linkedOptions(action, options), waiting, generator, finder }, plans);

  function forgetModes(): void {
    modes.clear();
    plainModes.length = 0;
    version = registry.version;
  }

  const finder: ModeFinder = (action, options, waiting) => {
    if (version !== registry.version) forgetModes();
    if (options && options.constructor !== Object) options = withAllRead(options as Dictionary);
    const plainKey = action * 2 + (waiting ? 1 : 0);
    const key = options ? keyOf(plainKey, options as Dictionary) : plainKey;
    if (key === plainKey) return (plainModes[key] ??= modeOf(action, {}, waiting));
    let mode = modes.get(key);
    if (!mode) {
      if (modes.size >= MOST_MODES) modes.clear();
      modes.set(key, (mode = modeOf(action, options, waiting)));
    }
    return mode;
  };
  return finder;
}

export const modeFor = /* @__PURE__ */ modeFinder({ generateBuild, generateCheck, generateRun });
