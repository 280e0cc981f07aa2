import fc from 'fast-check';
import * as v from '../../lib';

/** Rules, and JSON values that come near to passing them. */
export interface Kind {
  label: string;
  rules: any[];
  values: fc.Arbitrary<unknown>;
  /** Passes the rules. */
  good?: unknown;
}

export interface ModelKind extends Kind {
  model: any;
}

interface Recipe {
  leaves: fc.Arbitrary<Kind>;
  /** Makes classes whose fields are of these kinds. */
  models: (inner: fc.Arbitrary<Kind>) => fc.Arbitrary<ModelKind>;
  /** Uses only structures that JSON Schema can express in full. */
  exact?: boolean;
}

export const mostly = (usual: fc.Arbitrary<unknown>, rare: fc.Arbitrary<unknown>, weight = 9) =>
  fc.oneof({ arbitrary: usual, weight }, { arbitrary: rare, weight: 1 });

// Canonical: there is nothing to trim, and no text that a Date would be built from but a full date-time.
export const STRAYS = fc.constantFrom<unknown>(
  null,
  null,
  '',
  'a',
  'a b',
  '😀',
  0,
  -1,
  2.5,
  7,
  true,
  [],
  ['a'],
  {},
  { z: 1 },
);

/** The first value passes, and the others lie on either side of the rules. */
export const leaf = (rules: any[], ...values: unknown[]): Kind => ({
  label: rules
    .map((rule) => rule.code + JSON.stringify(rule.params, (_, p) => (typeof p === 'bigint' ? `${p}` : p)))
    .join(),
  rules,
  values: mostly(fc.constant(values[0]), fc.constantFrom(...values), 1),
  good: values[0],
});

export const EXPRESSIBLE = [
  leaf([], 'a', 1, [null], { a: null }),
  leaf([v.isString()], 'a', ''),
  leaf([v.isBoolean()], false, 'true'),
  leaf([v.minLength(2), v.lengthBetween(1, 3), v.maxLength(4)], 'ab', '😀', '😀😀😀', 'abcd'),
  leaf([v.startsWith('a.'), v.endsWith('$'), v.contains('+')], 'a.+$', 'ab+$', 'a.$', 'a.+'),
  leaf([v.matchesRegex(/^[a-c]+$/), v.noWhitespace()], 'abc', 'abd'),
  leaf([v.minWords(2)], 'a b', 'ab', 'a  b c'),
  leaf([v.isInteger(), v.minValue(0), v.lessThan(10), v.multipleOf(2), v.multipleOf(3)], 6, 0, 2, 3, 12, -6),
  leaf([v.isPositive(), v.minValue(-1), v.maxValue(2.5)], 2.5, 0, 0.1, 2.6),
  leaf([v.isNegative(), v.greaterThan(-3), v.maxDecimals(0)], -1, -3, -1.5, 0),
  leaf([v.isIn(['a', 'b', ''])], 'a', '', 'c'),
  leaf([v.isIn([1, 'a', true, null]), v.isNotIn(['a'])], 1, 'a', '1', true),
  leaf([v.equals(7)], 7, '7'),
  leaf([v.isEnum({ Low: 1, High: 2.5 })], 1, 2.5, 'Low'),
  leaf([v.isString(), v.not(v.isIn(['a', null]))], 'b', 'a'),
  leaf([v.isUuid()], '123e4567-e89b-42d3-a456-426614174000', '123e4567'),
  leaf([v.isIp()], '10.0.0.1', '::1', '10.0.0.256'),
  leaf([v.isDate()], '2024-02-29', '2023-02-29', '2023'),
  leaf([v.isDateObject()], '2024-02-29T10:00:00Z', '2024-02-29T10:00:00.5+01:00', '2024-02-30T10:00:00Z'),
  leaf([v.isBigInt()], '90071992547409930', 5, '-1', '1.5'),
  leaf([v.isSecret(), v.minLength(3)], 'twelve chars', 'ab'),
  leaf([v.isList(), v.maxItems(2), v.uniqueItems()], [1], [1, 1], [{ a: 1 }, { a: 1 }], [1, 2, 3]),
  leaf([v.isDict(), v.minItems(1)], { a: 1 }, {}),
];

