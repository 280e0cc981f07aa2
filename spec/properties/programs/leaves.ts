import { wrapped, type Source, type Value } from './program';

export interface Leaf {
  source: Source;
  designType: Source;
  /** The first passes, and the others lie on either side of the rules. */
  values: Value[];
}

const leaf = (source: Source, designType: Source, ...values: Value[]): Leaf => ({ source, designType, values });
const DATE = wrapped('new Date(1e12)');

export const URL_LEAF = leaf('v.isUrl()', 'String', 'https://example.com/a', 'nope', 'ftp://example.com');
export const TAGGED_TEXT = leaf('v.isRequired(), v.isString()', 'String', '<b>a</b>', 'a', '<b></b>');
export const PEER = leaf('v.isInteger()', 'Number', 1, 2, 1, 2, 3);

/** Rules for one primitive or Date, which give the same verdict when they are called as plain functions. */
export const SCALARS = [
  leaf('v.isString()', 'String', 'a', '', ' b ', '\u00a0c', 5),
  leaf('v.isBoolean()', 'Boolean', false, true, 'true', 'off'),
  leaf('v.isInteger()', 'Number', 7, 0, '7', 1.5, '12.0', 2 ** 53),
  leaf('v.isNumber()', 'Number', 2.5, '1e3', ' 4 ', '0x10', wrapped('NaN'), wrapped('-0')),
  leaf('v.isInteger(), v.minValue(0), v.lessThan(10), v.multipleOf(2)', 'Number', 6, 0, 3, 12, -6),
  leaf('v.isPositive(), v.maxValue(2.5), v.maxDecimals(1)', 'Number', 2.5, 0, 0.15, 2.6),
  leaf('v.minLength(2), v.maxLength(3)', 'String', 'ab', '😀', '😀😀😀', 'abcd', ' a '),
  leaf("v.matchesRegex(/^[a-c]+$/g), v.startsWith('a', 'Not {prefix} in {field}')", 'String', 'abc', 'abd', 'ba'),
  leaf("v.isIn(['a', 'b', ''])", 'String', 'a', '', 'c'),
  leaf("v.isIn([1, 'a', true]), v.isNotIn(['a'])", 'Object', 1, 'a', '1', true),
  leaf('v.isEnum({ Low: 1, High: 2.5 })', 'Number', 1, '2.5', 'Low'),
  leaf("v.isString(), v.not(v.equals('a'))", 'String', 'b', 'a'),
  leaf('v.isEmail()', 'String', 'ann@example.com', 'nope', ' Bo@Example.com'),
  leaf('v.isUuid()', 'String', '123e4567-e89b-42d3-a456-426614174000', '123e4567'),
  leaf('v.isDate()', 'String', '2024-02-29', '2023-02-29', '2023'),
  leaf('v.isDateTime()', 'String', '2024-01-01t00:00:00z', '2016-12-31T23:59:60Z', '2024-01-01T24:00:00Z'),
  leaf('v.isDateObject()', 'Date', '2024-02-29T10:00:00Z', '2024-02-29', '2024-02-29T10:00:00.5+01:00', DATE, 'soon'),
  leaf("v.isDateObject(), v.minDate('2020-01-01')", 'Date', '2024-02-29T10:00:00Z', '2024-02-30T10:00:00Z', DATE),
  leaf('v.isBigInt()', 'BigInt', '90071992547409930', 5, '1.5', wrapped('3n')),
  URL_LEAF,
];

export const SECRETS = [
  leaf('v.isSecret()', 'Object', ' hush ', '', 5, wrapped("new v.Secret('hush')")),
  leaf('v.isSecret(), v.minLength(3)', 'v.Secret', 'hush', 'ab'),
  leaf('v.isSecret(), v.isBytes()', 'v.Secret', 'aGk=', '!'),
];

export const FREE_FORM = [
  leaf('v.isDict()', 'Object', { a: ' b ' }, {}, { a: [{ b: null }] }, []),
  leaf('v.isList(), v.maxItems(2), v.uniqueItems()', 'Array', [1], [1, 1], [{ a: 1 }, { a: 1 }], [' a ', 2, 3], 'a'),
  leaf('v.isBytes()', 'Uint8Array', 'aGk=', '', '!', wrapped('new Uint8Array([1])')),
  leaf('v.isInstance(URL)', 'URL', wrapped("new URL('https://example.com')"), 'https://example.com'),
  leaf('v.isNotEmpty()', 'Object', 'a', ' ', [], { a: 1 }, 0),
];

