import {
  anyOf,
  customAsync,
  discriminated,
  each,
  isBoolean,
  isDateObject,
  isDict,
  isInteger,
  isNumber,
  isRequired,
  isString,
  mapOf,
  minLength,
  minValue,
  nested,
  not,
  nullable,
  parse,
  recordOf,
  safeParse,
  safeParseAsync,
  setOf,
  startsWith,
  transform,
  tupleOf,
  uniqueItems,
} from 'classvalid';
import { boxOf, codesOf, instanceOf, parseCodes, validateCodes } from '../support/issue-codes';

const Item = boxOf(isRequired(), isNumber());
const item = nested(() => Item);

describe('nested', () => {
  it.each([[[]], ['a'], [1], [new Date(0)], [new Map()]])('refuses %p', (value) => {
    expect(parseCodes(boxOf(item), { value })).toEqual(['value type']);
    expect(validateCodes(instanceOf(boxOf(item), { value }))).toEqual(['value type']);
  });

  it('passes an absent value', () => {
    expect(parse(boxOf(item), { value: null })).toEqual({ value: null });
  });

  it('hands the rules after it an instance that has passed', () => {
    const test = jest.fn((value) => value instanceof Item);
    expect([{}, { value: 1 }].map((value) => parseCodes(boxOf(item, test), { value }))).toEqual([
      ['value.value required'],
      [],
    ]);
    expect(test).toHaveBeenCalledTimes(1);
  });
});

describe('each', () => {
  it('checks every element, each up to its first failure', () => {
    expect(parseCodes(each(minLength(2), startsWith('a')), ['b', 'ab', 'bb', 1])).toEqual([
      '0 min_length',
      '2 starts_with',
      '3 type',
    ]);
  });

  it.each([['ab'], [{ 0: 'a', length: 1 }], [new Set(['a'])]])('refuses %p', (value) => {
    expect(parseCodes(each(isString()), value)).toEqual(['_root type']);
  });

  it('demands each element, unless its chain holds nullable()', () => {
    expect(parseCodes(each(item), [null, undefined, []])).toEqual(['0 required', '1 required', '2 type']);
    expect(parseCodes(each(), new Array(1))).toEqual(['0 required']);
    expect(parse(each(nullable(), isString()), [null, 'a'])).toEqual([null, 'a']);
  });

  it('nests freely', () => {
    const grid = each(each(recordOf(tupleOf(isString(), item))));
    expect(parseCodes(grid, [[], [{ k: ['a', {}] }, 1], 1])).toEqual(['1.0.k.1.value required', '1.1 type', '2 type']);
  });

  it('lets rules on the whole array see the converted elements', () => {
    expect(parseCodes([uniqueItems(), each(isString())], ['a', ' a '])).toEqual(['_root unique_items']);
    const either = each(anyOf(isNumber(), isBoolean()));
    expect(parseCodes([uniqueItems(), either], ['1', '01'], { coerce: true })).toEqual(['_root unique_items']);
  });
});

describe('setOf', () => {
  it('builds a Set from an array or a Set', () => {
    expect(parse(setOf(isString()), ['a', ' a ', 'b'])).toEqual(new Set(['a', 'b']));
    expect(parse(setOf(transform(Number)), new Set(['1', '01']))).toEqual(new Set([1]));
    expect(parseCodes(setOf(), 'ab')).toEqual(['_root type']);
  });

  it('points into the input, repeats included', () => {
    expect(parseCodes(setOf(isString()), ['a', 'a', 1])).toEqual(['2 type']);
  });

  it('wants a Set in validate', () => {
    const codes = (value: unknown) => validateCodes(instanceOf(boxOf(setOf(isString())), { value }));
    expect([codes(new Set(['a', 1])), codes(['a'])]).toEqual([['value.1 type'], ['value type']]);
  });
});

describe('recordOf', () => {
  it('checks every value, and trims no key', () => {
    expect(parseCodes(recordOf(isInteger()), { a: 'x', b: 1, c: null })).toEqual(['a type', 'c required']);
    expect(parse(recordOf(isString(), transform(Number)), { ' a ': ' 1 ' })).toEqual({ ' a ': 1 });
  });

  it.each([[[]], [new Map()], [new Item()]])('refuses %p', (value) => {
    expect(parseCodes(recordOf(), value)).toEqual(['_root type']);
  });

  it('checks keys as what they spell, in validate too', () => {
    const Box = boxOf(recordOf(isString(), { keys: [isInteger(), minValue(1)] }));
    const data = { value: { 0: 'a', 1: 'a', x: 'a' } };
    expect(parseCodes(Box, data)).toEqual(['value.0 min_value', 'value.x type']);
    expect(validateCodes(instanceOf(Box, data))).toEqual(['value.0 min_value', 'value.x type']);
  });

  it('keeps __proto__ as a key like any other', () => {
    const record = parse(recordOf(isDict()), JSON.parse('{"__proto__":{"a":1}}'));
    expect(Object.entries(record)).toEqual([['__proto__', { a: 1 }]]);
    expect(Object.getPrototypeOf(record)).toBe(Object.prototype);
  });
});

