import { ifPassed, type MayLeaveBareText, type Outcome } from '../engine';
import { declares, type ChainPlan } from '../plan/chain-plan';
import { rulesIn } from '../plan/plan';
import { namesClass, withParts, type Test } from '../rules/core/definition';
import { SECRET } from '../rules/core/secret';
import { isMap, isObject, isPlainObject, isRecordLike, isSet, type Class } from '../support/objects';
import { shared } from '../support/shared';
import { newStamp } from '../support/stamp';
import { ValueMap } from '../support/value-map';

// `dump` trusts what a parse has made further than what a program has put in the same field.

/** The value, and all that its collections and plain objects hold at this moment. */
export function contentsOf(value: unknown): ValueMap<true> {
  const found = new ValueMap<true>().set(value, true);
  for (const whole of found.keys) {
    const isCollection = Array.isArray(whole) || isSet(whole) || isMap(whole);
    for (const part of isCollection ? whole : isPlainObject(whole) ? Object.values(whole) : []) found.set(part, true);
  }
  return found;
}

/** `dump` must be able to tell what a parse has left in a field that may hold a secret, or has put in a class's place. */
export const watch: MayLeaveBareText['watch'] = (field, { hasTransform }) => {
  const rules = withParts(rulesIn(field));
  return rules.some((rule) => declares(rule, SECRET)) || (hasTransform && namesClass(rules)) ? contentsOf : undefined;
};

/** By object: the function of the `transform` that made it, where the rules would allow a class there too. */
export const transformResults = /* @__PURE__ */ shared('transformed', /* @__PURE__ */ newStamp<Test>());

export function noteTransformed(result: unknown, { transform }: ChainPlan): void {
  if (!isObject(result)) return;
  for (const part of contentsOf(result).keys) if (isObject(part)) transformResults.set(part, transform!.rule.convert);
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

const taglessMembers = /* @__PURE__ */ shared('tagless', /* @__PURE__ */ new WeakMap<Class, { isMember: boolean }>());

/** Whether a tagged union builds the class, which declares no tag. Only then need `dump` ask `undeclaredTags`. */
export function taglessMembershipOf(model: Class): { isMember: boolean } {
  if (!taglessMembers.has(model)) taglessMembers.set(model, { isMember: false });
  return taglessMembers.get(model)!;
}
