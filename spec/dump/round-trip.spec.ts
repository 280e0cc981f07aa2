import fc from 'fast-check';
import { Model, Secret, ValidatedModel, anyOf, decorate, discriminated, dumpJson, each, isBigInt } from 'classvalid';
import { isBoolean, isBytes, isDateObject, isDict, isEnum, isIn, isInteger, isList, isNumber } from 'classvalid';
import { isSecret, isString, mapOf, nested, nullable, parseJson, recordOf, setOf, toSnake, tupleOf } from 'classvalid';

/** A chain, and the values that a field with it may hold. */
interface Kind {
  readonly chain: any[];
  readonly values: fc.Arbitrary<unknown>;
}

const kind = (values: fc.Arbitrary<unknown>, ...chain: unknown[]): Kind => ({ chain, values });

const few = { maxLength: 3 };
const rawText = fc.string({ unit: 'binary', maxLength: 6 });
// A parsed value is trimmed, and JSON has no -0.
const text = rawText.map((value) => value.trim());
const numbers = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const bytes = fc.uint8Array(few);
const keys = fc.oneof(rawText, fc.constantFrom('__proto__', 'constructor', 'toJSON', '0'));
const dates = fc.date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
const recordsOf = (values: fc.Arbitrary<unknown>) => fc.array(fc.tuple(keys, values), few).map(Object.fromEntries);
const json = fc.oneof(text, numbers, fc.boolean(), fc.constant(null), fc.array(text, few), recordsOf(numbers));

const KEY_KINDS = [
  kind(text, isString()),
  kind(numbers, isNumber()),
  kind(fc.maxSafeInteger(), isInteger()),
  kind(fc.boolean(), isBoolean()),
  kind(fc.bigInt(), isBigInt()),
  kind(dates, isDateObject()),
  kind(fc.constantFrom('a', 2, true), isIn(['a', 2, true])),
  kind(fc.constantFrom(1, 2), isEnum({ 1: 'Low', 2: 'High', Low: 1, High: 2 })),
  kind(fc.tuple(fc.integer(), fc.bigInt()), tupleOf(isInteger(), isBigInt())),
  kind(fc.oneof(fc.integer(), fc.boolean()), anyOf(isInteger(), isBoolean())),
];

const LEAVES = [
  ...KEY_KINDS,
  kind(bytes, isBytes()),
  kind(
    rawText.map((value) => new Secret(value)),
    isSecret(),
  ),
  kind(
    bytes.map((value) => new Secret(value)),
    isSecret(),
    isBytes(),
  ),
  kind(fc.array(json, few), isList()),
  kind(recordsOf(json), isDict()),
];

/** A new class with a field of each kind, under aliases. */
function modelOf(fields: Kind[], guarded = false) {
  const names = fields.map((_, index) => `fieldNo${index}`);
  const model: any = Model({ aliasGenerator: toSnake })(guarded ? class extends ValidatedModel {} : class {});
  decorate(model, Object.fromEntries(fields.map(({ chain }, index) => [names[index], chain])));
  const values = fc
    .record(Object.fromEntries(fields.map(({ values }, index) => [names[index], values])), { requiredKeys: [] })
    .map((state) => Object.assign(new model(), state));
  return { model, values };
}

function taggedOf(first: Kind, second: Kind): Kind {
  const [a, b] = [modelOf([first]), modelOf([second])];
  const tagged = (values: fc.Arbitrary<object>, tag: unknown) => values.map((value) => Object.assign(value, { tag }));
  const values = fc.oneof(tagged(a.values, 'a'), tagged(b.values, 2));
  return kind(values, discriminated('tag', { a: () => a.model, 2: () => b.model }));
}

function mapKind(key: Kind | undefined, { chain, values }: Kind): Kind {
  const selector = ([name]: unknown[]) => (name instanceof Date ? name.getTime() : name);
  const pairs = fc.uniqueArray(fc.tuple(key?.values ?? keys, values), { ...few, selector });
  return kind(
    pairs.map((entries) => new Map(entries)),
    mapOf(...chain, { keys: key?.chain }),
  );
}

const { anyKind } = fc.letrec<{ anyKind: Kind }>((tie) => {
  const inner = tie('anyKind');
  return {
    anyKind: fc.oneof(
      { maxDepth: 3 },
      { arbitrary: fc.constantFrom(...LEAVES), weight: 4 },
      inner.map(({ chain, values }) => kind(fc.option(values), ...chain, nullable())),
      inner.map(({ chain, values }) => kind(fc.array(values, few), each(...chain))),
      inner.map(({ chain, values }) =>
        kind(
          fc.array(values, few).map((list) => new Set(list)),
          setOf(...chain),
        ),
      ),
      inner.map(({ chain, values }) => kind(recordsOf(values), recordOf(...chain))),
      inner.map(({ chain, values }) =>
        kind(fc.oneof(fc.boolean(), fc.array(values, few)), anyOf(isBoolean(), each(...chain))),
      ),
      fc.tuple(fc.constantFrom(undefined, ...KEY_KINDS), inner).map(([key, value]) => mapKind(key, value)),
      fc.tuple(inner, inner).map(([a, b]) => kind(fc.tuple(a.values, b.values), tupleOf(a.chain, b.chain))),
      fc.tuple(inner, inner).map(([a, b]) => taggedOf(a, b)),
      fc.tuple(fc.array(inner, few), fc.boolean()).map(([fields, guarded]) => {
        const { model, values } = modelOf(fields, guarded);
        return kind(
          values,
          nested(() => model),
        );
      }),
    ),
  };
});

/** Shows jest what it cannot see or would ignore: the inside of a secret, and the class of each object. */
function opened(value: any): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Secret) return ['secret', opened(value.reveal())];
  const type = Object.getPrototypeOf(value).constructor;
  if (value instanceof Date) return [type, value.getTime()];
  if (value instanceof Map) return [type, new Set([...value].map(opened))];
  if (Symbol.iterator in value) return [type, [...value].map(opened)];
  return [type, new Map(Object.entries(value).map(([key, part]) => [key, opened(part)]))];
}

it('parseJson reads back what dumpJson writes with roundTrip, for every type and nesting', () => {
  const instances = fc.array(anyKind, { minLength: 1, maxLength: 4 }).chain((fields) => modelOf(fields).values);
  fc.assert(
    fc.property(instances, (instance) => {
      const stored = dumpJson(instance, { roundTrip: true });
      expect(opened(parseJson(instance.constructor, stored))).toEqual(opened(instance));
    }),
    { seed: 7, numRuns: 200 },
  );
});
