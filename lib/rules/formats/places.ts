import validAlpha3 from 'validator/lib/isISO31661Alpha3.js';
import validLanguageCode from 'validator/lib/isISO6391.js';
import validLatLong from 'validator/lib/isLatLong.js';
import validLocale from 'validator/lib/isLocale.js';
import validNumericCountry from 'validator/lib/isISO31661Numeric.js';
import { check, ruleFactory } from '../core/create';
import type { Implying } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { NUMBER, STRING } from '../core/value-types';
import { bound, plainFormat } from './format-rule';

/** An ISO 3166-1 code such as `ESP`, in any case. For `ES`, the main entry has `isCountryCode`. */
export const isCountryCodeAlpha3 = /* @__PURE__ */ plainFormat('isCountryCodeAlpha3', {
  code: 'country_code_alpha3',
  template: 'Must be a three-letter country code',
  pattern: /^[A-Za-z]{3}$/,
  validator: validAlpha3,
});

/** An ISO 3166-1 code such as `'724'`, as text with its leading zeros. */
export const isCountryCodeNumeric = /* @__PURE__ */ plainFormat('isCountryCodeNumeric', {
  code: 'country_code_numeric',
  template: 'Must be a three-digit country code',
  pattern: /^[0-9]{3}$/,
  validator: validNumericCountry,
});

/** An ISO 639-1 code such as `es`, in lower case. */
export const isLanguageCode = /* @__PURE__ */ plainFormat('isLanguageCode', {
  code: 'language_code',
  template: 'Must be a two-letter language code',
  pattern: /^[a-z]{2}$/,
  validator: validLanguageCode,
});

/** The shape of a BCP 47 tag, with hyphens or underscores. The language need not exist. */
export const isLocale = /* @__PURE__ */ plainFormat('isLocale', {
  code: 'locale',
  template: 'Must be a language tag, such as en-US',
  longest: 255,
  validator: validLocale,
});

/** Decimal degrees as `40.4,-3.7`, with an optional space after the comma and parentheses around. */
export const isLatLong = /* @__PURE__ */ plainFormat('isLatLong', {
  code: 'lat_long',
  template: 'Must be a latitude and a longitude, such as 40.4,-3.7',
  longest: 128,
  pattern: /^[^,]+,[^,]+$/,
  validator: validLatLong,
});

function degreesRule(
  code: string,
  max: number,
  toPair: (text: string) => string,
  message?: MessageOr,
): Implying<number | string, number> {
  const isPair = bound(validLatLong);
  const test = (value: number | string): boolean =>
    typeof value === 'number' ? Math.abs(value) <= max : /^[\d.+-]+$/.test(value) && isPair(toPair(value));
  const template = `Must be a ${code}, from -${max} to ${max}`;
  return check({ code, template, types: [NUMBER, STRING], test, jsonSchema: { minimum: -max, maximum: max } }, message);
}

/** Decimal degrees. It implies a number, so on text with no `design:type` add `isString()`. */
export const isLatitude = /* @__PURE__ */ ruleFactory(
  'isLatitude',
  (message?: MessageOr): Implying<number | string, number> =>
    degreesRule('latitude', 90, (text) => `${text},0`, message),
);

/** Decimal degrees. It implies a number, so on text with no `design:type` add `isString()`. */
export const isLongitude = /* @__PURE__ */ ruleFactory(
  'isLongitude',
  (message?: MessageOr): Implying<number | string, number> =>
    degreesRule('longitude', 180, (text) => `0,${text}`, message),
);
