import type { ChainPlan } from '../metadata/chain-plan';
import { isObject, isPlainObject, isRecordLike, type Dictionary } from '../support/objects';
import { shared } from '../support/shared';
import { ifPassed, type Outcome } from './outcome';

// What a parse did, where its result does not show that. Few classes need either record.

/** By instance and field: the value that `before`, `transform` and `after` gave. */
export const convertedValues = /* @__PURE__ */ shared(
  'converted',
  /* @__PURE__ */ new WeakMap<object, Map<string, unknown>>(),
);

export function noteConverted(instance: object, names: readonly string[]): void {
  const values = convertedValues.get(instance) ?? new Map();
  for (const name of names) values.set(name, (instance as Dictionary)[name]);
  convertedValues.set(instance, values);
}

/** By collection or plain object: the chain that took it, where the field's rules would allow a class there too. */
export const chosenChains = /* @__PURE__ */ shared('chosen', /* @__PURE__ */ new WeakMap<object, ChainPlan>());

/** An inner union decides first, and knows best. */
export const noteChoice = (outcome: Outcome, chain: ChainPlan): Outcome =>
  ifPassed(outcome, (value) => {
    const showsNoClass = isObject(value) && (isPlainObject(value) || !isRecordLike(value));
    if (showsNoClass && !chain.transform && !chosenChains.has(value)) chosenChains.set(value, chain);
    return value;
  });
