import * as v from 'classvalid';
import { compiled, refereed, TARGETS } from './referees';

const { schema, field } = refereed();
const defined = v.isDefined();
const custom = (jsonSchema) => v.defineRule({ code: 'mine', message: 'No', test: () => true, jsonSchema });
const DIGITS = { type: 'string', pattern: '^[+-]?[0-9]+$' };
const NULL_3_0 = { type: 'object', nullable: true, enum: [null] };

describe('a value', () => {
  it.each([
    ['required text is not blank', [v.isRequired(), v.isString()], { type: 'string', minLength: 1, pattern: '\\S' }],
    ['a required number has no keywords for text', [v.isRequired(), v.isNumber()], { type: 'number' }],
    ['a format needs no "not blank"', [v.isRequired(), v.isEmail()], { type: 'string', format: 'email' }],
    ['a choice has the type of its values', [v.isRequired(), v.isIn(['a', 'b'])], { type: 'string', enum: ['a', 'b'] }],
    ['a mixed choice has no type, and no repeats', [defined, v.isIn([1, 'a', 1])], { enum: [1, 'a'] }],
    ['an optional value may be null', [v.isBoolean()], { type: ['boolean', 'null'] }],
    ['an optional choice lists null', [v.equals(3)], { type: ['integer', 'null'], enum: [3, null] }],
    ['notNull refuses null', [v.notNull(), v.isBoolean()], { type: 'boolean' }],
    ['isDefined with nullable takes null', [defined, v.nullable(), v.isNumber()], { type: ['number', 'null'] }],
    ['an untyped optional value is anything', [], {}],
    ['an untyped defined value is anything but null', [defined], { not: { enum: [null] } }],
    [
      'null passes a negated choice that lists it',
      [v.not(v.isIn([null, 'a']))],
      { anyOf: [{ not: { enum: [null, 'a'] } }, { type: 'null' }] },
    ],
    [
      'the tighter bounds stay',
      [defined, v.minLength(5), v.lengthBetween(2, 9), v.maxLength(7)],
      { type: 'string', minLength: 5, maxLength: 7 },
    ],
    [
      'every pattern counts',
      [defined, v.startsWith('a'), v.endsWith('z'), v.contains('.')],
      { type: 'string', pattern: '^(?=a)(?=[\\s\\S]*?(?:z$))(?=[\\s\\S]*?(?:\\.))' },
    ],
    ['a Date is text', [v.isRequired(), v.isDateObject(), v.isPastDate()], { type: 'string', format: 'date-time' }],
    ['bytes are base64', [defined, v.isBytes()], { type: 'string', contentEncoding: 'base64' }],
    [
      'a bigint is digits or an integer',
      [v.isRequired(), v.isBigInt(), v.minValue(5), v.isNotIn(['7'])],
      { anyOf: [DIGITS, { type: 'integer', minimum: 5 }] },
    ],
    [
      'a secret is a password with the rules of its content',
      [defined, v.isSecret(), v.minLength(8)],
      { type: 'string', format: 'password', minLength: 8, writeOnly: true },
    ],
    [
      'a transform is described by its input',
      [defined, v.isUuid(), v.transform((text) => text.length, v.isInteger())],
      { type: 'string', format: 'uuid' },
    ],
    [
      'conditional and custom rules are left out',
      [v.isString(), v.when(() => true, v.isRequired(), v.minLength(3)), v.custom(() => false)],
      { type: ['string', 'null'] },
    ],
    ['an instance has no JSON form', [v.isInstance(URL)], {}],
    ['nor has one whose class is named like a type', [v.isInstance(class date {})], {}],
    [
      'a defined rule brings its keywords',
      [defined, v.isNumber(), custom({ maximum: 4 })],
      { type: 'number', maximum: 4 },
    ],
  ])('%s', (_, rules, expected) => {
    expect(field(rules)).toStrictEqual(expected);
  });
});

