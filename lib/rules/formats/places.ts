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

/**
 * Requires a three-letter country code of ISO 3166-1, in any case. For two letters, the main entry has `isCountryCode`.
 *
 * JSON Schema shows only its shape, not the list of codes.
 *
 * An issue has the code `country_code_alpha3` and the default message `Must be a three-letter country code`.
 *
 * @example
 * ```ts
 * import { isCountryCodeAlpha3 } from 'classvalid/formats';
 *
 * isCountryCodeAlpha3()('ESP'); // => true
 * isCountryCodeAlpha3()('SPA'); // => false
 * ```
 *
 * @category Places and languages
 */
export const isCountryCodeAlpha3 = /* @__PURE__ */ plainFormat('isCountryCodeAlpha3', {
  code: 'country_code_alpha3',
  template: 'Must be a three-letter country code',
  pattern: /^[A-Za-z]{3}$/,
  validator: validAlpha3,
});

/**
 * Requires a numeric country code of ISO 3166-1, as three digits of text with any leading zeros.
 *
 * JSON Schema shows only its shape, not the list of codes.
 *
 * An issue has the code `country_code_numeric` and the default message `Must be a three-digit country code`.
 *
 * @example
 * ```ts
 * import { isCountryCodeNumeric } from 'classvalid/formats';
 *
 * isCountryCodeNumeric()('040'); // => true
 * isCountryCodeNumeric()('40'); // => false
 * ```
 *
 * @category Places and languages
 */
export const isCountryCodeNumeric = /* @__PURE__ */ plainFormat('isCountryCodeNumeric', {
  code: 'country_code_numeric',
  template: 'Must be a three-digit country code',
  pattern: /^[0-9]{3}$/,
  validator: validNumericCountry,
});

/**
 * Requires a two-letter language code of ISO 639-1, in lower case. For a tag such as `es-MX`, use {@link isLocale}.
 *
 * JSON Schema shows only its shape, not the list of codes.
 *
 * An issue has the code `language_code` and the default message `Must be a two-letter language code`.
 *
 * @example
 * ```ts
 * import { isLanguageCode } from 'classvalid/formats';
 *
 * isLanguageCode()('es'); // => true
 * isLanguageCode()('ES'); // => false
 * ```
 *
 * @category Places and languages
 */
export const isLanguageCode = /* @__PURE__ */ plainFormat('isLanguageCode', {
  code: 'language_code',
  template: 'Must be a two-letter language code',
  pattern: /^[a-z]{2}$/,
  validator: validLanguageCode,
});

/**
 * Requires the shape of a BCP 47 language tag, with hyphens or underscores, of up to 255 characters. The language need
 * not exist.
 *
 * An issue has the code `locale` and the default message `Must be a language tag, such as en-US`.
 *
 * @example
 * ```ts
 * import { isLocale } from 'classvalid/formats';
 *
 * isLocale()('en-US'); // => true
 * isLocale()('zh_Hant_TW'); // => true
 * isLocale()('en US'); // => false
 * ```
 *
 * @category Places and languages
 */
export const isLocale = /* @__PURE__ */ plainFormat('isLocale', {
  code: 'locale',
  template: 'Must be a language tag, such as en-US',
  longest: 255,
  validator: validLocale,
});

/**
 * Requires a latitude and a longitude in decimal degrees, as one text of up to 128 characters. It may have a space
 * after the comma, and parentheses around it.
 *
 * An issue has the code `lat_long` and the default message `Must be a latitude and a longitude, such as 40.4,-3.7`.
 *
 * @example
 * ```ts
 * import { isLatLong } from 'classvalid/formats';
 *
 * isLatLong()('40.4,-3.7'); // => true
 * isLatLong()('(40.4, -3.7)'); // => true
 * isLatLong()('91,-3.7'); // => false
 * ```
 *
 * @category Places and languages
 */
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

/**
 * Requires a latitude from −90 to 90 in decimal degrees, as a number or as text.
 *
 * It implies a number, so on a field of text add `isString()`, unless `emitDecoratorMetadata` gives the type.
 *
 * An issue has the code `latitude` and the default message `Must be a latitude, from -90 to 90`.
 *
 * @example
 * ```ts
 * import { isLatitude } from 'classvalid/formats';
 *
 * isLatitude()(40.4); // => true
 * isLatitude()('40.4'); // => true
 * isLatitude()(91); // => false
 * ```
 *
 * @category Places and languages
 */
export const isLatitude = /* @__PURE__ */ ruleFactory(
  'isLatitude',
  (message?: MessageOr): Implying<number | string, number> =>
    degreesRule('latitude', 90, (text) => `${text},0`, message),
);

/**
 * Requires a longitude from −180 to 180 in decimal degrees, as a number or as text.
 *
 * It implies a number, so on a field of text add `isString()`, unless `emitDecoratorMetadata` gives the type.
 *
 * An issue has the code `longitude` and the default message `Must be a longitude, from -180 to 180`.
 *
 * @example
 * ```ts
 * import { isLongitude } from 'classvalid/formats';
 *
 * isLongitude()(-3.7); // => true
 * isLongitude()('-3.7'); // => true
 * isLongitude()(181); // => false
 * ```
 *
 * @category Places and languages
 */
export const isLongitude = /* @__PURE__ */ ruleFactory(
  'isLongitude',
  (message?: MessageOr): Implying<number | string, number> =>
    degreesRule('longitude', 180, (text) => `0,${text}`, message),
);
