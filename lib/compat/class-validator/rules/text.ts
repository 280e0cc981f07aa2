import { parsePhoneNumberFromString, type CountryCode } from 'libphonenumber-js/max';
import type { Rule } from '../../../rules/core/rule';
import { not } from '../../../rules/families/composition';
import { isIp, isIsbn, isUuid } from '../../../rules/families/format';
import { contains, lengthBetween, matchesRegex, maxLength, minLength } from '../../../rules/families/text';
import * as formats from '../../../rules/formats';
import { isObject } from '../../../support/objects';
import type { DecoratorOptions } from '../core/constraint';
import { classicRule } from './classic-rule';
import { askValidator as ask, textRule as rule } from './text-rule';

// The decorators for text that do more than call one function of the `validator` package.

type Version = string | number;

const SAME = { sharesArguments: true };

/** Only in text with such a unit does `validator` count otherwise than `length` does. */
const UNEVEN = /[\uD800-\uDBFF]|\uFE0E|\uFE0F/;

function hasLength(text: unknown, min: number, max?: number): boolean {
  if (typeof text !== 'string' || UNEVEN.test(text)) return ask('isLength', text, { min, max });
  return text.length >= (min || 0) && (max === undefined || text.length <= max);
}

function isPhoneNumber(text: unknown, region?: string): boolean {
  if (typeof text !== 'string' || text.trim() !== text) return false;
  const number = parsePhoneNumberFromString(text, region as CountryCode | undefined);
  return !!number && (!region || number.country === region) && number.isValid();
}

function isTimeZone(text: unknown): boolean {
  try {
    return typeof text === 'string' && !!new Intl.DateTimeFormat(undefined, { timeZone: text });
  } catch {
    return false;
  }
}

const isUuidOf = (text: unknown, version?: Version | readonly Version[]): boolean =>
  Array.isArray(version) ? version.some((one) => ask('isUUID', text, one)) : ask('isUUID', text, version);

const isCoordinate = (value: unknown, pair: string): boolean =>
  (typeof value === 'number' || typeof value === 'string') &&
  ask(
    'isLatLong',
    pair.replace('?', () => String(value)),
  );

const asText = (version?: Version): string | undefined => (version ? String(version) : undefined);

const matches = rule({
  name: 'matches',
  test: (text, pattern: RegExp | string, flags?: string) => ask('matches', text, pattern, flags),
  plain: (pattern: RegExp | string) => matchesRegex(pattern),
  ...SAME,
});

const isMacAddress = rule({
  name: 'isMacAddress',
  test: (text, options?: object) => ask('isMACAddress', text, options),
  plain: formats.isMacAddress,
});

const isDecoratorOptions = (value: unknown): value is DecoratorOptions =>
  isObject(value) && ['each', 'message', 'groups', 'always', 'context'].some((key) => key in value);

export const TEXT_RULES = {
  minLength: rule({
    name: 'minLength',
    test: (text, min: number) => hasLength(text, min),
    plain: minLength,
    sharesSchema: true,
    ...SAME,
  }),
  maxLength: rule({
    name: 'maxLength',
    test: (text, max: number) => hasLength(text, 0, max),
    plain: maxLength,
    ...SAME,
  }),
  length: rule({
    name: 'isLength',
    test: hasLength,
    plain: (min: number, max?: number) => (max === undefined ? minLength(min) : lengthBetween(min, max)),
    ...SAME,
  }),
  isByteLength: rule({
    name: 'isByteLength',
    test: (text, min: number, max?: number) => ask('isByteLength', text, { min, max }),
    plain: (min: number, max?: number) => formats.isByteLength({ min, max }),
    ...SAME,
  }),
  contains: rule({
    name: 'contains',
    test: (text, part: string) => ask('contains', text, part),
    plain: contains,
    ...SAME,
  }),
  notContains: rule({
    name: 'notContains',
    test: (text, part: string) => typeof text === 'string' && !ask('contains', text, part),
    plain: () => not(contains('?')),
  }),
  matches: (pattern: RegExp | string, second?: string | DecoratorOptions, options?: DecoratorOptions): Rule =>
    typeof second === 'object' ? matches(pattern, undefined, second) : matches(pattern, second, options),

  isUuid: rule({ name: 'isUuid', test: isUuidOf, plain: isUuid }),
  isIp: rule({ name: 'isIp', test: (text, version?: Version) => ask('isIP', text, asText(version)), plain: isIp }),
  isIsbn: rule({
    name: 'isIsbn',
    test: (text, version?: Version) => ask('isISBN', text, asText(version)),
    plain: isIsbn,
  }),
  isMacAddress: (first?: object, options?: DecoratorOptions): Rule =>
    isDecoratorOptions(first) ? isMacAddress(undefined, first) : isMacAddress(first, options),
  isRgbColor: rule({
    name: 'isRgbColor',
    test: (text, includePercentValues?: boolean) => ask('isRgbColor', text, { includePercentValues }),
    plain: formats.isRgbColor,
  }),
  isTaxId: rule({
    name: 'isTaxId',
    test: (text, locale?: string) => ask('isTaxID', text, locale || 'en-US'),
    plain: (locale?: string) => formats.isTaxId(locale || 'en-US'),
    ...SAME,
  }),
  isMobilePhone: rule({
    name: 'isMobilePhone',
    test: (text, locale?: string, options?: object) => ask('isMobilePhone', text, locale, options),
    plain: formats.isMobilePhone,
  }),
  isPhoneNumber: rule({ name: 'isPhoneNumber', test: isPhoneNumber, plain: formats.isPhoneNumber, ...SAME }),
  isTimeZone: rule({ name: 'isTimeZone', test: isTimeZone, plain: formats.isTimeZone }),
  isMilitaryTime: rule({
    name: 'isMilitaryTime',
    test: (text) => ask('matches', text, /^(?:[01]\d|2[0-3]):?[0-5]\d$/),
    plain: formats.isMilitaryTime,
  }),
  isFirebasePushId: rule({
    name: 'IsFirebasePushId',
    test: (text) => ask('matches', text, /^[\w-]{20}$/),
    plain: formats.isFirebasePushId,
  }),
  isLatitude: classicRule({
    name: 'isLatitude',
    test: (value) => isCoordinate(value, '?,0'),
    plain: formats.isLatitude,
  }),
  isLongitude: classicRule({
    name: 'isLongitude',
    test: (value) => isCoordinate(value, '0,?'),
    plain: formats.isLongitude,
  }),
};
