import validIso8601 from 'validator/lib/isISO8601.js';
import { FLAG } from '../../errors/expectations';
import { offsetFormatter } from '../grammars/clock';
import { ruleFactory } from '../core/create';
import type { Checking } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { formatRule, plainFormat } from './format-rule';
import { readOptions } from './options';

/** The options of {@link isIso8601}. Both are off by default. */
export interface Iso8601Options {
  /** Refuses a day that the month lacks, such as `2023-02-30`. */
  readonly strict?: boolean;
  /** Refuses a space in place of the `T`. */
  readonly strictSeparator?: boolean;
}

// Asking Intl is slow. Only real names are kept, and each in one case, so this stays at a few hundred.
const knownZones = /* @__PURE__ */ new Set<string>();

function isKnownZone(text: string): boolean {
  const name = text.toLowerCase();
  if (!knownZones.has(name) && offsetFormatter(name)) knownZones.add(name);
  return knownZones.has(name);
}

/**
 * Requires any ISO 8601 date as text, even `2024` or `2024-W05`, of up to 64 characters. `isDate` and `isDateTime` of
 * the main entry are narrower.
 *
 * A day that the month lacks passes unless you give `strict`, and a space in place of the `T` unless you give
 * `strictSeparator`.
 *
 * An issue has the code `iso8601` and the default message `Must be an ISO 8601 date`.
 *
 * @example
 * ```ts
 * import { isIso8601 } from 'classvalid/formats';
 *
 * isIso8601()('2024-W05'); // => true
 * isIso8601()('2023-02-30'); // => true
 * isIso8601({ strict: true })('2023-02-30'); // => false
 * ```
 *
 * @category Time
 */
export const isIso8601 = /* @__PURE__ */ ruleFactory(
  'isIso8601',
  (options?: MessageOr<Iso8601Options>): Checking<string> => {
    const [given, message] = readOptions<Iso8601Options>(options, { strict: FLAG, strictSeparator: FLAG });
    return formatRule(
      { code: 'iso8601', template: 'Must be an ISO 8601 date', longest: 64, validator: validIso8601, args: [given] },
      message,
    );
  },
);

/**
 * Requires hours and minutes on the 24-hour clock, as four digits with or without the colon.
 *
 * An issue has the code `military_time` and the default message `Must be a 24-hour time, such as 17:30`.
 *
 * @example
 * ```ts
 * import { isMilitaryTime } from 'classvalid/formats';
 *
 * isMilitaryTime()('17:30'); // => true
 * isMilitaryTime()('1730'); // => true
 * isMilitaryTime()('24:00'); // => false
 * ```
 *
 * @category Time
 */
export const isMilitaryTime = /* @__PURE__ */ plainFormat('isMilitaryTime', {
  code: 'military_time',
  template: 'Must be a 24-hour time, such as 17:30',
  pattern: /^(?:[01][0-9]|2[0-3]):?[0-5][0-9]$/,
});

/**
 * Requires the name of a time zone that the runtime's `Intl` knows, in any case. An offset fails.
 *
 * An issue has the code `time_zone` and the default message `Must be a time zone, such as Europe/Madrid`.
 *
 * @example
 * ```ts
 * import { isTimeZone } from 'classvalid/formats';
 *
 * isTimeZone()('Europe/Madrid'); // => true
 * isTimeZone()('Europe/Atlantis'); // => false
 * isTimeZone()('+01:00'); // => false
 * ```
 *
 * @category Time
 */
export const isTimeZone = /* @__PURE__ */ plainFormat('isTimeZone', {
  code: 'time_zone',
  template: 'Must be a time zone, such as Europe/Madrid',
  longest: 64,
  pattern: /^[A-Za-z][\w+/-]*$/,
  validator: isKnownZone,
});
