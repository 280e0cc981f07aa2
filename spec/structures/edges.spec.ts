import * as v from 'classvalid';
import { boxOf, instanceOf, parseCodes, validateCodes } from '../support/issue-codes';

const doubled = [v.isInteger(), v.transform((count: number) => count * 2)] as const;

describe('parse converts the parts of', () => {
  it.each([
    ['a record', v.recordOf(v.isString()), { a: ' x ' }, { a: 'x' }],
    ['a Map', v.mapOf(v.isString()), new Map([['a', ' x ']]), new Map([['a', 'x']])],
    ['a Map with a transform', v.mapOf(...doubled), { a: 1 }, new Map([['a', 2]])],
    ['a tuple with one transform', v.tupleOf(v.isString(), doubled), ['a', 1], ['a', 2]],
    ['a union whose alternative allows null', v.anyOf([v.nullable(), v.isBigInt()], v.isBoolean()), '1', 1n],
  ])('%s', (_, rule, input, output) => expect(v.parse(rule, input)).toStrictEqual(output));
});

describe('a Map from pairs', () => {
  it('needs every element to be a pair', () => {
    expect(parseCodes(v.mapOf(v.isInteger()), [['a', 1], ['b']])).toEqual(['_root type']);
  });

  it('refuses a key that comes twice', () => {
    expect(
      v.safeParse(v.mapOf(v.isInteger()), [
        ['a', 1],
        ['a', 2],
      ]).error?.validations,
    ).toEqual({
      a: 'Means the same as another key',
    });
  });
});

it("never trims a record's keys", () => {
  const Box = boxOf(v.recordOf(v.isInteger(), { keys: v.minLength(2) }));
  expect(validateCodes(instanceOf(Box, { value: { 'a ': 1, b: 1 } }))).toEqual(['value.b min_length']);
});

it.each([
  [v.tupleOf(v.isInteger(), v.isInteger()), 'Must have exactly 2 items'],
  [v.anyOf(v.isInteger(), v.isString()), 'Does not match any of the allowed forms'],
])('%# words its own failure', (rule, message) => {
  expect(v.safeParse(rule, [1]).error?.validations).toEqual({ _root: message });
});

it('a union reports a limit in place of "no match"', () => {
  const rule = v.anyOf(v.each(v.isInteger()), v.isString());
  expect(parseCodes(rule, [1, 2, 3], { limits: { maxItems: 2 } })).toEqual(['_root too_large']);
});

describe('a tagged union', () => {
  class Cat {
    @v.Validated(v.isString(), { alias: ['type', 'species'] }) kind?: string;
    @v.Validated(v.isInteger()) lives?: number;
  }
  class Kitten extends Cat {}
  @v.Model({ trim: false })
  class Stone {}
  const pet = v.discriminated('kind', { cat: () => Cat });

  it("finds its tag under any of the field's aliases", () => {
    expect(v.parse(pet, { species: 'cat' })).toEqual({ kind: 'cat' });
    expect(parseCodes(pet, { species: 'dog' })).toEqual(['species discriminated']);
  });

  it('trims the tag only for a member that trims', () => {
    expect(v.parse(pet, { type: ' cat ' })).toEqual({ kind: 'cat' });
    expect(parseCodes(v.discriminated('kind', { stone: () => Stone }), { kind: ' stone ' })).toEqual([
      'kind discriminated',
    ]);
  });

  it('takes an instance of a subclass that holds no tag', () => {
    expect(parseCodes(pet, instanceOf(Kitten, { lives: 0.5 }))).toEqual(['lives type']);
  });

  it('refuses an instance that holds a wrong tag', () => {
    expect(parseCodes(pet, instanceOf(Cat, { kind: 'dog' }))).toEqual(['kind discriminated']);
  });
});

it.each([
  [v.discriminated(1 as any, { a: () => Object }), 'the name of the tag field'],
  [v.discriminated('__proto__', { a: () => Object }), 'the name of the tag field'],
  [v.anyOf(v.isString(), []), 'for each alternative'],
])('mistake %# in a union is a TypeError', (rule, advice) => {
  expect(() => v.parse(rule, {})).toThrow(advice);
});

describe('a structure inside not()', () => {
  it("gives its rules the call's container", () => {
    const isListed = v.custom((value, _, scope) => scope.get<unknown[]>('listed').includes(value));
    const container = new Map([['listed', [1]]]);
    const Box = boxOf(v.not(v.each(isListed)));
    expect([[1], [2]].map((value) => parseCodes(Box, { value }, { container }))).toEqual([['value not'], []]);
  });
});

it('a structure that is called on its own refuses a value past a limit', () => {
  class Link {
    @v.Validated(v.nested(() => Link)) next?: object;
  }
  const chainOf = (length: number): object => (length === 0 ? {} : { next: chainOf(length - 1) });
  expect([10, 300].map((length) => v.nested(() => Link)(chainOf(length)))).toEqual([true, false]);
});

it('a Secret is not taken for an object with no keys', () => {
  const secret = new v.Secret('hunter2');
  const optional = v.nested(() => boxOf(v.isString()));
  expect((v.parse(v.anyOf(optional, v.isSecret()), secret) as v.Secret).reveal()).toBe('hunter2');
  expect(parseCodes(optional, secret)).toEqual(['_root type']);
});
