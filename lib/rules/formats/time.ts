import validIso8601 from 'validator/lib/isISO8601.js';
import { FLAG } from '../../metadata/options';
import { offsetFormatter } from '../grammars/clock';
import { ruleFactory } from '../core/create';
import type { Checking } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { formatRule, plainFormat } from './format-rule';
import { readOptions } from './options';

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

/** Any ISO 8601 date, even `2024` or `2024-W05`. The main entry's `isDate` and `isDateTime` are narrower. */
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

/** Hours and minutes on the 24-hour clock, with or without the colon. */
export const isMilitaryTime = /* @__PURE__ */ plainFormat('isMilitaryTime', {
  code: 'military_time',
  template: 'Must be a 24-hour time, such as 17:30',
  pattern: /^(?:[01][0-9]|2[0-3]):?[0-5][0-9]$/,
});

/** A name that the runtime's `Intl` knows, in any case. An offset such as `+01:00` fails. */
export const isTimeZone = /* @__PURE__ */ plainFormat('isTimeZone', {
  code: 'time_zone',
  template: 'Must be a time zone, such as Europe/Madrid',
  longest: 64,
  pattern: /^[A-Za-z][\w+/-]*$/,
  validator: isKnownZone,
});