export const LOOSE = [
  { ...leaf([v.isEmail()], 'ann@example.com'), values: fc.emailAddress() },
  { ...leaf([v.isUrl()], 'https://example.com'), values: fc.webUrl() },
  leaf([v.isEmail({ rfc: true })], '"a b"@example.com', 'a@[10.0.0.1]'),
  leaf([v.isEmail({ international: true })], 'åsa@exämple.com'),
  leaf([v.isUuid({ version: 4 })], '123E4567-E89B-42D3-A456-426614174000'),
  leaf([v.isPhone()], '+47 (22) 12-34.56', '1234567'),
  leaf([v.isCreditCard()], '4111 1111 1111 1111', '4111111111111112'),
  leaf([v.isIsbn()], '0-8044-2957-X', '9780306406157'),
  leaf([v.isCountryCode()], 'no', 'ZZ'),
  leaf([v.isDate('%-d %b %Y')], '1 Jan 2024', '31 feb 2024'),
  leaf([v.isDateTime(), v.minDate('2020-01-01')], '2024-01-01t00:00:00z', '2016-12-31T23:59:60Z'),
  leaf([v.isTime()], '10:00:00+01:00', '23:59:60Z'),
  leaf([v.isDuration()], 'P1Y2M3DT4H', 'P2W'),
  leaf([v.isPastDate()], '2020-01-01', 'tomorrow'),
  leaf([v.isDateObject(), v.isFutureDate(), v.isNotIn(['2999-01-01T00:00:00Z'])], '2999-01-01T00:00:00Z'),
  leaf([v.isStrongPassword(), v.hasNoCommonPassword(['x'])], 'Abcdef1!', 'abcdefgh'),
  leaf([v.hasExtension(['png'])], 'a.PNG', 'a.gif'),
  leaf([v.matchesRegex(/^a.$/i)], 'AB', 'a😀'),
  leaf([v.matchesRegex(/^.{2}$/)], '😀', 'ab'),
  leaf([v.multipleOf(0.1), v.maxDecimals(1)], 0.3, 0.35),
  leaf([v.isBigInt(), v.minValue(5n)], '6', 6, '4', 4),
  leaf([v.isBytes()], 'aGk=', '', '!'),
  leaf([v.not(v.minLength(2))], 'a', 'ab', 5),
  leaf([v.isString(), v.when(() => false, v.isRequired(), v.minLength(5))], 'a', ''),
  leaf([v.custom((value) => value !== 'a'), v.sameAs('a')], 'b', 'a'),
  leaf([v.minLength(2), v.transform((text) => text.length, v.maxValue(3))], 'ab', 'abcd'),
  leaf([v.safe(v.isInteger()), v.cached(v.minValue(1))], 1, 0),
];

const labels = (kinds: Kind[]) => kinds.map(({ label }) => label).join(' | ');
export const near = ({ values }: Kind) => mostly(values, STRAYS, 14);
export const having = (kind: Kind, ...rules: any[]): Kind => ({
  ...kind,
  label: [...rules.map(({ code }) => code), kind.label].join(),
  rules: [...rules, ...kind.rules],
});
export const around = (name: string, inner: Kind[], rules: any[], values: fc.Arbitrary<unknown>): Kind => ({
  label: `${name}(${labels(inner)})`,
  rules,
  values,
});
const listOf = (kind: Kind) => fc.array(near(kind), { maxLength: 3 });
const keyed = (kind: Kind, ...keys: string[]) =>
  fc.dictionary(fc.constantFrom(...keys), near(kind), { maxKeys: 2, noNullPrototype: true });

export const PRESENCE = [
  [],
  [],
  [v.isRequired()],
  [v.isDefined()],
  [v.notNull()],
  [v.nullable()],
  [v.isDefined(), v.nullable()],
];

/** The leaves, inside every structure, up to this depth. */
export function kinds(depth: number, recipe: Recipe): fc.Arbitrary<Kind> {
  const { leaves, models, exact } = recipe;
  if (depth === 0) return leaves;
  const inner = kinds(depth - 1, recipe);
  const element = fc.tuple(inner, fc.constantFrom(...PRESENCE)).map(([kind, presence]) => having(kind, ...presence));
  // Bytes would read the other alternative's text as base64 with no padding, which is not their canonical form.
  const alternative = inner.filter(({ rules, label }) => rules.length > 0 && !label.includes('bytes'));
  const model = models(inner);
  const tagged = (tag: unknown, { values }: Kind) => values.map((value: any) => ({ ...value, tag }));
  const expressible = [
    element.map((e) => around('each', [e], [v.each(e.rules), v.maxItems(2)], listOf(e))),
    element.map((e) => around('set', [e], [v.setOf(e.rules)], listOf(e))),
    element.map((e) =>
      around('record', [e], [v.recordOf(e.rules, { keys: v.maxLength(2) })], keyed(e, 'a', 'b', 'abc')),
    ),
    element.map((e) => around('map', [e], [v.mapOf(e.rules), v.minItems(1)], keyed(e, 'a', '1'))),
    fc
      .tuple(element, element)
      .map(([a, b]) => around('tuple', [a, b], [v.tupleOf(a.rules, b.rules)], fc.tuple(near(a), near(b)))),
    fc
      .tuple(alternative, alternative)
      .map(([a, b]) => around('anyOf', [a, b], [v.anyOf(a.rules, b.rules)], fc.oneof(a.values, b.values))),
    model,
    fc.tuple(model, model).map(([a, b]) => {
      const values = mostly(fc.oneof(tagged('x', a), tagged(1, b), tagged('1', b)), fc.oneof(tagged('x', b), a.values));
      return around('tagged', [a, b], [v.discriminated('tag', { x: () => a.model, 1: () => b.model })], values);
    }),
  ];
  // A Map has minItems, or it would pass a stray [] as a list of no pairs, which is not its canonical form.
  const loose = [
    element.map((e) => around('unique', [e], [v.uniqueItems(), v.each(e.rules)], listOf(e))),
    element.map((e) => around('uniqueSet', [e], [v.setOf(e.rules), v.uniqueItems()], listOf(e))),
    element.map((e) =>
      around('intMap', [e], [v.mapOf(e.rules, { keys: v.isInteger() }), v.minItems(1)], keyed(e, '1', '-2', 'a')),
    ),
    inner.map((kind) => having(kind, v.isNotEmpty())),
  ];
  return mostly(leaves, fc.oneof(...expressible, ...(exact ? [] : loose)), 1) as fc.Arbitrary<Kind>;
}
