/** class-validator's decorators that judge a value, by the number of arguments that come before their options. */
const BY_ARITY = [
  `ArrayNotEmpty IsArray IsAscii IsBIC IsBase32 IsBase58 IsBoolean IsBooleanString IsBtcAddress IsCreditCard IsDataURI
  IsDate IsDefined IsEAN IsEmpty IsEthereumAddress IsFirebasePushId IsFullWidth IsHSL IsHalfWidth IsHexColor
  IsHexadecimal IsISIN IsISO31661Alpha2 IsISO31661Alpha3 IsISO31661Numeric IsISO4217CurrencyCode IsISO6391 IsISRC IsInt
  IsJSON IsJWT IsLatLong IsLatitude IsLocale IsLongitude IsLowercase IsMagnetURI IsMilitaryTime IsMimeType IsMongoId
  IsMultibyte IsNegative IsNotEmpty IsObject IsOctal IsPort IsPositive IsRFC3339 IsSemVer IsString IsSurrogatePair
  IsTimeZone IsUppercase IsVariableWidth`,
  `ArrayContains ArrayMaxSize ArrayMinSize ArrayNotContains ArrayUnique Contains Equals IsAlpha IsAlphanumeric IsBase64
  IsCurrency IsDateString IsDecimal IsDivisibleBy IsEmail IsEnum IsFQDN IsHash IsIBAN IsIP IsISBN IsISO8601 IsISSN
  IsIdentityCard IsIn IsInstance IsMACAddress IsNotEmptyObject IsNotIn IsNumber IsNumberString IsPassportNumber
  IsPhoneNumber IsPostalCode IsRgbColor IsStrongPassword IsTaxId IsUUID IsUrl Max MaxDate MaxLength Min MinDate MinLength
  NotContains NotEquals`,
  'IsByteLength IsMobilePhone Length Matches',
];

export const ARITIES: ReadonlyMap<string, number> = new Map(
  BY_ARITY.flatMap((names, arity) => names.split(/\s+/).map((name) => [name, arity] as const)),
);

/** These take their options one place earlier, if the argument there is an object. */
export const EARLY_OPTIONS = ['ArrayUnique', 'IsMACAddress', 'Matches', 'Validate'];

/** class-validator 0.14 reads the first argument of these otherwise than 0.15, which our rules follow. */
export const CHANGED_IN_15 = ['IsBase64', 'IsIBAN', 'IsRgbColor'];

/** `isUuid` for `IsUUID`: the decorator's counterpart in `classic`. */
export function classicNameOf(decorator: string): string {
  if (decorator === 'IsSemVer') return 'isSemver';
  const words = decorator
    .replace(/^Is(?=[A-Z])/, 'is ')
    .replace(/([A-Z])([A-Z]+)(?![a-z])/g, (_, first: string, rest: string) => first + rest.toLowerCase());
  return words.replace(' ', '').replace(/^./, (letter) => letter.toLowerCase());
}
