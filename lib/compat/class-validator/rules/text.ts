import validByteLength from 'validator/lib/isByteLength.js';
import validContains from 'validator/lib/contains.js';
import validIp from 'validator/lib/isIP.js';
import validIsbn from 'validator/lib/isISBN.js';
import validLatLong from 'validator/lib/isLatLong.js';
import validLength from 'validator/lib/isLength.js';
import validMacAddress from 'validator/lib/isMACAddress.js';
import validMatches from 'validator/lib/matches.js';
import validMobilePhone from 'validator/lib/isMobilePhone.js';
import validRgbColor from 'validator/lib/isRgbColor.js';
import validStrongPassword from 'validator/lib/isStrongPassword.js';
import validTaxId from 'validator/lib/isTaxID.js';
import validUrl from 'validator/lib/isURL.js';
import validUuid from 'validator/lib/isUUID.js';
import { parsePhoneNumberFromString, type CountryCode } from 'libphonenumber-js/max';
import type { Rule } from '../../../rules/core/rule';
import * as composition from '../../../rules/families/composition';
import * as common from '../../../rules/families/format';
import * as plain from '../../../rules/families/text';
import * as password from '../../../rules/families/password';
import * as formats from '../../../rules/formats';
import { isObject, type Dictionary } from '../../../support/objects';
import type { DecoratorOptions } from '../core/constraint';
import { classicRule } from './classic-rule';
import { askValidator as ask, textRule as rule } from './text-rule';

// The decorators for text that do more than call one function of the `validator` package.

type Version = string | number;

/** Only in text with such a unit does `validator` count otherwise than `length` does. */
const UNEVEN = /[\uD800-\uDBFF]|\uFE0E|\uFE0F/;

function hasLength(text: unknown, min: number, max?: number): boolean {
  if (typeof text !== 'string' || UNEVEN.test(text)) return ask(validLength, text, { min, max });
  return text.length >= (min || 0) && (max === undefined || text.length <= max);
}

function isInPlan(text: unknown, region?: string): boolean {
  if (typeof text !== 'string' || text.trim() !== text) return false;
  const number = parsePhoneNumberFromString(text, region as CountryCode | undefined);
  return !!number && (!region || number.country === region) && number.isValid();
}

function isKnownZone(text: unknown): boolean {
  try {
    return typeof text === 'string' && !!new Intl.DateTimeFormat(undefined, { timeZone: text });
  } catch {
    return false;
  }
}

const isUuidOf = (text: unknown, version?: Version | readonly Version[]): boolean =>
  Array.isArray(version) ? version.some((one) => ask(validUuid, text, one)) : ask(validUuid, text, version);

const isCoordinate = (value: unknown, pair: string): boolean =>
  (typeof value === 'number' || typeof value === 'string') &&
  ask(
    validLatLong,
    pair.replace('?', () => String(value)),
  );

const asText = (version?: Version): string | undefined => (version ? String(version) : undefined);

const matching = /* @__PURE__ */ rule({
  name: 'matches',
  test: (text, pattern: RegExp | string, flags?: string) => ask(validMatches, text, pattern, flags),
  plain: (pattern: RegExp | string) => plain.matchesRegex(pattern),
  sharesArguments: true,
});

const macAddress = /* @__PURE__ */ rule({
  name: 'isMacAddress',
  test: (text, options?: object) => ask(validMacAddress, text, options),
  plain: formats.isMacAddress,
});

const isDecoratorOptions = (value: unknown): value is DecoratorOptions =>
  isObject(value) && ['each', 'message', 'groups', 'always', 'context'].some((key) => key in value);

