import 'reflect-metadata';
import * as theirs from 'class-validator';
import * as ours from 'classvalid';
import * as formats from 'classvalid/formats';
import { toValidationErrors } from '../../../lib/adapters/nest/errors/validation-errors';

const { Validated, ValidationException, each, isEmail, isRequired, minValue, nested, safeParse } = ours;

const keysFor = (rule: any, value: unknown) =>
  Object.keys(toValidationErrors(safeParse([rule], value, { trim: false }).error!)[0]!.constraints!);

function theirKeysFor(decorator: PropertyDecorator, value: unknown) {
  class Probe {}
  decorator(Probe.prototype, 'field');
  return Object.keys(theirs.validateSync(Object.assign(new Probe(), { field: value }))[0]!.constraints!);
}

describe('toValidationErrors', () => {
  class Line {
    @Validated(minValue(1)) quantity!: number;
  }
  class Order {
    @Validated(isRequired(), isEmail()) email!: string;
    @Validated(each(nested(() => Line))) lines!: Line[];
  }

  it('gives a tree with indexes as properties, and no values', () => {
    const { error } = safeParse(Order, { email: 'x', lines: [{ quantity: 1 }, { quantity: 0, stray: 1 }] });
    const quantity = { property: 'quantity', constraints: { min: 'Must be at least 1' }, children: [] };
    const stray = { property: 'stray', constraints: { whitelistValidation: 'Unknown field' }, children: [] };
    expect(toValidationErrors(error!)).toStrictEqual([
      { property: 'email', constraints: { isEmail: 'Invalid email format' }, children: [] },
      { property: 'lines', children: [{ property: '1', children: [quantity, stray] }] },
    ]);
  });

  it('names the root, keeps a key with a dot whole, and reads the cause of another error', () => {
    const cause = new ValidationException([
      { path: [], message: 'Whole' },
      { path: ['a.b'], message: 'Dotted', code: '__proto__' },
    ]);
    expect(JSON.stringify(toValidationErrors(new Error('Bad Request', { cause })))).toBe(
      '[{"property":"_root","children":[],"constraints":{"custom":"Whole"}},' +
        '{"property":"a.b","children":[],"constraints":{"__proto__":"Dotted"}}]',
    );
  });

  it.each([[new Error('other')], [undefined]])('refuses %p', (other) => {
    expect(() => toValidationErrors(other as Error)).toThrow('takes a ValidationException');
  });

  it('gives the code of a rule that class-validator lacks', () => {
    expect(keysFor(ours.startsWith('a'), 'b')).toEqual(['starts_with']);
    expect(keysFor(ours.isDate('%H:%M'), 'b')).toEqual(['date']);
    expect(keysFor(ours.isBigInt(), 'b')).toEqual(['type']);
  });

  const day = new Date(86_400_000);
  it.each<[any, PropertyDecorator, unknown]>([
    [isRequired(), theirs.IsNotEmpty(), ''],
    [ours.isDefined(), theirs.IsDefined(), undefined],
    [ours.isString(), theirs.IsString(), 1],
    [ours.isNumber(), theirs.IsNumber(), 'x'],
    [ours.isInteger(), theirs.IsInt(), 1.5],
    [ours.isBoolean(), theirs.IsBoolean(), 1],
    [ours.isDateObject(), theirs.IsDate(), 1],
    [ours.isList(), theirs.IsArray(), 1],
    [ours.isDict(), theirs.IsObject(), 1],
    [ours.isInstance(Line), theirs.IsInstance(Line), 1],
    [ours.equals('a'), theirs.Equals('a'), 'b'],
    [ours.not(ours.equals('a')), theirs.NotEquals('a'), 'a'],
    [ours.contains('a'), theirs.Contains('a'), 'b'],
    [ours.not(ours.contains('a')), theirs.NotContains('a'), 'a'],
    [ours.isIn(['a']), theirs.IsIn(['a']), 'b'],
    [ours.isNotIn(['a']), theirs.IsNotIn(['a']), 'a'],
    [ours.isEnum({ A: 'a' }), theirs.IsEnum({ A: 'a' }), 'b'],
    [minValue(1), theirs.Min(1), 0],
    [ours.maxValue(1), theirs.Max(1), 2],
    [ours.isPositive(), theirs.IsPositive(), 0],
    [ours.isNegative(), theirs.IsNegative(), 0],
    [ours.multipleOf(2), theirs.IsDivisibleBy(2), 1],
    [ours.maxDecimals(1), theirs.IsNumber({ maxDecimalPlaces: 1 }), 1.25],
    [ours.minDate(day), theirs.MinDate(day), new Date(0)],
    [ours.maxDate(day), theirs.MaxDate(day), new Date(1e12)],
    [ours.minLength(2), theirs.MinLength(2), 'a'],
    [ours.maxLength(1), theirs.MaxLength(1), 'ab'],
    [ours.lengthBetween(2, 3), theirs.Length(2, 3), 'a'],
    [ours.matchesRegex(/a/), theirs.Matches(/a/), 'b'],
    [ours.minItems(1), theirs.ArrayMinSize(1), []],
    [ours.maxItems(1), theirs.ArrayMaxSize(1), [1, 2]],
    [ours.containsItems([1]), theirs.ArrayContains([1]), [2]],
    [ours.uniqueItems(), theirs.ArrayUnique(), [1, 1]],
    [ours.isDate(), theirs.IsDateString(), '?'],
    [ours.isDateTime(), theirs.IsRFC3339(), '?'],
    [ours.isCountryCode(), theirs.IsISO31661Alpha2(), '?'],
    [formats.isCountryCodeAlpha3(), theirs.IsISO31661Alpha3(), '?'],
    [formats.isCountryCodeNumeric(), theirs.IsISO31661Numeric(), '?'],
    [formats.isCurrencyCode(), theirs.IsISO4217CurrencyCode(), '?'],
    [formats.isLanguageCode(), theirs.IsISO6391(), '?'],
    [formats.isByteLength({ min: 2 }), theirs.IsByteLength(2), '?'],
    [formats.isHash('md5'), theirs.IsHash('md5'), '?'],
    [formats.isPostalCode('ES'), theirs.IsPostalCode('ES'), '?'],
    [formats.isPassportNumber('ES'), theirs.IsPassportNumber('ES'), '?'],
    [formats.isIdentityCard('ES'), theirs.IsIdentityCard('ES'), '?'],
    [formats.isTaxId('en-US'), theirs.IsTaxId(), '?'],
  ])('gives the key that class-validator gives, in case %#', (rule, decorator, value) => {
    expect(keysFor(rule, value)).toEqual(theirKeysFor(decorator, value));
  });

  it.each(
    `Email Url Uuid Ip Isbn CreditCard StrongPassword Alpha Alphanumeric Ascii Base32 Base58 Base64 Bic BooleanString
    BtcAddress Currency DataUri Decimal Ean EthereumAddress FirebasePushId Fqdn FullWidth HalfWidth Hexadecimal HexColor
    Hsl Iban Isin Iso8601 Isrc Issn Json Jwt Latitude LatLong Locale Longitude Lowercase MacAddress MagnetUri
    MilitaryTime MimeType MobilePhone MongoId Multibyte NumberString Octal PhoneNumber Port RgbColor Semver SurrogatePair
    TimeZone Uppercase VariableWidth`.split(/\s+/),
  )("gives class-validator's key for is%s", (name) => {
    const rule = ({ ...ours, ...formats } as any)[`is${name}`]();
    const theirName = Object.keys(theirs).find(
      (key) => key[0] === 'I' && key.toLowerCase() === `is${name}`.toLowerCase(),
    );
    const value = /itude/.test(name) ? 999 : ['?aB', 'あ'].find((text) => !rule(text));
    expect(keysFor(rule, value)).toEqual(theirKeysFor((theirs as any)[theirName!](), value));
  });
});
