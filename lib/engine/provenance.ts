import type { ChainPlan } from '../plan/chain-plan';
import type { FieldPlan } from '../plan/plan';
import { withParts } from '../rules/core/definition';
import { isAbsent, isObject, isPlainObject, isRecordLike, type Dictionary } from '../support/objects';
import { shared } from '../support/shared';
import { newStamp } from '../support/stamp';
import { contentsOf, noteTransformed } from './made-by-parse';
import type { FieldNode } from './nodes';
import { ifPassed, type Outcome } from './outcome';

// What a parse did, where its result does not show that. Few classes need either record.

/** The user's functions that change a field's value. Running one twice would hash a hash. */
export function convertersOf({ options, ruleSets }: FieldPlan): unknown[] {
  const rules = withParts(ruleSets.flatMap((set) => set.rules));
  const transforms = rules.flatMap((rule) => (rule.kind === 'transform' ? rule.convert : []));
  return [options.before, ...transforms, options.after].filter(Boolean);
}

interface Conversion {
  readonly value: unknown;
  readonly converters: readonly unknown[];
  readonly contents: ReadonlySet<unknown> | undefined;
}

/** By instance and field. */
const conversions = /* @__PURE__ */ shared(
  'conversions',
  /* @__PURE__ */ new WeakMap<object, Map<string, Conversion>>(),
);

export function noteConverted(instance: object, fields: readonly FieldNode[]): void {
  const noted = conversions.get(instance) ?? new Map<string, Conversion>();
  for (const { name, converters, mayLeaveBareText } of fields) {
    const value = (instance as Dictionary)[name];
    noted.set(name, { value, converters, contents: mayLeaveBareText ? contentsOf(value) : undefined });
  }
  conversions.set(instance, noted);
}

/** Whether a parse has left this text, or these bytes, bare in a field that may hold a secret. */
export const isLeftBare = (instance: object, name: string, text: unknown): boolean =>
  !!conversions.get(instance)?.get(name)?.contents?.has(text);

/** Gives `copy` what is known of `original`, and returns it. */
export function withConversionsOf<T extends object>(original: object, copy: T): T {
  if (conversions.has(original)) conversions.set(copy, new Map(conversions.get(original)));
  return copy;
}

/** Whether `source` holds, under `key`, what a parse has made with all of the field's converters. */
export function isConverted(source: Dictionary, key: string, { converters }: FieldNode): boolean {
  const done = converters.length > 0 && conversions.get(source)?.get(key);
  if (!done || isAbsent(done.value) || done.value !== source[key]) return false;
  return converters.every((converter) => done.converters.includes(converter));
}

/** By collection or plain object: the chain that took it, where the field's rules would allow a class there too. */
export const chosenChains = /* @__PURE__ */ shared('chosen', /* @__PURE__ */ newStamp<ChainPlan>());

/** An inner union decides first, and knows best. */
export const noteChoice = (outcome: Outcome, chain: ChainPlan): Outcome =>
  ifPassed(outcome, (value) => {
    const showsNoClass = isObject(value) && (isPlainObject(value) || !isRecordLike(value));
    if (chain.transform) noteTransformed(value, chain);
    else if (showsNoClass && !chosenChains.get(value)) chosenChains.set(value, chain);
    return value;
  });