// They name only `peer`, which is never transformed: a rule that read a transformed sibling would rightly judge a parsed
// instance otherwise than its input.
export const WITH_PEER = [
  leaf("v.isInteger(), v.sameAs('peer')", 'Number', 1, 2),
  leaf("v.isNumber(), v.differentFrom('peer'), v.greaterThanField('peer')", 'Number', 5, 2, 0),
  leaf("v.requiredIf('peer', 2), v.isString()", 'String', 'a', '', null),
  leaf("v.forbiddenIf('peer', 3), v.isString()", 'String', 'a', null),
  leaf("v.requiredWhen(h.noted('requiredWhen', ({ peer }) => peer === 3)), v.isString()", 'String', 'a', ''),
];

export const TRANSFORM = "v.transform(h.noted('transform', (value) => value))";

export const WITH_FUNCTIONS = [
  leaf("v.isString(), v.custom(h.rule((text) => text !== 'a'))", 'String', 'b', 'a'),
  leaf("v.isString(), v.not(v.custom(h.rule((text) => text === 'a')))", 'String', 'b', 'a'),
  leaf('v.isInteger(), v.safe(v.custom(h.rule((count) => count !== 2 || h.fail())))', 'Number', 1, 2),
  leaf(
    "v.defineRule({ code: 'odd', message: 'Is even', type: 'integer', test: h.rule((n) => n % 2 === 1) })",
    'Number',
    1,
    2,
  ),
  leaf("v.isString(), v.transform(h.noted('transform', (text) => `#${text}`))", 'String', 'a', ' b'),
  leaf(
    "v.minLength(2), v.transform(h.noted('transform', (text) => text.length), v.maxValue(3))",
    'Number',
    'ab',
    'abcd',
    2,
  ),
  leaf(
    "v.isDate(), v.transform(h.noted('transform', (text) => new Date(text)), v.isDateObject())",
    'Date',
    '2024-02-29',
    DATE,
  ),
];

export const THROWING = leaf(
  "v.isString(), v.custom(h.rule((text) => text !== 'a' || h.fail()))",
  'String',
  'b',
  'b',
  'a',
);

export const ASYNC = [
  leaf("v.isString(), v.customAsync(h.slow(1, h.rule((text) => text !== 'a')))", 'String', 'b', 'a'),
  leaf('v.isInteger(), v.customAsync(h.slow(9, h.rule((count) => count !== 2))), v.maxValue(5)', 'Number', 1, 2, 6),
  leaf("v.customAsync(h.slow(3, h.rule((text) => text !== 'a'))), v.isEmail()", 'String', 'bo@example.com', 'a', 'b'),
];

/** Spellings that people paste, whose reading has been corrected since the first release. */
export const SPELLINGS = [
  leaf('v.isInteger(), v.minValue(1)', 'Number', 12, '12.000', '1234.000', '1,5'),
  leaf('v.isRequired(), v.maxLength(9)', 'String', 'a', '\u200b'),
  leaf('v.isPhone()', 'String', '+47 22 12 34 56', '+47\u00a022\u00a012\u00a034\u00a056', '12'),
  leaf("v.isDateObject(), v.maxDate('2999-01-01')", 'Date', '2024-03-01T10:00:00Z', '2024-03-01T10:00'),
];

/** Rules of the other entries, and values whose reading has been corrected since the last release. */
export const OTHER_ENTRIES = [
  leaf('v.formats.isBic()', 'String', 'DEUTDEFF', 'deut', 5),
  leaf("v.formats.isAlpha({ locale: 'es-ES' }), v.formats.isLowercase()", 'String', 'año', 'Año', 'a1'),
  leaf("v.formats.isPostalCode('ES')", 'String', '28001', '2800'),
  leaf('v.bridge.fromDecorator(v.cv.IsMongoId())', 'String', '507f1f77bcf86cd799439011', 'a'),
  leaf('v.isNumber(), v.minValue(1)', 'Number', 12, '90071992547409930', '9007199254740991', '9007199254740993.5'),
  leaf("v.isDateObject('No date')", 'Date', '2024-03-01', '2024-02-29 10:00:00+0100', '2024-02-29 10:00:00'),
  leaf(
    "v.isDateObject({ timeZone: 'Europe/Madrid' }), v.minDate('2030-01-01')",
    'Date',
    '2031-01-01',
    '2030-01-01',
    '2029-12-31',
  ),
];

const ALL = [
  OTHER_ENTRIES,
  SCALARS,
  SECRETS,
  FREE_FORM,
  WITH_PEER,
  WITH_FUNCTIONS,
  ASYNC,
  SPELLINGS,
  THROWING,
  TAGGED_TEXT,
].flat();

/** The leaf that gives a value its type. Rules such as `isRequired()` alone have none. */
export const leafOf = (source: Source | undefined) => ALL.find((each) => each.source === source);
