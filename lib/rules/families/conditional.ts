import type { Params } from '../../errors/issue';
import { demand } from '../../errors/mistake';
import { isAbsent, isPlainObject, type Dictionary } from '../../support/objects';
import { listOf } from '../core/arguments';
import { conditionOf, fieldIs, siblingOf } from '../core/condition';
import { check, ruleFactory } from '../core/create';
import type { Condition } from '../core/definition';
import type { NamedIn } from '../core/inference';
import { isPresent, REQUIRED } from './presence';
import type { MessageOr, Rule, UnknownContext } from '../core/rule';

/** What a field can be compared with. */
type Expected = string | number | bigint | boolean | symbol | Date | null | undefined;

function requiredUnder<F extends string>(
  { holds, ...reach }: Condition,
  code: string,
  params: Params,
  message?: MessageOr,
): Rule<unknown, F> {
  const test = (value: unknown, context: Dictionary): boolean => isPresent(value) || !holds(context);
  return check({ ...reach, code, params, template: REQUIRED, seesAbsent: true, test }, message);
}

/** `isRequired`, while the other field has this value. */
export const requiredIf = /* @__PURE__ */ ruleFactory(
  'requiredIf',
  <const F extends string>(field: F, value: Expected, message?: MessageOr): Rule<unknown, F> =>
    requiredUnder(fieldIs(field, value), 'required_if', { other: field }, message),
);

/** `isRequired`, except while the other field has this value. */
export const requiredUnless = /* @__PURE__ */ ruleFactory(
  'requiredUnless',
  <const F extends string>(field: F, value: Expected, message?: MessageOr): Rule<unknown, F> => {
    const { siblings, holds } = fieldIs(field, value);
    const opposite: Condition = { siblings, holds: (context) => !holds(context) };
    return requiredUnder(opposite, 'required_unless', { other: field }, message);
  },
);

/** `isRequired`, while every one of these fields has its value. */
export const requiredIfAll = /* @__PURE__ */ ruleFactory(
  'requiredIfAll',
  <F extends string>(values: Readonly<Record<F, Expected>>, message?: MessageOr): Rule<unknown, F> => {
    demand(isPlainObject(values), 'give it { field: value }');
    const condition = conditionOf(values);
    return requiredUnder(condition, 'required_if_all', { fields: condition.siblings }, message);
  },
);

/** `isRequired`, while the function returns something truthy. It is not called if the field has a value. */
export const requiredWhen = /* @__PURE__ */ ruleFactory(
  'requiredWhen',
  <C = UnknownContext>(condition: (context: Partial<C>) => unknown, message?: MessageOr): Rule<unknown, NamedIn<C>> => {
    demand(typeof condition === 'function', 'give it a function of the context');
    return requiredUnder(conditionOf(condition), 'required_when', {}, message);
  },
);

/** Only `null` and `undefined` pass while the other field has this value. */
export const forbiddenIf = /* @__PURE__ */ ruleFactory(
  'forbiddenIf',
  <const F extends string>(field: F, value: Expected, message?: MessageOr): Rule<unknown, F> => {
    const { siblings, holds } = fieldIs(field, value);
    return check(
      {
        code: 'forbidden_if',
        params: { other: field },
        template: 'This field is not allowed',
        siblings,
        seesAbsent: true,
        test: (own, context) => isAbsent(own) || !holds(context),
      },
      message,
    );
  },
);

function countRule<F extends string>(
  code: string,
  template: string,
  names: readonly F[],
  most: number,
  message?: MessageOr,
): Rule<unknown, F> {
  const fields = listOf(names, (name) => typeof name === 'string', 'field names');
  demand(fields.length > 0, 'name at least one field');
  const test = (_: unknown, context: Dictionary): boolean => {
    let count = 0;
    for (const field of fields) if (isPresent(siblingOf(context, field))) count++;
    return count > 0 && count <= most;
  };
  return check({ code, params: { fields }, template, siblings: fields, seesAbsent: true, test }, message);
}

/** Counts the listed fields that `isRequired` would accept. The rule's own field counts only if it is listed. */
export const atLeastOneOf = /* @__PURE__ */ ruleFactory(
  'atLeastOneOf',
  <const F extends string>(fields: readonly F[], message?: MessageOr): Rule<unknown, F> =>
    countRule('at_least_one_of', 'At least one of these is required: {fields}', fields, Infinity, message),
);

/** Counts as `atLeastOneOf` does. */
export const exactlyOneOf = /* @__PURE__ */ ruleFactory(
  'exactlyOneOf',
  <const F extends string>(fields: readonly F[], message?: MessageOr): Rule<unknown, F> =>
    countRule('exactly_one_of', 'Exactly one of these is required: {fields}', fields, 1, message),
);
