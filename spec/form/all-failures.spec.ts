import { Validated, anyOf, contains, custom, customAsync, each, isEmail, isInteger, isRequired } from 'classvalid';
import { isSecret, isString, isStrongPassword, matchesRegex, minItems, minLength, minValue, nested } from 'classvalid';
import { safeParse, safeParseAsync, safeValidate, sameAs, transform, uniqueItems, when } from 'classvalid';
import { issuesOf } from './support';

const ALL = { allFailures: true };

class Account {
  @Validated(isRequired(), isString(), minLength(8), matchesRegex(/\d/), contains('!')) password!: string;
}

it('reports every failed rule in order, and keeps the first in validations', () => {
  const result = safeParse(Account, { password: 'abc' }, ALL);
  expect(issuesOf(result)).toEqual(['password min_length', 'password matches_regex', 'password contains']);
  expect(result.error?.validations).toEqual({ password: 'Must be at least 8 characters long' });
  expect(issuesOf(safeParse(Account, { password: 'abc1' }, ALL))).toEqual(['password min_length', 'password contains']);
  expect(safeParse(Account, { password: 'abcdef1!' }, ALL).data).toEqual({ password: 'abcdef1!' });
});

it('is off by default, and yields to abortEarly and maxIssues', () => {
  const input = { password: 'abc' };
  expect(issuesOf(safeParse(Account, input))).toEqual(['password min_length']);
  expect(issuesOf(safeParse(Account, input, { ...ALL, abortEarly: true }))).toEqual(['password min_length']);
  expect(issuesOf(safeParse(Account, input, { ...ALL, limits: { maxIssues: 1 } }))).toEqual([
    'password min_length',
    ' too_many_issues',
  ]);
});

it.each([
  [undefined, 'required'],
  ['', 'required'],
  [5, 'type'],
])('ends the chain at a failed type or presence rule: %p', (password, code) => {
  expect(issuesOf(safeParse(Account, { password }, ALL))).toEqual([`password ${code}`]);
});

it('applies in validate, in nested classes, to a kept instance and inside a secret', () => {
  class Owner {
    @Validated(nested(() => Account)) account?: Account;
    @Validated(isSecret(), minLength(4), contains('!')) pin?: unknown;
  }
  const account = Object.assign(new Account(), { password: 'abc1' });
  const expected = ['account.password min_length', 'account.password contains'];
  expect(issuesOf(safeValidate(Object.assign(new Owner(), { account }), ALL))).toEqual(expected);
  expect(issuesOf(safeParse(Owner, { account }, ALL))).toEqual(expected);
  expect(issuesOf(safeParse(Owner, { account: { ...account }, pin: 'a' }, ALL))).toEqual([
    ...expected,
    'pin min_length',
    'pin contains',
  ]);
});

it('goes on past a comparison, and through and past a when', () => {
  class Reset {
    @Validated(isString()) first?: string;
    @Validated(sameAs('first'), when({ first: 'x' }, minLength(3), contains('!')), isEmail()) second?: string;
  }
  expect(issuesOf(safeParse(Reset, { first: 'x', second: 'y' }, ALL))).toEqual([
    'second same_as',
    'second min_length',
    'second contains',
    'second email',
  ]);
});

it('checks the elements of a list that is too short, but no later rule of a list with a bad element', () => {
  const rules = [minItems(3), each(isString(), minLength(2), contains('!')), uniqueItems()];
  expect(issuesOf(safeParse(rules, ['a', 7], ALL))).toEqual([' min_items', '0 min_length', '0 contains', '1 type']);
  expect(issuesOf(safeParse(rules, ['a!', 'a!'], ALL))).toEqual([' min_items', ' unique_items']);
  expect(issuesOf(safeParse([minItems(2), each(nested(() => Account))], [{}], ALL))).toEqual([
    ' min_items',
    '0.password required',
  ]);
});

it('gives one issue for a union', () => {
  const rule = anyOf([isString(), minLength(3), contains('!')], [isInteger(), minValue(5)]);
  expect(issuesOf(safeParse(rule, 'a', ALL))).toEqual([' any_of']);
});

it('runs no async rule or transform after a failure, at any depth', async () => {
  const [ask, convert] = [jest.fn(async () => true), jest.fn(String)];
  class Asking {
    @Validated(customAsync(ask)) name?: string;
  }
  class Converting {
    @Validated(transform(convert)) name?: string;
  }
  class Form {
    @Validated(minLength(3), customAsync(ask), contains('!'), transform(convert, minLength(9))) text?: string;
    @Validated(minItems(2), each(customAsync(ask))) asked?: string[];
    @Validated(minItems(2), each(transform(convert))) converted?: string[];
    @Validated(minItems(2), each(nested(() => Asking))) asking?: Asking[];
    @Validated(minItems(2), each(nested(() => Converting))) converting?: Converting[];
  }
  const input = { text: 'a', asked: ['a'], converted: ['a'], asking: [{ name: 'a' }], converting: [{ name: 'a' }] };
  expect(issuesOf(await safeParseAsync(Form, input, ALL))).toEqual([
    'text min_length',
    'text contains',
    ...['asked', 'converted', 'asking', 'converting'].map((name) => `${name} min_items`),
  ]);
  expect([ask.mock.calls, convert.mock.calls]).toEqual([[], []]);
});

it('runs the synchronous rules after an async one that has failed, each once', async () => {
  const [ask, test] = [jest.fn(async () => true), jest.fn(() => false)];
  const rules = [isString(), customAsync(async () => false), customAsync(ask), custom(test), contains('!')];
  expect(issuesOf(await safeParseAsync(rules, 'a', ALL))).toEqual([' custom', ' custom', ' contains']);
  expect([ask.mock.calls.length, test.mock.calls.length]).toEqual([0, 1]);
});

it.each([
  ['abc', {}, ['length', 'uppercase', 'digit', 'symbol']],
  ['ABCDEFG1!', {}, ['lowercase']],
  ['Abcdefg1', { minSymbols: 0, minDigits: 2 }, ['digit']],
])('isStrongPassword says what %p lacks', (password, options, missing) => {
  expect(safeParse([isStrongPassword(options)], password).issues?.[0]?.params).toMatchObject({ minLength: 8, missing });
});
