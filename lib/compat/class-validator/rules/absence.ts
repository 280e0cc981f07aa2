import { demand } from '../../../errors/mistake';
import { definitionOf } from '../../../rules/core/chain';
import { check, ruleFactory } from '../../../rules/core/create';
import type { Check, Definition, Test } from '../../../rules/core/definition';
import type { AnyRule, Rule } from '../../../rules/core/rule';

// class-validator shows every decorator an absent value, unless the field is optional. Our rules choose for themselves.

function seeing<Wrapped extends AnyRule>(rule: Wrapped, seesAbsent: boolean): Wrapped {
  const definition = definitionOf(rule);
  demand(definition.kind === 'check', 'give it one classic rule, or one from fromDecorator()');
  return check({ ...definition, seesAbsent });
}

/**
 * Lets a classic or bridged rule judge `null` and `undefined` too, so that a missing value gets that rule's verdict
 * and message.
 *
 * @example
 * ```ts
 * import { Validated, safeParse } from 'classvalid';
 * import { classic, evenIfAbsent } from 'classvalid/classic';
 *
 * class Login {
 *   @Validated(evenIfAbsent(classic.isEmail({}, { message: 'Give your address' }))) email!: string;
 * }
 *
 * safeParse(Login, {}).error?.validations; // => { email: 'Give your address' }
 * ```
 *
 * @category Rules
 */
export const evenIfAbsent = /* @__PURE__ */ ruleFactory(
  'evenIfAbsent',
  <Wrapped extends AnyRule>(rule: Wrapped): Wrapped => seeing(rule, true),
);

/**
 * Keeps `null` and `undefined` from a rule that would refuse them, as `@IsOptional()` does.
 *
 * @example
 * ```ts
 * import { Validated, safeParse } from 'classvalid';
 * import { classic, ifPresent } from 'classvalid/classic';
 *
 * class Profile {
 *   @Validated(ifPresent(classic.isNotEmpty())) nick?: string;
 * }
 *
 * safeParse(Profile, {}).success; // => true
 * safeParse(Profile, { nick: '' }).success; // => false
 * ```
 *
 * @category Rules
 */
export const ifPresent = /* @__PURE__ */ ruleFactory('ifPresent', (rule: AnyRule): Rule => seeing(rule, false) as Rule);

const unlessUndefined =
  (test: Test): Test =>
  (value, context, scope) =>
    value === undefined || test(value, context, scope);

function skippingUndefined(rule: Check): Check {
  const { test, asyncTest, nullableTest } = rule;
  const tests = { test: unlessUndefined(test), asyncTest: asyncTest && unlessUndefined(asyncTest) };
  return { ...rule, ...tests, nullableTest: nullableTest && unlessUndefined(nullableTest), shortcut: undefined };
}

/** The rule in a class that Nest's `PartialType` made. */
export function optional(rule: Definition, skipsNull: boolean): Definition {
  if (rule.kind === 'group') return { ...rule, rules: rule.rules.map((inner) => optional(inner, skipsNull)) };
  if (rule.kind !== 'check' || !rule.seesAbsent) return rule;
  return skipsNull ? { ...rule, seesAbsent: false } : skippingUndefined(rule);
}
