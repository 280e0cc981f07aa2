import { declares, type ChainPlan } from '../plan/chain-plan';
import type { FieldParts } from '../plan/plan';
import { withParts, type Definition, type Test } from '../rules/core/definition';
import { SECRET } from '../rules/core/value-types';
import { isMap, isObject, isPlainObject, isSet } from '../support/objects';
import { shared } from '../support/shared';
import { newStamp } from '../support/stamp';

// `dump` trusts what a parse has made further than what a program has put in the same field.

/** The value, and all that its collections and plain objects hold at this moment. */
export function contentsOf(value: unknown): Set<unknown> {
  const found = new Set([value]);
  for (const whole of found) {
    const isCollection = Array.isArray(whole) || isSet(whole) || isMap(whole);
    for (const part of isCollection ? whole : isPlainObject(whole) ? Object.values(whole) : []) found.add(part);
  }
  return found;
}

/** By object: the function of the `transform` that made it, where the rules would allow a class there too. */
export const transformResults = /* @__PURE__ */ shared('transformed', /* @__PURE__ */ newStamp<Test>());

export function noteTransformed(result: unknown, { transform }: ChainPlan): void {
  if (!isObject(result)) return;
  for (const part of contentsOf(result)) if (isObject(part)) transformResults.set(part, transform!.rule.convert);
}

const offersOtherThanSecret = (rule: Definition): boolean =>
  rule.kind === 'transform' || (rule.kind === 'structure' && rule.shape.name === 'union');

/** Whether a parse can leave bare text in a field that may hold a secret: by another alternative, or by a transform. */
export function mayLeaveBareText({ ruleSets }: FieldParts): boolean {
  const rules = withParts(ruleSets.flatMap((ruleSet) => ruleSet.rules));
  return rules.some((rule) => declares(rule, SECRET)) && rules.some(offersOtherThanSecret);
}
