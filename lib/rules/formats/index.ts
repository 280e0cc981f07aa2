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
