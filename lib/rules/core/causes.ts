import { NO_PARAMS, type Params } from '../../errors/issue';
import type { Cause } from '../../errors/messages';
import { isUnsafeInteger } from '../grammars/conversions';

/** An ordinary spelling that is not guessed at: its name in `params.cause`, its shape, and what the message adds. */
export type Spelling = readonly [cause: string, shape: Pick<RegExp, 'test'>, advice: string];

// No ordinary spelling is longer, so hostile text costs nothing here.
const LONGEST_SPELLING = 300;

export const DECIMAL_COMMA: Spelling = [
  'decimal_comma',
  /^[+-]?\d*([\s.,'\u2019]\d{2,3})*,\d+(\.\d+)?$/,
  'with no decimal comma or thousands separator',
];

export const THOUSANDS_SEPARATOR: Spelling = [
  'thousands_separator',
  /^[+-]?[1-9]\d{0,2}([\s._'\u2019]\d{3})+(\.\d+)?$/,
  'with no thousands separator',
];

export const UNSAFE_INTEGER: Spelling = [
  'unsafe_integer',
  { test: isUnsafeInteger },
  'between -9007199254740991 and 9007199254740991',
];

export const WITH_ZONE = 'with a time zone (Z, or an offset such as +01:00)';

export const NO_TIME_ZONE: Spelling = ['no_time_zone', /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:[\d.]+)?$/i, WITH_ZONE];

export const INVISIBLE: Spelling = ['invisible_character', /\p{DI}/u, 'with no invisible characters'];

/** Explains a refused value by the first of `spellings` that it has. The advice goes after `stem`. */
export const explainer =
  (stem: string, spellings: readonly Spelling[], params: Params = NO_PARAMS) =>
  (value: unknown): Cause | undefined => {
    const text = typeof value === 'string' || Number.isInteger(value) ? String(value).trim() : '';
    const found = text.length <= LONGEST_SPELLING && spellings.find((spelling) => spelling[1].test(text));
    return found ? { template: `${stem}, ${found[2]}`, params: { ...params, cause: found[0] } } : undefined;
  };
