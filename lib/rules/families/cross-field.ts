import { isAbsent } from '../../support/objects';
import { demandField, type Quantity } from '../core/arguments';
import { siblingOf } from '../core/condition';
import { sameContent } from '../core/content-key';
import { WALKS_CONTENT } from '../core/content-limits';
import { check, ruleFactory, type CheckSpec } from '../core/create';
import type { MessageOr, Rule } from '../core/rule';
import { naming } from '../core/siblings';
import { orderedBy } from './field-order';

type Ordered = Quantity | Date | string;

function siblingRule<Accepts, F extends string>(
  field: F,
  spec: Omit<CheckSpec<unknown>, 'test'>,
  compare: (value: unknown, other: unknown) => boolean,
  message?: MessageOr,
): Rule<Accepts, F> {
  demandField(field);
  return check(
    {
      ...spec,
      params: { other: field },
      ...naming([field]),
      test: (value, context) => compare(value, siblingOf(context, field)),
    },
    message,
  );
}

/**
 * Requires the same content as another field has, as for the confirmation of a password.
 *
 * An absent value passes only if the other field is absent too. Objects compare by content, as in {@link uniqueItems}.
 * `parse` compares the two before any `transform` or `after`; see {@link transform} for what follows from that.
 *
 * An issue has the code `same_as`, the param `other` and the default message `Must be the same as {other}`.
 *
 * @example
 * ```ts
 * import { Validated, isRequired, isString, parse, safeParse, sameAs } from 'classvalid';
 *
 * class SignUp {
 *   @Validated(isRequired(), isString()) password!: string;
 *   @Validated(isString(), sameAs('password')) confirmation!: string;
 * }
 *
 * safeParse(SignUp, { password: 'tr0ub4dor', confirmation: 'tr0ub4dor' }).success; // => true
 * parse(SignUp, { password: 'tr0ub4dor' }); // throws confirmation: Must be the same as password
 * ```
 *
 * @category Cross-field rules
 */
export const sameAs = /* @__PURE__ */ ruleFactory(
  'sameAs',
  <const F extends string>(field: F, message?: MessageOr): Rule<unknown, F> =>
    siblingRule(
      field,
      {
        code: 'same_as',
        template: 'Must be the same as {other}',
        seesAbsent: true,
        ...WALKS_CONTENT,
        shortcut: (value, code) => code`typeof ${value} === 'string' && ${value} === context[${field}]`,
      },
      (value, other) => (isAbsent(value) ? isAbsent(other) : sameContent(value, other)),
      message,
    ),
);

/**
 * Requires other content than another field has. An absent value passes.
 *
 * Objects compare by content, as in {@link uniqueItems}.
 *
 * An issue has the code `different_from`, the param `other` and the default message `Must be different from {other}`.
 *
 * @example
 * ```ts
 * import { Validated, differentFrom, isString, parse, safeParse } from 'classvalid';
 *
 * class Flight {
 *   @Validated(isString()) origin?: string;
 *   @Validated(isString(), differentFrom('origin')) destination?: string;
 * }
 *
 * safeParse(Flight, { origin: 'MAD', destination: 'LIS' }).success; // => true
 * parse(Flight, { origin: 'MAD', destination: 'MAD' }); // throws destination: Must be different from origin
 * ```
 *
 * @category Cross-field rules
 */
export const differentFrom = /* @__PURE__ */ ruleFactory(
  'differentFrom',
  <const F extends string>(field: F, message?: MessageOr): Rule<unknown, F> =>
    siblingRule(
      field,
      { code: 'different_from', template: 'Must be different from {other}', ...WALKS_CONTENT },
      (value, other) => !sameContent(value, other),
      message,
    ),
);

function orderRule<F extends string>(
  field: F,
  code: string,
  template: string,
  ascending: boolean,
  message?: MessageOr,
): Rule<Ordered, F> {
  demandField(field);
  return check(
    { code, template, params: { other: field }, ...naming([field]), ...orderedBy(field, ascending) },
    message,
  );
}

/**
 * Requires a greater or later value than another field has. It compares numbers, bigints, Dates, and dates or times as
 * text. Equal values fail.
 *
 * - It passes while the other field holds none of these, so give that field its own rules.
 * - It fails where the two cannot be compared, such as a time of day and a date.
 * - Each field's text is read in the format that its own {@link isDate}, {@link isTime} or {@link isDateTime} gives, or
 *   else as RFC 3339. A time with no offset counts as UTC.
 *
 * An issue has the code `greater_than_field`, the param `other` and the default message `Must be greater than {other}`.
 *
 * @example
 * ```ts
 * import { Validated, greaterThanField, isDate, parse, safeParse } from 'classvalid';
 *
 * class Shift {
 *   @Validated(isDate('%H:%M')) start?: string;
 *   @Validated(isDate('%H:%M'), greaterThanField('start')) end?: string;
 * }
 *
 * safeParse(Shift, { start: '09:00', end: '17:30' }).success; // => true
 * parse(Shift, { start: '09:00', end: '08:00' }); // throws end: Must be greater than start
 * ```
 *
 * @category Cross-field rules
 */
export const greaterThanField = /* @__PURE__ */ ruleFactory(
  'greaterThanField',
  <const F extends string>(field: F, message?: MessageOr): Rule<Ordered, F> =>
    orderRule(field, 'greater_than_field', 'Must be greater than {other}', false, message),
);

/**
 * Requires a lesser or earlier value than another field has. Equal values fail.
 *
 * It reads and compares values as {@link greaterThanField} does.
 *
 * An issue has the code `less_than_field`, the param `other` and the default message `Must be less than {other}`.
 *
 * @example
 * ```ts
 * import { Validated, isNumber, lessThanField, parse, safeParse } from 'classvalid';
 *
 * class Offer {
 *   @Validated(isNumber()) price?: number;
 *   @Validated(isNumber(), lessThanField('price')) discount?: number;
 * }
 *
 * safeParse(Offer, { price: 20, discount: 5 }).success; // => true
 * parse(Offer, { price: 20, discount: 20 }); // throws discount: Must be less than price
 * ```
 *
 * @category Cross-field rules
 */
export const lessThanField = /* @__PURE__ */ ruleFactory(
  'lessThanField',
  <const F extends string>(field: F, message?: MessageOr): Rule<Ordered, F> =>
    orderRule(field, 'less_than_field', 'Must be less than {other}', true, message),
);
