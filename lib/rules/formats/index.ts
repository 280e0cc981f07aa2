/**
 * The formats that the main entry lacks, such as IBANs, postal codes and colours.
 *
 * They work as the other rules do: they pass an absent value, and take a message last or among their options. All imply
 * a string, except {@link isLatitude} and {@link isLongitude}. A format checks text and leaves it as it is, so an IBAN
 * keeps its spaces. In JSON Schema it shows at most a pattern and a length, or the bounds of a coordinate, but no check
 * digit or list of codes.
 *
 * Most are thin rules over the `validator` package, and {@link isPhoneNumber} uses libphonenumber-js. Both are
 * installed with classvalid. The main entry loads neither, and a bundler keeps only the formats that you use.
 *
 * @packageDocumentation
 */

export {
  isAlpha,
  isAlphanumeric,
  isAscii,
  isLowercase,
  isUppercase,
  isMultibyte,
  isSurrogatePair,
  isFullWidth,
  isHalfWidth,
  isVariableWidth,
  isByteLength,
} from './characters';
export { isBase32, isBase58, isBase64, isHexadecimal, isOctal, isHash, isJson, isJwt, isMimeType } from './encodings';
export { isNumberString, isDecimal, isBooleanString } from './numerals';
export { isFqdn, isMacAddress, isPort, isDataUri, isMagnetUri } from './network';
export { isCurrency, isCurrencyCode } from './currency';
export { isIban, isBic, isIsin, isBtcAddress, isEthereumAddress } from './finance';
export { isEan, isIssn, isIsrc, isMongoId, isFirebasePushId, isSemver } from './identifiers';
export { isHexColor, isRgbColor, isHsl } from './colors';
export {
  isCountryCodeAlpha3,
  isCountryCodeNumeric,
  isLanguageCode,
  isLocale,
  isLatLong,
  isLatitude,
  isLongitude,
} from './places';
export { isIso8601, isMilitaryTime, isTimeZone } from './time';
export { isPostalCode, isPassportNumber, isIdentityCard, isTaxId, isMobilePhone } from './regional';
export { isPhoneNumber } from './phone-number';
