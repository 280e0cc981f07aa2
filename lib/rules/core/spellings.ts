import { inRfc3339 } from '../grammars/conversions';
import { DECIMAL_COMMA, NO_TIME_ZONE, THOUSANDS_SEPARATOR, UNSAFE_INTEGER, type Spelling } from './causes';

// The full lists ship with the rules that use them. Every program holds only the commonest causes.

export const BIGINT_SPELLINGS: readonly Spelling[] = [
  DECIMAL_COMMA,
  THOUSANDS_SEPARATOR,
  ['symbol', /^(?=.*\d)(?=.*[%\p{Sc}])[\d\s.,%\p{Sc}+-]+$/u, 'with no currency or percent sign'],
  ['minus_sign', /^([\u2212\u2013][\d.]+|[\d.]+-|\([\d.]+\))$/, 'with a plain minus sign in front'],
];

export const NUMBER_SPELLINGS = /* @__PURE__ */ BIGINT_SPELLINGS.concat([UNSAFE_INTEGER]);

export const WITH_SECONDS = 'with the seconds';

export const DATE_SPELLINGS: readonly Spelling[] = [
  NO_TIME_ZONE,
  ['no_seconds', /^\d{4}-\d\d-\d\dT\d\d:\d\d[Z+-]/i, WITH_SECONDS],
  ['timestamp', /^\d{9,13}$/, 'not a timestamp'],
  // In a query string, the plus sign of an offset turns into a space.
  ['date_time_form', /^\d{4}-\d\d-\d\d( \d|T[\d:.]+( |[+-]\d{2,4}$))/, 'in the form YYYY-MM-DDThh:mm:ss+hh:mm'],
  ['date_form', /^(?!\d{4}-\d\d-\d\d)(\d+[./-] ?\w+[./-] ?\d|\d{8}$|.{0,20}\p{L}{3}.{1,9}\d{4})/u, 'as YYYY-MM-DD'],
];

/** A Date is read from loose spellings too, so those are not why one is refused. */
export const DATE_OBJECT_SPELLINGS = /* @__PURE__ */ DATE_SPELLINGS.map(([cause, shape, advice]): Spelling => [
  cause,
  { test: (text) => shape.test(inRfc3339(text)) },
  advice,
]);
