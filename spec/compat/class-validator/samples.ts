// The arguments and values on which each built-in decorator is compared with ours.

export const Colour = { Red: 'red', Blue: 'blue' };
export const Level = { Low: 0, High: 1, 0: 'Low', 1: 'High' };

/** By decorator, each list of arguments to try, in full. One that is not here takes none. */
export const ARGUMENTS: Record<string, unknown[][]> = {
  ArrayContains: [[['a']], [[1, 2]]],
  ArrayNotContains: [[['a']]],
  ArrayMaxSize: [[1]],
  ArrayMinSize: [[2]],
  ArrayUnique: [[], [(element: any) => element.id]],
  Contains: [['a']],
  NotContains: [['a']],
  Equals: [['a'], [null], [1]],
  NotEquals: [['a'], [null], [undefined]],
  IsIn: [[['a', 1]], [[null, 'a']], [[]]],
  IsNotIn: [[['a', 1]], [[null]]],
  IsEnum: [[Colour], [Level], [['a', 'b']]],
  IsInstance: [[Date]],
  IsNotEmptyObject: [[undefined], [{ nullable: false }], [{ nullable: true }]],
  IsNumber: [[undefined], [{ allowNaN: true }], [{ allowInfinity: true }], [{ maxDecimalPlaces: 1 }]],
  IsDivisibleBy: [[2], [2.5]],
  Min: [[1], [0.5]],
  Max: [[1]],
  MinDate: [[new Date(5)], [() => new Date(5)]],
  MaxDate: [[new Date(5)]],
  MinLength: [[2]],
  MaxLength: [[1], [5]],
  Length: [
    [1, 2],
    [2, undefined],
  ],
  IsByteLength: [
    [1, 3],
    [3, undefined],
  ],
  Matches: [
    [/^a/g, undefined],
    ['^A', 'i'],
  ],
  IsAlpha: [[undefined], ['es-ES']],
  IsAlphanumeric: [[undefined], ['es-ES']],
  IsBase64: [[undefined], [{ urlSafe: true }]],
  IsCurrency: [[undefined], [{ require_symbol: true }]],
  IsDateString: [[undefined], [{ strict: true }]],
  IsISO8601: [[undefined], [{ strict: true }]],
  IsDecimal: [[undefined], [{ force_decimal: true }]],
  IsEmail: [[undefined], [{ require_tld: false }]],
  IsFQDN: [[undefined], [{ require_tld: false }]],
  IsUrl: [[undefined], [{ require_tld: false }], [{ require_protocol: true }]],
  IsHash: [['md5']],
  IsIBAN: [[undefined], [{ blacklist: ['GB'] }]],
  IsIP: [[undefined], [4], ['6']],
  IsISBN: [[undefined], [10]],
  IsISSN: [[undefined], [{ require_hyphen: true }]],
  IsUUID: [[undefined], ['4'], [1], ['all'], [['1', '4']]],
  IsIdentityCard: [['ES']],
  IsMACAddress: [[undefined], [{ no_separators: true }]],
  IsMobilePhone: [
    [undefined, undefined],
    ['es-ES', { strictMode: true }],
  ],
  IsNumberString: [[undefined], [{ no_symbols: true }]],
  IsPassportNumber: [['US']],
  IsPhoneNumber: [[undefined], ['ES'], ['US']],
  IsPostalCode: [['US'], ['any']],
  IsRgbColor: [[undefined], [false]],
  IsStrongPassword: [[undefined], [{ minSymbols: 0 }]],
  IsTaxId: [[undefined], ['es-ES']],
};

const TEXTS =
  `a A ab abc año 1 0 80 +80 1.5 -91 1,2 1,2,3 true red Low ❤️ 😀 ａ ａb $5 #fff 0o7 ES ESP 724 EUR es en-US 12345
  a@b.co año@example.com a@localhost example.com http://localhost ftp://example.com https://example.com/a 2024 2023-02-30
  2024-01-02T03:04:05Z 23:59 2359 24:00 127.0.0.1 ::1 fe80::1%eth0 YQ== YQ MFRGG=== {} {"a":1} .. a.b.c 1.2.3 text/plain
  3f2504e0-4f89-41d3-9a0c-0305e82c3301 11111111-1111-0111-1111-111111111111 507f1f77bcf86cd799439011 Pass!word1 Password1
  0x7f1f77bcf86cd799439011 4111111111111111 9999999999999995 4006381333931 0306406152 0378-5955 03785955 US0378331005
  USRC17607839 GB82WEST12345698765432 DEUTDEFF 99999999R 123456789 01-1234567 +34612345678 612345678 Europe/Madrid
  d41d8cd98f00b204e9800998ecf8427e 01:02:03:04:05:ab 0102030405ab rgb(1,2,3) rgb(1%,2%,3%) hsl(1,2%,3%) data:,a
  1BoatSLRHtKNngkdXEeobR76b53LETtpyT 0x52908400098527886E0F7030069857D2E4169EE7 -Mabcdefghijklmnopqr
  magnet:?xt=urn:btih:06E2A9683BF4DA92C73A661AC56F0ECC9C63C5B4`.split(/\s+/);

const SHARED = { id: 1 };

export const VALUES: unknown[] = [
  ...TEXTS,
  ...[undefined, null, '', ' ', ' a ', ' +34612345678', 'call +34612345678', 'Pass word1', true, false],
  ...[0, 1, 2, -1, 0.5, 1.25, 91, 181, 2 ** 53, NaN, Infinity, new Date(0), new Date(9), new Date(NaN)],
  ...[[], ['a'], ['a', 'a'], [1, 2], [null], [['a']], [{ id: 1 }, { id: 1 }], [SHARED, SHARED], new Set(['a'])],
  ...[{}, { a: null }, { a: 1, b: null }, { a: 1 }],
];
