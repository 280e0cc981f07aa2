import * as v from 'classvalid';
import { dump, each, isInteger, isRequired, isString, nested, Validated } from 'classvalid';
import { boxOf, instanceOf } from '../support/issue-codes';

class Cat {
  @Validated(isRequired(), isInteger()) lives!: number;
}
class Dog {
  @Validated(isRequired(), isString()) breed!: string;
}
const pet = v.discriminated('kind', { cat: () => Cat, dog: () => Dog });
const cat = { kind: 'cat', lives: 9, breed: 'none', hash: 'H' };
const dog = { kind: 'dog', breed: 'pug', hash: 'H' };

describe('a target that is no class', () => {
  it('writes by a tagged union, one value or each of a list', () => {
    const written = [
      { kind: 'cat', lives: 9 },
      { kind: 'dog', breed: 'pug' },
    ];
    expect(dump(cat, { as: pet })).toEqual(written[0]);
    expect(dump([cat, dog, cat], { as: pet })).toEqual([...written, written[0]]);
    expect(dump([cat, dog], { as: each(pet) })).toEqual(written);
    expect(dump([cat, dog], { as: [each(pet), v.minItems(1)], exclude: ['kind'] })).toEqual([
      { lives: 9 },
      { breed: 'pug' },
    ]);
  });

  it('goes by the tag of each object, after one that had none', () => {
    const lone = v.discriminated('kind', { cat: () => Cat });
    expect(dump([{ lives: 1 }, cat], { as: lone })).toEqual([
      { kind: 'cat', lives: 1 },
      { kind: 'cat', lives: 9 },
    ]);
  });

  it('writes by anyOf, recordOf, mapOf and tupleOf', () => {
    const either = v.anyOf(
      nested(() => Cat),
      nested(() => Dog),
      each(isString()),
    );
    expect(dump(dog, { as: either })).toEqual({ breed: 'pug' });
    expect(dump(['a'], { as: either })).toEqual(['a']);
    expect(dump({ a: dog }, { as: v.recordOf(nested(() => Dog)) })).toEqual({ a: { breed: 'pug' } });
    expect(v.dumpJson(new Map([['a', dog]]), { as: v.mapOf(nested(() => Dog)) })).toBe('{"a":{"breed":"pug"}}');
    expect(
      dump([1n, dog], {
        as: v.tupleOf(
          v.isBigInt(),
          nested(() => Dog),
        ),
        mode: 'json',
      }),
    ).toEqual(['1', { breed: 'pug' }]);
  });

  it('writes by each class that a function makes', () => {
    const PageOf = (item) => boxOf(each(nested(() => item)));
    expect(dump({ value: [cat] }, { as: PageOf(Cat) })).toEqual({ value: [{ lives: 9 }] });
    expect(dump({ value: [cat] }, { as: PageOf(Dog) })).toEqual({ value: [{ breed: 'none' }] });
  });

  it('refuses a value of another shape, and a list that holds a class', () => {
    expect(() => dump(dog, { as: each(nested(() => Dog)) })).toThrow('dump(): _root should hold an array');
    expect(() => dump(dog, { as: v.recordOf(nested(() => Dog)) })).toThrow(TypeError);
    expect(() => dump(Promise.resolve(dog), { as: pet })).toThrow('holds a promise');
    expect(() => dump([dog], { as: [Dog] as never })).toThrow('Dog is a class; write nested(() => Dog)');
  });
});

describe('an object where a scalar is declared', () => {
  const entity = { hash: 'H' };

  it.each<[string, any[], unknown, string]>([
    ['isString', [isString()], entity, 'value'],
    ['an implied type', [v.isEmail()], entity, 'value'],
    ['a list', [isInteger()], [entity], 'value'],
    ['a Map', [v.isBoolean()], new Map([['hash', 'H']]), 'value'],
    ['a model', [v.isDateObject()], instanceOf(Cat, { lives: 1 }), 'value'],
    ['an Error', [v.isBytes()], new Error('H'), 'value'],
    ['choices', [v.isIn(['a', 1])], entity, 'value'],
    ['an element', [each(isString())], ['a', entity], 'value.1'],
    ['an element beside a when', [each(isString()), v.when(() => true, v.minItems(1))], [entity], 'value.0'],
    ['a record', [v.recordOf(v.isNumber())], { a: entity }, 'value.a'],
    ['a tuple', [v.tupleOf(v.isDict(), isString())], [entity, entity], 'value.1'],
    ['a union', [v.anyOf(isString(), isInteger())], entity, 'value'],
    ['a union with a list', [v.anyOf(isString(), each(isString()))], entity, 'value'],
    [
      'a when',
      [
        isString(),
        v.when(
          () => true,
          v.custom(() => true),
        ),
      ],
      entity,
      'value',
    ],
    ["a transform's output", [v.transform(String, isString())], entity, 'value'],
    ['a toJSON that gives an object', [isString()], { toJSON: () => entity }, 'value'],
  ])('is refused: %s', (_, rules, value, path) => {
    const Box = boxOf(...rules);
    const error = new TypeError(`dump(): ${path} holds an object where a scalar is declared`);
    for (const mode of ['object', 'json'] as const) {
      expect(() => dump({ value }, { as: Box, mode })).toThrow(error);
      expect(() => dump(instanceOf(Box, { value }), { mode })).toThrow(error);
    }
  });

  it('is named if it is a promise', () => {
    expect(() => dump({ value: Promise.resolve('a') }, { as: boxOf(isString()) })).toThrow('value holds a promise');
  });

  it.each<[string, any[], unknown, unknown]>([
    ['a Date', [isString()], new Date(0), '1970-01-01T00:00:00.000Z'],
    ['bytes', [isString()], new Uint8Array([1]), 'AQ=='],
    ['a secret', [isString()], new v.Secret('a'), '**********'],
    ['a URL', [isString()], new URL('https://example.com/'), 'https://example.com/'],
    ["a transform's result", [isString(), v.transform(JSON.parse)], entity, entity],
    ["a conditional transform's result", [isString(), v.when(() => true, v.transform(JSON.parse))], entity, entity],
    ["serialize's result", [isString(), { serialize: (text) => ({ text }) }], 'a', { text: 'a' }],
    ['what another alternative takes', [v.anyOf(isString(), v.isDict())], entity, entity],
  ])('is written if it is %s', (_, rules, value, written) => {
    expect(dump({ value }, { as: boxOf(...rules), mode: 'json' })).toEqual({ value: written });
  });
});
