import { runInNewContext } from 'node:vm';
import {
  isBigInt,
  isBoolean,
  isBytes,
  isDateObject,
  isDict,
  isFloat,
  isInstance,
  isInteger,
  isList,
  isNumber,
  isSecret,
  isString,
  mapOf,
  minDate,
  nested,
  safeParse,
  Secret,
  setOf,
} from 'classvalid';
import { describeMessages, describeMistakes } from '../support/factory-tables';
import { describeRule } from '../support/rule-table';
import { boxOf } from '../support/issue-codes';

class Animal {}
class Dog extends Animal {}

const issue = (expected: string, message: string) => ({ code: 'type', params: { expected }, message });

describeRule('isString', isString(), {
  ...issue('string', 'Must be a string'),
  types: ['string'],
  accepts: ['', 'a'],
  refuses: [Object('a'), Buffer.from('a')],
});

for (const factory of [isNumber, isFloat]) {
  describeRule(factory.name, factory(), {
    ...issue('number', 'Must be a number'),
    types: ['number'],
    accepts: [0, -0, 1, -1.5, Number.MAX_VALUE],
    refuses: [Infinity, -Infinity, '1', Object(1)],
  });
}

describeRule('isInteger', isInteger(), {
  ...issue('integer', 'Must be an integer'),
  types: ['number'],
  accepts: [0, -1, 9007199254740991, -9007199254740991],
  refuses: [1.5, 9007199254740992, -9007199254740992, Infinity, '1'],
});

describeRule('isBigInt', isBigInt(), {
  ...issue('bigint', 'Must be an integer, or its digits as text'),
  types: ['bigint'],
  accepts: [0n, -(2n ** 70n)],
  refuses: ['1', Object(1n)],
});

describeRule('isBoolean', isBoolean(), {
  ...issue('boolean', 'Must be true or false'),
  types: ['boolean'],
  accepts: [true, false],
  refuses: [0, 1, 'true', Object(true)],
});

describeRule('isList', isList(), {
  ...issue('array', 'Must be an array'),
  types: ['array'],
  accepts: [[], [null], runInNewContext('[1]')],
  refuses: [{ 0: 'a', length: 1 }, new Uint8Array(1)],
});

describeRule('isDict', isDict(), {
  ...issue('object', 'Must be an object'),
  types: ['object'],
  accepts: [{}, { constructor: 'x' }, Object.create(null), runInNewContext('({ a: 1 })')],
  refuses: [[], new Dog(), /a/],
});

describeRule('isDateObject', isDateObject(), {
  ...issue('date', 'Must be a valid date'),
  types: ['date'],
  accepts: [new Date(0), runInNewContext('new Date(1)')],
  refuses: ['2024-01-01', { getTime: () => 0 }],
});

describeRule('isBytes', isBytes(), {
  ...issue('bytes', 'Must be bytes, or base64 text'),
  types: [],
  accepts: [new Uint8Array(), Buffer.from('a'), runInNewContext('new Uint8Array(1)')],
  refuses: ['YQ==', [1], new Uint16Array(1), new ArrayBuffer(1)],
});

describeRule('isSecret', isSecret(), {
  ...issue('secret', 'Must be a secret string'),
  types: [],
  accepts: [new Secret(''), new Secret(Uint8Array.of(1))],
  refuses: [new Secret(5), { reveal: () => 'a' }],
});

describeRule('isInstance', isInstance(Animal), {
  ...issue('Animal', 'Must be an instance of Animal'),
  types: [],
  accepts: [new Animal(), new Dog()],
  refuses: [Animal, { constructor: Animal }],
});

describeMessages([
  [isString],
  [isNumber],
  [isFloat],
  [isInteger],
  [isBigInt],
  [isBoolean],
  [isList],
  [isDict],
  [isDateObject],
  [isBytes],
  [isSecret],
  [isInstance, Animal],
]);

describeMistakes([
  [isInstance(undefined as any), 'isInstance(): give it a class that is already defined'],
  [isInstance((() => Animal) as any), 'isInstance(): give it a class that is already defined'],
]);

const Inner = boxOf(isString());

it.each([
  [isString(), 'string', 'Must be a string'],
  [isNumber(), 'number', 'Must be a number'],
  [setOf(isString()), 'set', 'Must be a set, or an array'],
  [mapOf(isString()), 'map', 'Must be a map, or an object'],
  [nested(() => Inner), 'object', 'Must be an object'],
  [minDate('2024-01-31'), 'string or date', 'Must be a date'],
])('the type that a field has by its rules is named in the issue: %#', (rule, expected, message) => {
  expect(safeParse(boxOf(rule), { value: true }).issues).toEqual([
    { path: ['value'], code: 'type', message, params: { expected } },
  ]);
});
