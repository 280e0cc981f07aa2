import { demand } from '../../errors/mistake';
import { EXTRA, EXTRAS, type Extra } from '../../metadata/options';
import { registry } from '../../metadata/storage';
import { planOf } from '../../plan/plan';
import { entryOf, once, type Class } from '../../support/objects';
import type { Mode, ObjectNode, Waiting } from '../runtime/nodes';
import { PARSE, type Action, type InnerOptions, type ModeOptions } from '../runtime/options';
import { completeAll } from './complete';
import { linkObject } from './object';

/** A mode with nodes of its own. `plans` may describe each class in another way than its decorators alone do. */
export function createMode(options: ModeOptions & Pick<Mode, 'waiting'>, plans = planOf): Mode {
  const { action, waiting, extra, partial, groups } = options;
  const nodes = new WeakMap<Class, Map<string | undefined, ObjectNode>>();
  const mode: Mode = {
    ...options,
    planOf: plans,
    programs: new WeakMap(),
    nodeFor(named, tag) {
      const model = registry.replacements.get(named) ?? named;
      const byTag = entryOf(nodes, model, () => new Map());
      return entryOf(byTag, tag?.key, () => linkObject(model, mode, tag));
    },
    readyNode(model, tag) {
      const node = mode.nodeFor(model, tag);
      if (!node.traits) completeAll({ children: [() => node] }, mode);
      return node;
    },
    validating: once(() => modeFor(action & ~PARSE, { extra, partial, groups }, waiting)),
  };
  return mode;
}

const FLAGS = ['trim', 'coerce', 'emptyAsAbsent', 'partial', 'fromAttributes', 'omitUnset', 'form'] as const;

const modeOf = (action: Action, options: InnerOptions, waiting: Waiting | undefined): Mode =>
  createMode({
    action,
    waiting,
    parsing: (action & PARSE) !== 0,
    extra: options.fromAttributes ? 'ignore' : options.extra,
    ...Object.fromEntries(FLAGS.map((name) => [name, options[name] ?? undefined])),
    groups: [...(options.groups ?? [])],
  });

const threeWay = (flag: boolean | undefined): number => (flag === undefined || flag === null ? 0 : flag ? 1 : 2);

function extraKey(extra: Extra | undefined): number {
  if (extra === undefined) return 0;
  const key = EXTRAS.indexOf(extra) + 1;
  demand(key, `the option "extra" must be ${EXTRA[0]}`);
  return key;
}

const OPTION_NAMES = /* @__PURE__ */ new Set<string>([
  'extra',
  ...FLAGS,
  'groups',
  'abortEarly',
  'messages',
  'meta',
  'container',
  'signal',
  'concurrency',
  'statusCode',
  'limits',
  'transformOptions',
  'isRetried',
]);

/** A program that has run with a misspelt option must go on running, so it is told once, and no more. */
function warnOfMisspelt(options: InnerOptions): void {
  for (const name in options) {
    if (OPTION_NAMES.has(name)) continue;
    OPTION_NAMES.add(name);
    console.warn(`classvalid: there is no option "${name}", so it does nothing`);
  }
}

function keyOf(plainKey: number, options: InnerOptions): number | string {
  warnOfMisspelt(options);
  const flags =
    plainKey |
    (extraKey(options.extra) << 3) |
    (threeWay(options.trim) << 5) |
    (threeWay(options.coerce) << 7) |
    (options.emptyAsAbsent ? 1 << 9 : 0) |
    (options.partial ? 1 << 10 : 0) |
    (options.fromAttributes ? 1 << 11 : 0) |
    (options.omitUnset ? 1 << 12 : 0) |
    (options.form ? 1 << 13 : 0);
  if (options.groups === undefined) return flags;
  demand(Array.isArray(options.groups), 'the option "groups" must be a list of names');
  return options.groups.length === 0 ? flags : flags + JSON.stringify(options.groups);
}

// Groups may come from a request, so the number of modes needs a bound.
const MOST_MODES = 500;

const modes = new Map<number | string, Mode>();
const plainModes: (Mode | undefined)[] = [];
let version = registry.version;

function forgetModes(): void {
  modes.clear();
  plainModes.length = 0;
  version = registry.version;
}

export function modeFor(action: Action, options: InnerOptions | undefined, waiting?: Waiting): Mode {
  if (version !== registry.version) forgetModes();
  const plainKey = waiting ? action | (1 << 2) : action;
  const key = options ? keyOf(plainKey, options) : plainKey;
  if (key === plainKey) return (plainModes[key] ??= modeOf(action, {}, waiting));
  let mode = modes.get(key);
  if (!mode) {
    if (modes.size >= MOST_MODES) modes.clear();
    modes.set(key, (mode = modeOf(action, options!, waiting)));
  }
  return mode;
}
