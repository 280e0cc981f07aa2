import validAlpha from 'validator/lib/isAlpha.js';
import validAlphanumeric from 'validator/lib/isAlphanumeric.js';
import validAscii from 'validator/lib/isAscii.js';
import validBase32 from 'validator/lib/isBase32.js';
import validBase58 from 'validator/lib/isBase58.js';
import validBase64 from 'validator/lib/isBase64.js';
import validBic from 'validator/lib/isBIC.js';
import validBoolean from 'validator/lib/isBoolean.js';
import validBtcAddress from 'validator/lib/isBtcAddress.js';
import validCreditCard from 'validator/lib/isCreditCard.js';
import validCurrency from 'validator/lib/isCurrency.js';
import validDataUri from 'validator/lib/isDataURI.js';
import validDecimal from 'validator/lib/isDecimal.js';
import validEan from 'validator/lib/isEAN.js';
import validEmail from 'validator/lib/isEmail.js';
import validEthereumAddress from 'validator/lib/isEthereumAddress.js';
import validFqdn from 'validator/lib/isFQDN.js';
import validFullWidth from 'validator/lib/isFullWidth.js';
import validHalfWidth from 'validator/lib/isHalfWidth.js';
import validHash from 'validator/lib/isHash.js';
import validHexColor from 'validator/lib/isHexColor.js';
import validHexadecimal from 'validator/lib/isHexadecimal.js';
import validHsl from 'validator/lib/isHSL.js';
import validIban from 'validator/lib/isIBAN.js';
import validIdentityCard from 'validator/lib/isIdentityCard.js';
import validIsin from 'validator/lib/isISIN.js';
import validIso31661Alpha2 from 'validator/lib/isISO31661Alpha2.js';
import validIso31661Alpha3 from 'validator/lib/isISO31661Alpha3.js';
import validIso31661Numeric from 'validator/lib/isISO31661Numeric.js';
import validIso4217 from 'validator/lib/isISO4217.js';
import validIso6391 from 'validator/lib/isISO6391.js';
import validIso8601 from 'validator/lib/isISO8601.js';
import validIsrc from 'validator/lib/isISRC.js';
import validIssn from 'validator/lib/isISSN.js';
import validJson from 'validator/lib/isJSON.js';
import validJwt from 'validator/lib/isJWT.js';
import validLatLong from 'validator/lib/isLatLong.js';
import validLocale from 'validator/lib/isLocale.js';
import validLowercase from 'validator/lib/isLowercase.js';
import validMagnetUri from 'validator/lib/isMagnetURI.js';
import validMimeType from 'validator/lib/isMimeType.js';
import validMongoId from 'validator/lib/isMongoId.js';
import validMultibyte from 'validator/lib/isMultibyte.js';
import validNumeric from 'validator/lib/isNumeric.js';
import validOctal from 'validator/lib/isOctal.js';
import validPassportNumber from 'validator/lib/isPassportNumber.js';
import validPort from 'validator/lib/isPort.js';
import validPostalCode from 'validator/lib/isPostalCode.js';
import validRfc3339 from 'validator/lib/isRFC3339.js';
import validSemVer from 'validator/lib/isSemVer.js';
import validSurrogatePair from 'validator/lib/isSurrogatePair.js';
import validUppercase from 'validator/lib/isUppercase.js';
import validVariableWidth from 'validator/lib/isVariableWidth.js';
import * as date from '../../../rules/families/date';
import * as common from '../../../rules/families/format';
import * as formats from '../../../rules/formats';
import type { Validator } from '../../../rules/formats/format-rule';
import type { BuiltIn } from './classic-rule';
import { askValidator, textRule, type TextFactory } from './text-rule';

// The decorators that hand their text and their argument to one function of the `validator` package.

type Row = [name: string, validator: Validator, plain: BuiltIn<[]>['plain']];

const bare = (...[name, validator, plain]: Row): TextFactory<[]> =>
  textRule({ name, plain, test: (text) => askValidator(validator, text) });

const withOptions = (...[name, validator, plain]: Row): TextFactory<[options?: object]> =>
  textRule({ name, plain, test: (text, options?: object) => askValidator(validator, text, options) });

const withLocale = (...[name, validator, plain]: Row): TextFactory<[locale?: string]> =>
  textRule({ name, plain, test: (text, locale?: string) => askValidator(validator, text, locale) });

/** For those whose plain rule needs the same argument. */
const withText = (...[name, validator, plain]: Row): TextFactory<[kind?: string]> =>
  textRule({ name, plain, sharesArguments: true, test: (text, kind?: string) => askValidator(validator, text, kind) });