describe('a structure', () => {
  it.each([
    [
      'a list has items and bounds',
      [v.isRequired(), v.each(v.isInteger()), v.maxItems(3), v.uniqueItems()],
      { type: 'array', items: { type: 'integer' }, minItems: 1, maxItems: 3, uniqueItems: true },
    ],
    [
      'an element may be null if it says so',
      [defined, v.each(v.nullable(), v.isString())],
      { type: 'array', items: { type: ['string', 'null'] } },
    ],
    [
      'a Set takes repeats',
      [defined, v.setOf(v.isString()), v.uniqueItems()],
      { type: 'array', items: { type: 'string' } },
    ],
    [
      'a tuple has a fixed length',
      [defined, v.tupleOf(v.isString(), v.isNumber())],
      { type: 'array', prefixItems: [{ type: 'string' }, { type: 'number' }], minItems: 2, maxItems: 2 },
    ],
    [
      'a record has rules for its keys',
      [defined, v.recordOf(v.isNumber(), { keys: v.maxLength(2) }), v.minItems(1)],
      {
        type: 'object',
        propertyNames: { type: 'string', maxLength: 2 },
        additionalProperties: { type: 'number' },
        minProperties: 1,
      },
    ],
    [
      'rules for numeric keys say nothing of their text',
      [defined, v.mapOf(v.isBoolean(), { keys: [v.isInteger(), v.minValue(1)] })],
      { type: 'object', additionalProperties: { type: 'boolean' } },
    ],
    [
      'a Map with lists for keys may be pairs',
      [defined, v.mapOf(v.isBoolean(), { keys: v.isList() })],
      {
        anyOf: [
          { type: 'object', additionalProperties: { type: 'boolean' } },
          {
            type: 'array',
            items: { type: 'array', prefixItems: [{ type: 'array' }, { type: 'boolean' }], minItems: 2, maxItems: 2 },
          },
        ],
      },
    ],
    [
      'a union hands the other rules to each alternative',
      [v.isRequired(), v.anyOf(v.isString(), v.isNumber())],
      { anyOf: [{ type: 'string', minLength: 1, pattern: '\\S' }, { type: 'number' }] },
    ],
    [
      'a union may hold null',
      [defined, v.anyOf(v.isString(), v.isNumber(), v.nullable())],
      { anyOf: [{ type: 'string' }, { type: 'number' }, { type: 'null' }] },
    ],
  ])('%s', (_, rules, expected) => {
    expect(field(rules)).toStrictEqual(expected);
  });

  it('must be present at the root, where a chain is optional', () => {
    expect(schema(v.each(v.isString()))).toStrictEqual({ type: 'array', items: { type: 'string' } });
    expect(schema([v.isInteger()])).toStrictEqual({ type: ['integer', 'null'] });
  });
});

describe('draft-07', () => {
  it('writes a tuple as a list of items', () => {
    expect(field([defined, v.tupleOf(v.isString(), v.isNumber())], { target: 'draft-07' })).toStrictEqual({
      type: 'array',
      items: [{ type: 'string' }, { type: 'number' }],
      minItems: 2,
      maxItems: 2,
    });
  });
});

describe('OpenAPI 3.0', () => {
  it.each([
    ['null is a flag', [v.isIn(['a'])], { type: 'string', nullable: true, enum: ['a', null] }],
    [
      'null beside a union is an alternative, since the flag needs a type',
      [v.anyOf(v.isString(), v.isNumber())],
      { anyOf: [{ type: 'string' }, { type: 'number' }, NULL_3_0] },
    ],
    ['a constant is a list of one', [defined, v.equals(true)], { type: 'boolean', enum: [true] }],
    [
      'an exclusive bound is a flag, and only if it is the tighter',
      [defined, v.isPositive(), v.minValue(0), v.lessThan(10), v.maxValue(9)],
      { type: 'number', minimum: 0, exclusiveMinimum: true, maximum: 9 },
    ],
    ['every array has items', [defined, v.isList()], { type: 'array', items: {} }],
    ['bytes are a format', [defined, v.isBytes()], { type: 'string', format: 'byte' }],
    [
      'a tuple takes any of its elements anywhere',
      [defined, v.tupleOf(v.isString(), v.isNumber())],
      { type: 'array', items: { anyOf: [{ type: 'string' }, { type: 'number' }] }, minItems: 2, maxItems: 2 },
    ],
    [
      'rules for keys are left out',
      [defined, v.recordOf(v.isNumber(), { keys: v.maxLength(2) })],
      { type: 'object', additionalProperties: { type: 'number' } },
    ],
    ['the first example is shown', [defined, v.isNumber(), { examples: [1, 2] }], { type: 'number', example: 1 }],
  ])('%s', (_, rules, expected) => {
    expect(field(rules, { target: 'openapi-3.0' })).toStrictEqual(expected);
  });
});

describe.each(TARGETS)("in %s, a defined rule's keywords are never made stricter", (target) => {
  it.each([
    [{ not: { contains: { const: 1 } } }, [2]],
    [{ not: { dependentRequired: { a: ['b'] } } }, { a: 1 }],
    [{ not: { type: ['string', 'array'] } }, 1],
    [{ oneOf: [{ propertyNames: { const: 'a' } }, { propertyNames: { const: 'b' } }] }, { a: 1 }],
    [{ if: { dependentRequired: { a: ['b'] } }, then: false }, { a: 1 }],
    [{ patternProperties: { '^a': true }, additionalProperties: false }, { a: 1 }],
    [{ prefixItems: [{ type: 'string' }], items: { type: 'number' } }, ['a', 1]],
    [{ contains: { const: 1 }, minContains: 0, maxContains: 1 }, [2]],
  ])('%j', (keywords, value) => {
    const chain = [defined, custom(keywords)];
    expect(compiled(schema(chain, { target }), target)(value)).toBe(true);
  });
});