export const minLength = /* @__PURE__ */ rule({
  name: 'minLength',
  test: (text, min: number) => hasLength(text, min),
  plain: plain.minLength,
  sharesSchema: true,
  sharesArguments: true,
});
export const maxLength = /* @__PURE__ */ rule({
  name: 'maxLength',
  test: (text, max: number) => hasLength(text, 0, max),
  plain: plain.maxLength,
  sharesArguments: true,
});
export const length = /* @__PURE__ */ rule({
  name: 'isLength',
  test: hasLength,
  plain: (min: number, max?: number) => (max === undefined ? plain.minLength(min) : plain.lengthBetween(min, max)),
  sharesArguments: true,
});
export const isByteLength = /* @__PURE__ */ rule({
  name: 'isByteLength',
  test: (text, min: number, max?: number) => ask(validByteLength, text, { min, max }),
  plain: (min: number, max?: number) => formats.isByteLength({ min, max }),
  sharesArguments: true,
});
export const contains = /* @__PURE__ */ rule({
  name: 'contains',
  test: (text, part: string) => ask(validContains, text, part),
  plain: plain.contains,
  sharesArguments: true,
});
export const notContains = /* @__PURE__ */ rule({
  name: 'notContains',
  test: (text, part: string) => typeof text === 'string' && !ask(validContains, text, part),
  plain: () => composition.not(plain.contains('?')),
});
export const matches = (
  pattern: RegExp | string,
  second?: string | DecoratorOptions,
  options?: DecoratorOptions,
): Rule => (typeof second === 'object' ? matching(pattern, undefined, second) : matching(pattern, second, options));

export const isUrl = /* @__PURE__ */ rule<[options?: object]>({
  name: 'isUrl',
  test: (text, options?: object) => ask(validUrl, text, options),
  plain: (options?: { protocols?: string[] }) => common.isUrl({ protocols: options?.protocols }),
  sharesArguments: true,
});
export const isStrongPassword = /* @__PURE__ */ rule<[options?: object]>({
  name: 'isStrongPassword',
  test: (text, options?: object) => ask(validStrongPassword, text, options),
  plain: (options?: Dictionary<number>) => {
    const { minLength, minUppercase, minLowercase, minNumbers, minSymbols } = options ?? {};
    return password.isStrongPassword({ minLength, minUppercase, minLowercase, minDigits: minNumbers, minSymbols });
  },
  sharesArguments: true,
});
export const isUuid = /* @__PURE__ */ rule({ name: 'isUuid', test: isUuidOf, plain: common.isUuid });
export const isIp = /* @__PURE__ */ rule({
  name: 'isIp',
  test: (text, version?: Version) => ask(validIp, text, asText(version)),
  plain: common.isIp,
});
export const isIsbn = /* @__PURE__ */ rule({
  name: 'isIsbn',
  test: (text, version?: Version) => ask(validIsbn, text, asText(version)),
  plain: common.isIsbn,
});
export const isMacAddress = (first?: object, options?: DecoratorOptions): Rule =>
  isDecoratorOptions(first) ? macAddress(undefined, first) : macAddress(first, options);
export const isRgbColor = /* @__PURE__ */ rule({
  name: 'isRgbColor',
  test: (text, includePercentValues?: boolean) => ask(validRgbColor, text, { includePercentValues }),
  plain: formats.isRgbColor,
});
export const isTaxId = /* @__PURE__ */ rule({
  name: 'isTaxId',
  test: (text, locale?: string) => ask(validTaxId, text, locale || 'en-US'),
  plain: (locale?: string) => formats.isTaxId(locale || 'en-US'),
  sharesArguments: true,
});
export const isMobilePhone = /* @__PURE__ */ rule({
  name: 'isMobilePhone',
  test: (text, locale?: string, options?: object) => ask(validMobilePhone, text, locale, options),
  plain: formats.isMobilePhone,
});
export const isPhoneNumber = /* @__PURE__ */ rule({
  name: 'isPhoneNumber',
  test: isInPlan,
  plain: formats.isPhoneNumber,
  sharesArguments: true,
});
export const isTimeZone = /* @__PURE__ */ rule({ name: 'isTimeZone', test: isKnownZone, plain: formats.isTimeZone });
export const isMilitaryTime = /* @__PURE__ */ rule({
  name: 'isMilitaryTime',
  test: (text) => ask(validMatches, text, /^(?:[01]\d|2[0-3]):?[0-5]\d$/),
  plain: formats.isMilitaryTime,
});
export const isFirebasePushId = /* @__PURE__ */ rule({
  name: 'IsFirebasePushId',
  test: (text) => ask(validMatches, text, /^[\w-]{20}$/),
  plain: formats.isFirebasePushId,
});
export const isLatitude = /* @__PURE__ */ classicRule({
  name: 'isLatitude',
  test: (value) => isCoordinate(value, '?,0'),
  plain: formats.isLatitude,
});
export const isLongitude = /* @__PURE__ */ classicRule({
  name: 'isLongitude',
  test: (value) => isCoordinate(value, '0,?'),
  plain: formats.isLongitude,
});
