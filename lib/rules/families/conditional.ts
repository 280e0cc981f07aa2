import type { Params } from '../../errors/issue';
import { demand } from '../../errors/mistake';
import { isAbsent, isPlainObject, type Dictionary } from '../../support/objects';
import { listOf } from '../core/arguments';
import { conditionOf, fieldIs, siblingOf } from '../core/condition';
import { check, ruleFactory } from '../core/create';
import type { Condition } from '../core/definition';
import type { NamedIn } from '../core/inference';
import { naming } from '../core/siblings';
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

/**
 * Requires a value, as {@link isRequired} does, while another field has the given value.
 *
 * That value is a primitive or a Date. Nothing is converted, so `'1'` is not `1`, and Dates compare by their time. For
 * any other condition, use {@link requiredWhen}.
 *
 * An issue has the code `required_if`, the param `other` and the default message `This field is required`.
 *
 * @example
 * ```ts
 * import { Validated, isIn, isString, parse, requiredIf } from 'classvalid';
 *
 * class Payment {
 *   @Validated(isIn(['card', 'cash'])) method?: string;
 *   @Validated(isString(), requiredIf('method', 'card')) cardNumber?: string;
 * }
 *
 * parse(Payment, { method: 'cash' }); // => { method: 'cash' }
 * parse(Payment, { method: 'card' }); // throws cardNumber: This field is required
 * ```
 *
 * @category Cross-field rules
 */
export const requiredIf = /* @__PURE__ */ ruleFactory(
  'requiredIf',
  <const F extends string>(field: F, value: Expected, message?: MessageOr): Rule<unknown, F> =>
    requiredUnder(fieldIs(field, value), 'required_if', { other: field }, message),
);

/**
 * Requires a value, as {@link isRequired} does, except while another field has the given primitive or Date.
 *
 * So the field is required while the other one is missing, too.
 *
 * An issue has the code `required_unless`, the param `other` and the default message `This field is required`.
 *
 * @example
 * ```ts
 * import { Validated, isBoolean, isString, parse, requiredUnless } from 'classvalid';
 *
 * class Order {
 *   @Validated(isBoolean()) pickup?: boolean;
 *   @Validated(isString(), requiredUnless('pickup', true)) address?: string;
 * }
 *
 * parse(Order, { pickup: true }); // => { pickup: true }
 * parse(Order, {}); // throws address: This field is required
 * ```
 *
 * @category Cross-field rules
 */
export const requiredUnless = /* @__PURE__ */ ruleFactory(
  'requiredUnless',
  <const F extends string>(field: F, value: Expected, message?: MessageOr): Rule<unknown, F> => {
    const { holds, ...reach } = fieldIs(field, value);
    const opposite: Condition = { ...reach, holds: (context) => !holds(context) };
    return requiredUnder(opposite, 'required_unless', { other: field }, message);
  },
);

/**
 * Requires a value, as {@link isRequired} does, while each of several fields has its given primitive or Date.
 *
 * An issue has the code `required_if_all`, the param `fields` and the default message `This field is required`.
 *
 * @example
 * ```ts
 * import { Validated, isString, requiredIfAll, safeParse } from 'classvalid';
 *
 * class Customer {
 *   @Validated(isString()) kind?: string;
 *   @Validated(isString()) country?: string;
 *   @Validated(isString(), requiredIfAll({ kind: 'company', country: 'ES' })) taxId?: string;
 * }
 *
 * safeParse(Customer, { kind: 'company', country: 'US' }).success; // => true
 * safeParse(Customer, { kind: 'company', country: 'ES' }).success; // => false
 * ```
 *
 * @category Cross-field rules
 */
export const requiredIfAll = /* @__PURE__ */ ruleFactory(
  'requiredIfAll',
  <F extends string>(values: Readonly<Record<F, Expected>>, message?: MessageOr): Rule<unknown, F> => {
    demand(isPlainObject(values), 'give it { field: value }');
    const condition = conditionOf(values);
    return requiredUnder(condition, 'required_if_all', { fields: condition.siblings }, message);
  },
);

