import { equals, isEnum, isIn, isNotIn } from 'classvalid';
import { checkOf, describeMessages, describeMistakes, describeSchemas } from '../support/factory-tables';
import { describeRule } from '../support/rule-table';

enum Level {
  Low = 1,
  High = 2,
}
enum Colour {
  Red = 'red',
  Blue = 'blue',
}
enum Mixed {
  Zero = 0,
  Half = -0.5,
  Name = 'Zero',
  Same = 'Same',
  Digits = '7',
}

describeRule('isIn', isIn(['admin', 'user', 1, false]), {
  code: 'in',
  message: 'Must be one of: admin, user, 1, false',
  params: { values: ['admin', 'user', 1, false] },
  types: [],
  accepts: ['admin', 'user', 1, false],
  refuses: ['Admin', '', '1', 1n, 0, 'false', ['admin'], 'constructor'],
});

describeRule('isIn, with a long list', isIn(new Set([0, 1, 2, 3, 4])), {
  code: 'in',
  message: 'Must be one of: 0, 1, 2, 3, 4',
  params: { values: [0, 1, 2, 3, 4] },
  types: [],
  accepts: [0, -0, 4],
  refuses: ['4', 0.5, false],
});

describeRule('isNotIn', isNotIn(['root', 0]), {
  code: 'not_in',
  message: 'Must not be one of: root, 0',
  params: { values: ['root', 0] },
  types: 'any',
  accepts: ['Root', '0', false, ['root']],
  refuses: ['root', 0, -0],
});

describeRule('equals', equals(false), {
  code: 'equals',
  message: 'Must be false',
  params: { expected: false },
  types: [],
  accepts: [false],
  refuses: [0, '', 'false'],
});

describeRule('isEnum', isEnum(Level), {
  code: 'enum',
  message: 'Must be one of: 1, 2',
  params: { values: [1, 2] },
  types: [],
  accepts: [1, 2],
  refuses: ['Low', 'High', '1', 0, 3],
});

it.each([
  ['a string enum', Colour, ['red', 'blue']],
  ['a mixed enum, one of whose values spells a name', Mixed, [0, -0.5, 'Zero', 'Same', '7']],
  ['an enum with two names for a value', { 1: 'Default', Low: 1, Default: 1 }, [1]],
  ['an enum merged with a namespace', { ...Level, parse: () => 1 }, [1, 2]],
  ['an object of constants with numeric keys', { 200: 'ok', 404: 'missing' }, ['ok', 'missing']],
])('isEnum finds the values of %s', (_, members, values) => {
  expect(new Set(checkOf(isEnum(members)).choices)).toEqual(new Set<unknown>(values));
});

it('finds NaN in a list', () => {
  expect([isIn([NaN])(NaN), equals(NaN)(NaN), isNotIn([NaN])(NaN)]).toEqual([true, true, false]);
});

it('isNotIn accepts everything when its list is empty', () => {
  expect(isNotIn([])('a')).toBe(true);
});

it('keeps the list that it was given', () => {
  const roles = ['user'];
  const rule = isIn(roles);
  roles.push('admin');
  expect([rule('admin'), rule.params, Object.isFrozen(rule.params.values)]).toEqual([
    false,
    { values: ['user'] },
    true,
  ]);
});

it('offers the passing values for coercion', () => {
  expect([isIn([1, 2]), equals(true), isNotIn([1])].map((rule) => checkOf(rule).choices)).toEqual([
    [1, 2],
    [true],
    undefined,
  ]);
});

describeSchemas([
  [isIn(['a', 1, true, null, 'a']), { enum: ['a', 1, true, null] }],
  [isIn([1, 2n]), undefined],
  [isEnum(Colour), { enum: ['red', 'blue'] }],
  [equals('a'), { const: 'a' }],
  [equals(Infinity), undefined],
  [isNotIn(['a', null, 1n]), { not: { enum: ['a'] } }],
  [isNotIn([]), undefined],
]);

describeMessages([
  [isIn, ['a']],
  [isNotIn, ['a']],
  [equals, 'a'],
  [isEnum, Level],
]);

describeMistakes([
  [isIn([]), 'isIn(): give it at least one value'],
  [isIn('abc' as any), 'isIn(): give it a list of primitive values'],
  [isNotIn([{}]), 'isNotIn(): give it a list of primitive values'],
  [equals(new Date(0)), 'equals(): give it a primitive value'],
  [isEnum(undefined as any), 'isEnum(): give it an enum that is already defined; for a list, use isIn()'],
  [isEnum(['a']), 'isEnum(): give it an enum that is already defined; for a list, use isIn()'],
  [isEnum({}), 'isEnum(): give it at least one value'],
]);