describe('mapOf', () => {
  const byId = mapOf(isString(), { keys: isInteger() });

  it.each([[{ 1: ' a ' }], [[[1, 'a']]], [new Map([[1, 'a']])]])('builds a Map from %p', (value) => {
    expect(parse(byId, value)).toEqual(new Map([[1, 'a']]));
  });

  it.each([['a'], [[1]], [[[1, 'a', 2]]], [new Set()]])('refuses %p', (value) => {
    expect(parseCodes(byId, value)).toEqual(['_root type']);
  });

  it('reports at the key as it was sent', () => {
    expect(parseCodes(byId, { '01': 1, x: 'a' })).toEqual(['01 type', 'x type']);
  });

  it('refuses keys that are read as one, which would lose a value', () => {
    expect(parseCodes(byId, { 1: 'a', '01': 'b' })).toEqual(['01 duplicate_key']);
    const byDate = mapOf({ keys: isDateObject() });
    expect(parseCodes(byDate, { '2024-01-01': 1, '2024-01-01T00:00:00Z': 2 })).toEqual([
      '2024-01-01T00:00:00Z duplicate_key',
    ]);
    const lower = mapOf({ keys: transform((key) => key.toLowerCase()) });
    expect(parseCodes(lower, { a: 1, A: 2 })).toEqual(['A duplicate_key']);
  });

  it('takes any key if it has no rules for them', () => {
    expect(parse(mapOf(), [[new Date(NaN), 1]]).size).toBe(1);
  });

  it('wants a Map with typed keys in validate', () => {
    const codes = (value: unknown) => validateCodes(instanceOf(boxOf(byId), { value }));
    expect([new Map([[1, 'a']]), new Map([['1', 'a']]), {}].map(codes)).toEqual([[], ['value.1 type'], ['value type']]);
  });
});

describe('tupleOf', () => {
  const pair = tupleOf([isString(), minLength(2)], [nullable(), isDateObject()]);

  it('converts and checks each element by its own chain', () => {
    expect(parse(pair, [' ab ', '1970-01-01'])).toEqual(['ab', new Date(0)]);
    expect(parse(pair, ['ab', null])).toEqual(['ab', null]);
    expect(parseCodes(pair, [null, 1])).toEqual(['0 required', '1 type']);
  });

  it('demands an array of its length', () => {
    expect([['ab'], ['ab', null, 1], 'ab'].flatMap((value) => parseCodes(pair, value))).toEqual([
      '_root tuple_of',
      '_root tuple_of',
      '_root type',
    ]);
  });
});

describe('a structure rule', () => {
  it.each([
    nested(() => Item, 'Mine'),
    each(isString(), 'Mine'),
    setOf(isString(), { message: () => 'Mine' }),
    recordOf(isString(), 'Mine'),
    mapOf(isString(), { keys: isString(), message: 'Mine' }),
    tupleOf(isString(), 'Mine'),
    anyOf(isString(), 'Mine'),
    discriminated('kind', { item: () => Item }, 'Mine'),
  ])('takes a message for its own failure: %#', (rule) => {
    expect(safeParse(rule, 1).error?.validations).toEqual({ _root: 'Mine' });
  });

  it('can be called on its own, and then converts nothing', async () => {
    expect([[{ value: 1 }], [{}], 'a', null].map((value) => each(item)(value))).toEqual([true, false, false, true]);
    expect(setOf(isString())(['a'])).toBe(false);
    expect(await each(customAsync(async (value) => value === 1))([1, 2])).toBe(false);
  });
});

describe('a structure after a rule for another type', () => {
  it('still checks its own type', () => {
    expect(parseCodes(boxOf(isString(), each(isString())), { value: 'abc' })).toEqual(['value type']);
  });
});

it('an async rule for the keys of a record makes a wrapper around it async', async () => {
  const rule = not(recordOf(isNumber(), { keys: customAsync(async (key) => key === 'a') }));
  expect(codesOf(await safeParseAsync(boxOf(rule), { value: { a: 1 } }))).toEqual(['value not']);
});
