import { conditionOf } from '../../lib/rules/core/condition';
import {
  atLeastOneOf,
  decorate,
  exactlyOneOf,
  forbiddenIf,
  isRequired,
  requiredIf,
  requiredIfAll,
  requiredUnless,
  requiredWhen,
  Secret,
} from 'classvalid';
import { checkOf, describeMessages, describeMistakes } from '../support/factory-tables';
import { describeRule } from '../support/rule-table';
import { parseCodes } from '../support/issue-codes';

const BLANK = [null, undefined, '', '  ', []];
const FILLED = ['a', 0, false, {}];

describe.each([
  ['requiredIf', requiredIf('method', 'card'), 'required_if', { other: 'method' }],
  ['requiredUnless', requiredUnless('method', 'cash'), 'required_unless', { other: 'method' }],
  ['requiredIfAll', requiredIfAll({ method: 'card', total: 5 }), 'required_if_all', { fields: ['method', 'total'] }],
  ['requiredWhen', requiredWhen((order) => order.total), 'required_when', {}],
])('%s', (_, rule, code, params) => {
  const table = { code, params, message: 'This field is required', types: 'any', absent: 'listed' } as const;
  describeRule('while it applies', rule, {
    ...table,
    context: { method: 'card', total: 5 },
    accepts: FILLED,
    refuses: BLANK,
  });

  it.each([...BLANK, ...FILLED].map((value) => [value]))('accepts %p otherwise', (value) => {
    expect(rule(value, { method: 'cash', total: 0 })).toBe(true);
  });
});

it('requiredUnless applies when the other field is missing', () => {
  expect(requiredUnless('method', 'cash')(undefined, {})).toBe(false);
});

describeRule('forbiddenIf', forbiddenIf('method', 'cash'), {
  code: 'forbidden_if',
  message: 'This field is not allowed',
  params: { other: 'method' },
  types: [],
  context: { method: 'cash' },
  accepts: [],
  refuses: ['', 0, false, []],
});

it('forbiddenIf accepts a value while the other field differs', () => {
  expect(forbiddenIf('method', 'cash')('4111', { method: 'card' })).toBe(true);
});

describe('atLeastOneOf and exactlyOneOf', () => {
  const rules = [atLeastOneOf(['email', 'phone']), exactlyOneOf(['email', 'phone'])];

  it('have their codes, messages and params', () => {
    expect(rules.map(({ code, message, params }) => [code, message, params])).toEqual([
      ['at_least_one_of', 'At least one of these is required: email, phone', { fields: ['email', 'phone'] }],
      ['exactly_one_of', 'Exactly one of these is required: email, phone', { fields: ['email', 'phone'] }],
    ]);
  });

  it.each([
    [{}, false, false],
    [{ email: ' ', phone: null, fax: '1' }, false, false],
    [{ email: new Secret(''), phone: [] }, false, false],
    [{ email: 'a' }, true, true],
    [{ email: '', phone: 0 }, true, true],
    [{ email: 'a', phone: false }, true, false],
  ])('judge %p as %p and %p, whatever their own value', (context, ...verdicts) => {
    expect(rules.map((rule) => rule(undefined, context))).toEqual(verdicts);
    expect(rules.map((rule) => rule('own', context))).toEqual(verdicts);
  });

  it('count a field once, and keep the list that they were given', () => {
    const fields = ['email', 'email'];
    const rule = exactlyOneOf(fields);
    fields.push('phone');
    expect(rule(undefined, { email: 'a', phone: '1' })).toBe(true);
  });
});

describe('a condition', () => {
  it.each([
    [1, 1, true],
    [1, '1', false],
    [0, -0, true],
    [NaN, NaN, true],
    [NaN, 'a', false],
    [null, undefined, false],
    [new Date(5), new Date(5), true],
    [new Date(5), new Date(6), false],
    [new Date(5), 5, false],
    ['a', new Secret('a'), true],
  ])('on %p, given %p, is %p', (expected, actual, holds) => {
    expect(conditionOf({ field: expected }).holds({ field: actual })).toBe(holds);
  });

  it('needs every field to match', () => {
    const { holds } = conditionOf({ a: 1, b: 2 });
    expect([holds({ a: 1, b: 2 }), holds({ a: 1 }), holds({ b: 2 })]).toEqual([true, false, false]);
  });

  it('tells the engine what it reads', () => {
    expect(checkOf(requiredUnless('a', 1)).siblings).toEqual(['a']);
    expect(checkOf(forbiddenIf('a', 1)).siblings).toEqual(['a']);
    expect(checkOf(requiredIfAll({ a: 1, b: 2 })).siblings).toEqual(['a', 'b']);
    expect(checkOf(atLeastOneOf(['a', 'b'])).siblings).toEqual(['a', 'b']);
    expect(checkOf(requiredWhen(() => true))).toMatchObject({ runsUserCode: true, dependsOnAll: true });
  });

  it('must not be a promise', () => {
    expect(() => requiredWhen(async () => false)(undefined)).toThrow('a condition must not return a promise');
  });

  it('lets an exception through', () => {
    const rule = requiredWhen(() => {
      throw new RangeError('outage');
    });
    expect(() => rule(undefined)).toThrow(RangeError);
  });

  it('is a function or an object', () => {
    expect(() => conditionOf('a')).toThrow('the condition must be a function or { field: value }');
  });
});

describeMessages([
  [requiredIf, 'a', 1],
  [requiredUnless, 'a', 1],
  [requiredIfAll, { a: 1 }],
  [requiredWhen, () => true],
  [forbiddenIf, 'a', 1],
  [atLeastOneOf, ['a']],
  [exactlyOneOf, ['a']],
]);

describeMistakes([
  [requiredIf('', 1), 'requiredIf(): name the other field with a string'],
  [forbiddenIf(5 as any, 1), 'forbiddenIf(): name the other field with a string'],
  [
    requiredUnless('a', [1, 2] as any),
    'requiredUnless(): compare a field with one primitive or Date; for more, use a function as the condition',
  ],
  [requiredIfAll({}), 'requiredIfAll(): the condition must name at least one field'],
  [requiredIfAll((() => true) as any), 'requiredIfAll(): give it { field: value }'],
  [requiredWhen({ a: 1 } as any), 'requiredWhen(): give it a function of the context'],
  [requiredWhen(isRequired()), 'requiredWhen(): a rule is no condition; give a function of the context'],
  [requiredWhen(isRequired as any), 'requiredWhen(): a rule is no condition; give a function of the context'],
  [atLeastOneOf([]), 'atLeastOneOf(): name at least one field'],
  [exactlyOneOf('a' as any), 'exactlyOneOf(): give it a list of field names'],
  [exactlyOneOf(['a', 1] as any), 'exactlyOneOf(): give it a list of field names'],
]);

it('in a partial, a rule that names several fields runs if any one of them was sent', () => {
  const Contact = decorate(class {} as any, { email: [], phone: [], note: [exactlyOneOf(['email', 'phone'])] });
  expect(parseCodes(Contact, { email: null }, { partial: true })).toEqual(['note exactly_one_of']);
});
