import { isAbsent } from '../../support/objects';
import { demandField, type Quantity } from '../core/arguments';
import { siblingOf } from '../core/condition';
import { sameContent } from '../core/content-key';
import { check, ruleFactory, type CheckSpec } from '../core/create';
import type { MessageOr, Rule } from '../core/rule';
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
      siblings: [field],
      test: (value, context) => compare(value, siblingOf(context, field)),
    },
    message,
  );
}

/** Objects compare by content. An absent value passes only if the other field is absent too. */
export const sameAs = /* @__PURE__ */ ruleFactory(
  'sameAs',
  <const F extends string>(field: F, message?: MessageOr): Rule<unknown, F> =>
    siblingRule(
      field,
      {
        code: 'same_as',
        template: 'Must be the same as {other}',
        seesAbsent: true,
        walksContent: true,
        shortcut: (value, code) => code`typeof ${value} === 'string' && ${value} === context[${field}]`,
      },
      (value, other) => (isAbsent(value) ? isAbsent(other) : sameContent(value, other)),
      message,
    ),
);

/** Objects compare by content. */
export const differentFrom = /* @__PURE__ */ ruleFactory(
  'differentFrom',
  <const F extends string>(field: F, message?: MessageOr): Rule<unknown, F> =>
    siblingRule(
      field,
      { code: 'different_from', template: 'Must be different from {other}', walksContent: true },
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
    { code, template, params: { other: field }, siblings: [field], ...orderedBy(field, ascending) },
    message,
  );
}

/**
 * For numbers, bigints, Dates, and dates or times as text. Each field's text is read in the format that its `isDate`,
 * `isTime` or `isDateTime` gives, or else as RFC 3339, and a time with no offset counts as UTC. Passes while the other
 * field holds none of these. Fails where the two cannot be compared, as a time of day with a date.
 */
export const greaterThanField = /* @__PURE__ */ ruleFactory(
  'greaterThanField',
  <const F extends string>(field: F, message?: MessageOr): Rule<Ordered, F> =>
    orderRule(field, 'greater_than_field', 'Must be greater than {other}', false, message),
);

/** Compares as `greaterThanField` does. */
export const lessThanField = /* @__PURE__ */ ruleFactory(
  'lessThanField',
  <const F extends string>(field: F, message?: MessageOr): Rule<Ordered, F> =>
    orderRule(field, 'less_than_field', 'Must be less than {other}', true, message),
);