/**
 * Requires a value, as {@link isRequired} does, while a function of the object returns something truthy.
 *
 * The function is not called if the field has a value, and must not be async. It sees the other fields as the `context`
 * of {@link custom} does, so any of them may be missing or invalid.
 *
 * An issue has the code `required_when` and the default message `This field is required`.
 *
 * @example
 * ```ts
 * import { Validated, isInteger, isString, parse, requiredWhen } from 'classvalid';
 *
 * class Guest {
 *   @Validated(isInteger()) age?: number;
 *   @Validated(isString(), requiredWhen(({ age }) => age < 18)) guardian?: string;
 * }
 *
 * parse(Guest, { age: 30 }); // => { age: 30 }
 * parse(Guest, { age: 12 }); // throws guardian: This field is required
 * ```
 *
 * @category Cross-field rules
 */
export const requiredWhen = /* @__PURE__ */ ruleFactory(
  'requiredWhen',
  <C = UnknownContext>(condition: (context: Partial<C>) => unknown, message?: MessageOr): Rule<unknown, NamedIn<C>> => {
    demand(typeof condition === 'function', 'give it a function of the context');
    return requiredUnder(conditionOf(condition), 'required_when', {}, message);
  },
);

/**
 * Refuses a value while another field has the given primitive or Date. Only `null` and `undefined` pass then; `''` and
 * `false` do not.
 *
 * An issue has the code `forbidden_if`, the param `other` and the default message `This field is not allowed`.
 *
 * @example
 * ```ts
 * import { Validated, forbiddenIf, isBoolean, isString, parse } from 'classvalid';
 *
 * class Order {
 *   @Validated(isBoolean()) pickup?: boolean;
 *   @Validated(isString(), forbiddenIf('pickup', true)) address?: string;
 * }
 *
 * parse(Order, { pickup: true }); // => { pickup: true }
 * parse(Order, { pickup: true, address: '1 Main St' }); // throws This field is not allowed
 * ```
 *
 * @category Cross-field rules
 */
export const forbiddenIf = /* @__PURE__ */ ruleFactory(
  'forbiddenIf',
  <const F extends string>(field: F, value: Expected, message?: MessageOr): Rule<unknown, F> => {
    const { holds, ...reach } = fieldIs(field, value);
    return check(
      {
        code: 'forbidden_if',
        params: { other: field },
        template: 'This field is not allowed',
        ...reach,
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
  return check({ code, params: { fields }, template, ...naming(fields), seesAbsent: true, test }, message);
}

/**
 * Requires one or more of the listed fields to have a value that {@link isRequired} would pass.
 *
 * The issue is at the field that has the rule, and that field counts only if it is listed.
 *
 * An issue has the code `at_least_one_of`, the param `fields` and the default message
 * `At least one of these is required: {fields}`.
 *
 * @example
 * ```ts
 * import { Validated, atLeastOneOf, isEmail, isPhone, parse, safeParse } from 'classvalid';
 *
 * class Contact {
 *   @Validated(atLeastOneOf(['email', 'phone']), isEmail()) email?: string;
 *   @Validated(isPhone()) phone?: string;
 * }
 *
 * safeParse(Contact, { phone: '+34 600 000 000' }).success; // => true
 * parse(Contact, {}); // throws At least one of these is required: email, phone
 * ```
 *
 * @category Cross-field rules
 */
export const atLeastOneOf = /* @__PURE__ */ ruleFactory(
  'atLeastOneOf',
  <const F extends string>(fields: readonly F[], message?: MessageOr): Rule<unknown, F> =>
    countRule('at_least_one_of', 'At least one of these is required: {fields}', fields, Infinity, message),
);

/**
 * Requires one of the listed fields, and no more, to have a value that {@link isRequired} would pass.
 *
 * The issue is at the field that has the rule, and that field counts only if it is listed.
 *
 * An issue has the code `exactly_one_of`, the param `fields` and the default message
 * `Exactly one of these is required: {fields}`.
 *
 * @example
 * ```ts
 * import { Validated, exactlyOneOf, isInteger, isString, parse } from 'classvalid';
 *
 * class Lookup {
 *   @Validated(exactlyOneOf(['id', 'slug']), isInteger()) id?: number;
 *   @Validated(isString()) slug?: string;
 * }
 *
 * parse(Lookup, { slug: 'home' }); // => { slug: 'home' }
 * parse(Lookup, { id: 1, slug: 'home' }); // throws Exactly one of these is required: id, slug
 * ```
 *
 * @category Cross-field rules
 */
export const exactlyOneOf = /* @__PURE__ */ ruleFactory(
  'exactlyOneOf',
  <const F extends string>(fields: readonly F[], message?: MessageOr): Rule<unknown, F> =>
    countRule('exactly_one_of', 'Exactly one of these is required: {fields}', fields, 1, message),
);
