import fc from 'fast-check';

// Types, each with its source, a test for its values that owes nothing to the library, and rules that prove it.

export interface Shape {
  readonly type: string;
  readonly has: (value: unknown) => boolean;
  /** Input for the rules. */
  readonly input: fc.Arbitrary<unknown>;
  readonly rules: fc.Arbitrary<string[]>;
}

const JUNK = fc.constantFrom<unknown>(
  null,
  undefined,
  '',
  'a',
  'z',
  '7',
  0,
  1,
  7.5,
  true,
  [],
  [null],
  [7],
  {},
  { name: 7 },
  [[7, 7]],
);

// prettier-ignore
const STRAY_RULES = fc.constantFrom(
  'v.nullable()', 'v.isRequired()', 'v.isDefined()', 'v.notNull()', 'v.isString()', 'v.isNumber()', 'v.isList()',
  'v.isDict()', 'v.minItems(0)', 'v.minValue(0)', 'v.isSecret()', 'v.each(v.isString())', 'v.setOf(v.isNumber())',
  'v.anyOf(v.isString(), v.isNumber())', 'v.anyOf(v.isDateObject(), v.nullable())', 'v.nested(() => Item)',
  "v.when({ other: 'x' }, v.isBigInt())", "v.when({ other: 'x' }, v.transform(() => 7))", 'v.transform(() => null)',
  'v.transform(() => undefined)', "v.transform(() => 'a')", 'v.not(v.isBoolean())',
);

/** The rules as they are, or with a slip of the kind that people make. */
export const withSlips = (rules: fc.Arbitrary<string[]>): fc.Arbitrary<string[]> =>
  fc.tuple(rules, fc.nat(11), fc.nat(), STRAY_RULES).map(([sound, slip, place, stray]) => {
    const at = place % sound.length;
    if (slip === 0) return sound.toSpliced(at, 1, stray);
    if (slip === 1) return sound.toSpliced(at, 0, stray);
    if (slip === 2) return [...sound, stray];
    return slip === 3 ? sound.with(at, `v.when({ other: 'x' }, ${sound[at]})`) : sound;
  });

export const orJunk = (input: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> =>
  fc.oneof({ arbitrary: input, weight: 3 }, JUNK);

const leaf = (type: string, has: Shape['has'], inputs: unknown[], ...chains: string[][]): Shape => ({
  type,
  has,
  input: fc.constantFrom(...inputs),
  rules: fc.constantFrom(...chains),
});

const isText = (value: any) => typeof value === 'string';
const isRecord = (value: any) => !!value && Object.getPrototypeOf(value) === Object.prototype;

// prettier-ignore
const LEAVES = [
  leaf('string', isText, ['a', 'text'], ['v.isString()'], ['v.maxLength(9)']),
  leaf('number', (value) => typeof value === 'number', [1, '12'], ['v.isNumber()'], ['v.minValue(0)'],
    ['v.isString()', 'v.transform((text: string) => text.length)']),
  leaf('boolean', (value) => typeof value === 'boolean', [true, 'false'], ['v.isBoolean()']),
  leaf('bigint', (value) => typeof value === 'bigint', [1, '12'], ['v.isBigInt()'], ['v.isBigInt()', 'v.minValue(0)']),
  leaf('Date', (value) => value instanceof Date, ['2020-01-01'], ['v.isDateObject()'], ['v.isPastDate()']),
  leaf("'a' | 'b'", (value) => value === 'a' || value === 'b', ['a', 'b'], ["v.isIn(['a', 'b'])"], ["v.equals('a')"]),
  leaf('Level', (value) => value === 0 || value === 1, [0, 1, 2], ['v.isEnum(Level)'], ['v.isInteger()']),
  leaf('Item', (value: any) => isText(value?.name), [{ name: 'a' }], ['v.nested(() => Item)']),
  leaf('{ name?: string }', (value: any) => typeof value === 'object' && !!value && (value.name === undefined || isText(value.name)),
    [{ name: 'a' }], ['v.recordOf(v.isString())'], ['v.isDict()']),
];

const around = (write: (...chains: string[]) => string, ...parts: Shape[]): Shape['rules'] =>
  fc.tuple(...parts.map(({ rules }) => withSlips(rules))).map((chains) => [write(...chains.map((c) => c.join(', ')))]);

const listOf = ({ input }: Shape) => fc.array(orJunk(input), { maxLength: 2 });

const COMPOUNDS: ((first: Shape, second: Shape) => Shape)[] = [
  (part) => ({
    ...part,
    type: `${part.type} | null`,
    has: (value) => value === null || part.has(value),
    rules: part.rules.map((rules) => ['v.nullable()', ...rules]),
  }),
  (part) => ({
    type: `(${part.type})[]`,
    has: (value) => Array.isArray(value) && [...value].every(part.has),
    input: listOf(part),
    rules: around((rules) => `v.each(${rules})`, part),
  }),
  (part) => ({
    type: `Set<${part.type}>`,
    has: (value) => value instanceof Set && [...value].every(part.has),
    input: listOf(part),
    rules: around((rules) => `v.setOf(${rules})`, part),
  }),
  (part) => ({
    type: `Record<string, ${part.type}>`,
    has: (value: any) => isRecord(value) && Object.values(value).every(part.has),
    input: orJunk(part.input).map((key) => ({ key })),
    rules: around((rules) => `v.recordOf(${rules})`, part),
  }),
  (part) => ({
    type: `Map<string, ${part.type}>`,
    has: (value) => value instanceof Map && [...value].every(([key, held]) => isText(key) && part.has(held)),
    input: fc.tuple(fc.tuple(orJunk(fc.constant('key')), orJunk(part.input))),
    rules: fc
      .constantFrom('', ', { keys: v.isString() }')
      .chain((keys) => around((rules) => `v.mapOf(${rules}${keys})`, part)),
  }),
  (first, second) => ({
    type: `[${first.type}, ${second.type}]`,
    has: (value) => Array.isArray(value) && value.length === 2 && first.has(value[0]) && second.has(value[1]),
    input: fc.tuple(orJunk(first.input), orJunk(second.input)),
    rules: around((one, two) => `v.tupleOf([${one}], [${two}])`, first, second),
  }),
  (first, second) => ({
    type: `${first.type} | ${second.type}`,
    has: (value) => first.has(value) || second.has(value),
    input: fc.oneof(first.input, second.input),
    rules: around((one, two) => `v.anyOf([${one}], [${two}])`, first, second),
  }),
];

export function shapes(depth: number): fc.Arbitrary<Shape> {
  if (depth === 0) return fc.constantFrom(...LEAVES);
  const compound = fc
    .tuple(fc.constantFrom(...COMPOUNDS), shapes(depth - 1), shapes(depth - 1))
    .map(([combine, first, second]) => combine(first, second));
  return fc.oneof(shapes(0), { arbitrary: compound, weight: 2 });
}
