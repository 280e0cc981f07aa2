import { isAbsent } from '../../support/objects';
import { demandField, isQuantity, type Quantity } from '../core/arguments';
import { siblingOf } from '../core/condition';
import { sameContent } from '../core/content-key';
import { check, ruleFactory, type CheckSpec } from '../core/create';
import { readInstant } from '../grammars/rfc3339';
import type { MessageOr, Rule } from '../core/rule';
import { DATE } from '../core/value-types';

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

function rankOf(value: unknown): Quantity | undefined {
  if (isQuantity(value)) return value;
  if (typeof value === 'string') return readInstant(value);
  return DATE.test(value) ? (value as Date).getTime() : undefined;
}

function isInOrder(value: unknown, other: unknown, ascending: boolean): boolean {
  const rank = rankOf(value);
  if (rank === undefined) return false;
  const otherRank = rankOf(other);
  // A missing or malformed sibling is for its own field to report.
  if (otherRank === undefined) return true;
  return isQuantity(value) === isQuantity(other) && (ascending ? rank < otherRank : rank > otherRank);
}

/** For numbers, bigints, Dates, and RFC 3339 dates and date-times. Passes while the other field holds none of these. */
export const greaterThanField = /* @__PURE__ */ ruleFactory(
  'greaterThanField',
  <const F extends string>(field: F, message?: MessageOr): Rule<Ordered, F> =>
    siblingRule(
      field,
      { code: 'greater_than_field', template: 'Must be greater than {other}' },
      (value, other) => isInOrder(value, other, false),
      message,
    ),
);

/** Compares as `greaterThanField` does. */
export const lessThanField = /* @__PURE__ */ ruleFactory(
  'lessThanField',
  <const F extends string>(field: F, message?: MessageOr): Rule<Ordered, F> =>
    siblingRule(
      field,
      { code: 'less_than_field', template: 'Must be less than {other}' },
      (value, other) => isInOrder(value, other, true),
      message,
    ),
);