export const isAlpha = /* @__PURE__ */ withLocale('isAlpha', validAlpha, formats.isAlpha);
export const isAlphanumeric = /* @__PURE__ */ withLocale('isAlphanumeric', validAlphanumeric, formats.isAlphanumeric);
export const isAscii = /* @__PURE__ */ bare('isAscii', validAscii, formats.isAscii);
export const isBase32 = /* @__PURE__ */ bare('isBase32', validBase32, formats.isBase32);
export const isBase58 = /* @__PURE__ */ bare('isBase58', validBase58, formats.isBase58);
export const isBase64 = /* @__PURE__ */ withOptions('isBase64', validBase64, formats.isBase64);
export const isBic = /* @__PURE__ */ bare('isBIC', validBic, formats.isBic);
export const isBooleanString = /* @__PURE__ */ bare('isBooleanString', validBoolean, formats.isBooleanString);
export const isBtcAddress = /* @__PURE__ */ bare('isBtcAddress', validBtcAddress, formats.isBtcAddress);
export const isCreditCard = /* @__PURE__ */ bare('isCreditCard', validCreditCard, common.isCreditCard);
export const isCurrency = /* @__PURE__ */ withOptions('isCurrency', validCurrency, formats.isCurrency);
export const isDataUri = /* @__PURE__ */ bare('isDataURI', validDataUri, formats.isDataUri);
export const isDateString = /* @__PURE__ */ withOptions('isDateString', validIso8601, formats.isIso8601);
export const isDecimal = /* @__PURE__ */ withOptions('isDecimal', validDecimal, formats.isDecimal);
export const isEan = /* @__PURE__ */ bare('isEAN', validEan, formats.isEan);
export const isEmail = /* @__PURE__ */ withOptions('isEmail', validEmail, common.isEmail);
export const isEthereumAddress = /* @__PURE__ */ bare(
  'isEthereumAddress',
  validEthereumAddress,
  formats.isEthereumAddress,
);
export const isFqdn = /* @__PURE__ */ withOptions('isFqdn', validFqdn, formats.isFqdn);
export const isFullWidth = /* @__PURE__ */ bare('isFullWidth', validFullWidth, formats.isFullWidth);
export const isHalfWidth = /* @__PURE__ */ bare('isHalfWidth', validHalfWidth, formats.isHalfWidth);
export const isHash = /* @__PURE__ */ withText('isHash', validHash, formats.isHash);
export const isHexadecimal = /* @__PURE__ */ bare('isHexadecimal', validHexadecimal, formats.isHexadecimal);
export const isHexColor = /* @__PURE__ */ bare('isHexColor', validHexColor, formats.isHexColor);
export const isHsl = /* @__PURE__ */ bare('isHSL', validHsl, formats.isHsl);
export const isIban = /* @__PURE__ */ textRule({
  name: 'isIBAN',
  plain: formats.isIban,
  test: (text, options?: object) => askValidator(validIban, text, options),
  constraints: () => [],
});
export const isIdentityCard = /* @__PURE__ */ withText('isIdentityCard', validIdentityCard, formats.isIdentityCard);
export const isIsin = /* @__PURE__ */ bare('isIsin', validIsin, formats.isIsin);
export const isIso31661Alpha2 = /* @__PURE__ */ bare('isISO31661Alpha2', validIso31661Alpha2, common.isCountryCode);
export const isIso31661Alpha3 = /* @__PURE__ */ bare(
  'isISO31661Alpha3',
  validIso31661Alpha3,
  formats.isCountryCodeAlpha3,
);
export const isIso31661Numeric = /* @__PURE__ */ bare(
  'isISO31661Numeric',
  validIso31661Numeric,
  formats.isCountryCodeNumeric,
);
export const isIso4217CurrencyCode = /* @__PURE__ */ bare(
  'isISO4217CurrencyCode',
  validIso4217,
  formats.isCurrencyCode,
);
export const isIso6391 = /* @__PURE__ */ bare('isISO6391', validIso6391, formats.isLanguageCode);
export const isIso8601 = /* @__PURE__ */ withOptions('isIso8601', validIso8601, formats.isIso8601);
export const isIsrc = /* @__PURE__ */ bare('isISRC', validIsrc, formats.isIsrc);
export const isIssn = /* @__PURE__ */ withOptions('isISSN', validIssn, formats.isIssn);
export const isJson = /* @__PURE__ */ bare('isJson', validJson, formats.isJson);
export const isJwt = /* @__PURE__ */ bare('isJwt', validJwt, formats.isJwt);
export const isLatLong = /* @__PURE__ */ bare('isLatLong', validLatLong, formats.isLatLong);
export const isLocale = /* @__PURE__ */ bare('isLocale', validLocale, formats.isLocale);
export const isLowercase = /* @__PURE__ */ bare('isLowercase', validLowercase, formats.isLowercase);
export const isMagnetUri = /* @__PURE__ */ bare('isMagnetURI', validMagnetUri, formats.isMagnetUri);
export const isMimeType = /* @__PURE__ */ bare('isMimeType', validMimeType, formats.isMimeType);
export const isMongoId = /* @__PURE__ */ bare('isMongoId', validMongoId, formats.isMongoId);
export const isMultibyte = /* @__PURE__ */ bare('isMultibyte', validMultibyte, formats.isMultibyte);
export const isNumberString = /* @__PURE__ */ withOptions('isNumberString', validNumeric, formats.isNumberString);
export const isOctal = /* @__PURE__ */ bare('isOctal', validOctal, formats.isOctal);
export const isPassportNumber = /* @__PURE__ */ withText(
  'isPassportNumber',
  validPassportNumber,
  formats.isPassportNumber,
);
export const isPort = /* @__PURE__ */ bare('isPort', validPort, formats.isPort);
export const isPostalCode = /* @__PURE__ */ withText('isPostalCode', validPostalCode, formats.isPostalCode);
export const isRfc3339 = /* @__PURE__ */ bare('isRFC3339', validRfc3339, date.isDateTime);
export const isSemver = /* @__PURE__ */ bare('isSemVer', validSemVer, formats.isSemver);
export const isSurrogatePair = /* @__PURE__ */ bare('isSurrogatePair', validSurrogatePair, formats.isSurrogatePair);
export const isUppercase = /* @__PURE__ */ bare('isUppercase', validUppercase, formats.isUppercase);
export const isVariableWidth = /* @__PURE__ */ bare('isVariableWidth', validVariableWidth, formats.isVariableWidth);
