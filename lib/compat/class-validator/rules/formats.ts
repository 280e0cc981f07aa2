import { isDateTime } from '../../../rules/families/date';
import { isCountryCode, isCreditCard, isEmail, isUrl } from '../../../rules/families/format';
import { isStrongPassword } from '../../../rules/families/password';
import * as formats from '../../../rules/formats';
import type { BuiltIn } from './classic-rule';
import { askValidator, textRule, type TextFactory } from './text-rule';

// The decorators that hand their text and their argument to one function of the `validator` package.

type Row = [name: string, validator: string, plain: BuiltIn<[]>['plain']];

const bare = (...[name, validator, plain]: Row): TextFactory<[]> =>
  textRule({ name, plain, test: (text) => askValidator(validator, text) });

const withOptions = (...[name, validator, plain]: Row): TextFactory<[options?: object]> =>
  textRule({ name, plain, test: (text, options?: object) => askValidator(validator, text, options) });

const withLocale = (...[name, validator, plain]: Row): TextFactory<[locale?: string]> =>
  textRule({ name, plain, test: (text, locale?: string) => askValidator(validator, text, locale) });

/** For those whose plain rule needs the same argument. */
const withText = (...[name, validator, plain]: Row): TextFactory<[kind?: string]> =>
  textRule({ name, plain, sharesArguments: true, test: (text, kind?: string) => askValidator(validator, text, kind) });

export const FORMAT_RULES = {
  isAlpha: withLocale('isAlpha', 'isAlpha', formats.isAlpha),
  isAlphanumeric: withLocale('isAlphanumeric', 'isAlphanumeric', formats.isAlphanumeric),
  isAscii: bare('isAscii', 'isAscii', formats.isAscii),
  isBase32: bare('isBase32', 'isBase32', formats.isBase32),
  isBase58: bare('isBase58', 'isBase58', formats.isBase58),
  isBase64: withOptions('isBase64', 'isBase64', formats.isBase64),
  isBic: bare('isBIC', 'isBIC', formats.isBic),
  isBooleanString: bare('isBooleanString', 'isBoolean', formats.isBooleanString),
  isBtcAddress: bare('isBtcAddress', 'isBtcAddress', formats.isBtcAddress),
  isCreditCard: bare('isCreditCard', 'isCreditCard', isCreditCard),
  isCurrency: withOptions('isCurrency', 'isCurrency', formats.isCurrency),
  isDataUri: bare('isDataURI', 'isDataURI', formats.isDataUri),
  isDateString: withOptions('isDateString', 'isISO8601', formats.isIso8601),
  isDecimal: withOptions('isDecimal', 'isDecimal', formats.isDecimal),
  isEan: bare('isEAN', 'isEAN', formats.isEan),
  isEmail: withOptions('isEmail', 'isEmail', isEmail),
  isEthereumAddress: bare('isEthereumAddress', 'isEthereumAddress', formats.isEthereumAddress),
  isFqdn: withOptions('isFqdn', 'isFQDN', formats.isFqdn),
  isFullWidth: bare('isFullWidth', 'isFullWidth', formats.isFullWidth),
  isHalfWidth: bare('isHalfWidth', 'isHalfWidth', formats.isHalfWidth),
  isHash: withText('isHash', 'isHash', formats.isHash),
  isHexadecimal: bare('isHexadecimal', 'isHexadecimal', formats.isHexadecimal),
  isHexColor: bare('isHexColor', 'isHexColor', formats.isHexColor),
  isHsl: bare('isHSL', 'isHSL', formats.isHsl),
  isIban: textRule({
    name: 'isIBAN',
    plain: formats.isIban,
    test: (text, options?: object) => askValidator('isIBAN', text, options),
    constraints: () => [],
  }),
  isIdentityCard: withText('isIdentityCard', 'isIdentityCard', formats.isIdentityCard),
  isIsin: bare('isIsin', 'isISIN', formats.isIsin),
  isIso31661Alpha2: bare('isISO31661Alpha2', 'isISO31661Alpha2', isCountryCode),
  isIso31661Alpha3: bare('isISO31661Alpha3', 'isISO31661Alpha3', formats.isCountryCodeAlpha3),
  isIso31661Numeric: bare('isISO31661Numeric', 'isISO31661Numeric', formats.isCountryCodeNumeric),
  isIso4217CurrencyCode: bare('isISO4217CurrencyCode', 'isISO4217', formats.isCurrencyCode),
  isIso6391: bare('isISO6391', 'isISO6391', formats.isLanguageCode),
  isIso8601: withOptions('isIso8601', 'isISO8601', formats.isIso8601),
  isIsrc: bare('isISRC', 'isISRC', formats.isIsrc),
  isIssn: withOptions('isISSN', 'isISSN', formats.isIssn),
  isJson: bare('isJson', 'isJSON', formats.isJson),
  isJwt: bare('isJwt', 'isJWT', formats.isJwt),
  isLatLong: bare('isLatLong', 'isLatLong', formats.isLatLong),
  isLocale: bare('isLocale', 'isLocale', formats.isLocale),
  isLowercase: bare('isLowercase', 'isLowercase', formats.isLowercase),
  isMagnetUri: bare('isMagnetURI', 'isMagnetURI', formats.isMagnetUri),
  isMimeType: bare('isMimeType', 'isMimeType', formats.isMimeType),
  isMongoId: bare('isMongoId', 'isMongoId', formats.isMongoId),
  isMultibyte: bare('isMultibyte', 'isMultibyte', formats.isMultibyte),
  isNumberString: withOptions('isNumberString', 'isNumeric', formats.isNumberString),
  isOctal: bare('isOctal', 'isOctal', formats.isOctal),
  isPassportNumber: withText('isPassportNumber', 'isPassportNumber', formats.isPassportNumber),
  isPort: bare('isPort', 'isPort', formats.isPort),
  isPostalCode: withText('isPostalCode', 'isPostalCode', formats.isPostalCode),
  isRfc3339: bare('isRFC3339', 'isRFC3339', isDateTime),
  isSemver: bare('isSemVer', 'isSemVer', formats.isSemver),
  isStrongPassword: withOptions('isStrongPassword', 'isStrongPassword', isStrongPassword),
  isSurrogatePair: bare('isSurrogatePair', 'isSurrogatePair', formats.isSurrogatePair),
  isUppercase: bare('isUppercase', 'isUppercase', formats.isUppercase),
  isUrl: withOptions('isUrl', 'isURL', isUrl),
  isVariableWidth: bare('isVariableWidth', 'isVariableWidth', formats.isVariableWidth),
};
