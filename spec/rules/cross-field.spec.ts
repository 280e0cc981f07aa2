import { differentFrom, greaterThanField, lessThanField, sameAs, Secret } from 'classvalid';
import { checkOf, describeMessages, describeMistakes } from '../support/factory-tables';
import { describeRule } from '../support/rule-table';

describeRule('sameAs', sameAs('password'), {
  code: 'same_as',
  message: 'Must be the same as password',
  params: { other: 'password' },
  types: [],
  absent: 'listed',
  context: { password: 'hunter2' },
  accepts: ['hunter2'],
  refuses: ['Hunter2', 'hunter2 ', '', ['hunter2'], null, undefined],
});

describeRule('differentFrom', differentFrom('old'), {
  code: 'different_from',
  message: 'Must be different from old',
  params: { other: 'old' },
  types: 'any',
  context: { old: 'hunter2' },
  accepts: ['Hunter2', '', 0, ['hunter2']],
  refuses: ['hunter2'],
});

describe('sameAs and differentFrom', () => {
  it.each([
    [NaN, NaN, true],
    [0, -0, true],
    [1, '1', false],
    [1, 1n, false],
    ['a', undefined, false],
    ['a', new Secret('a'), true],
    ['a', new Secret('b'), false],
    [new Date(5), new Date(5), true],
    [new Date(5), new Date(6), false],
    [new Date(5), 5, false],
    [{ a: [1], b: 2 }, { b: 2, a: [1] }, true],
    [[1, 2], [2, 1], false],
    [Uint8Array.of(1), new Secret(Uint8Array.of(1)), true],
  ])('take %p and %p for the same: %p', (value, other, same) => {
    expect([sameAs('other')(value, { other }), differentFrom('other')(value, { other })]).toEqual([same, !same]);
  });

  it('both pass when both fields are absent', () => {
    expect([sameAs('a')(null, {}), sameAs('a')(undefined, { a: null }), differentFrom('a')(undefined, {})]).toEqual([
      true,
      true,
      true,
    ]);
  });

  it('tell the engine what they read', () => {
    expect(checkOf(sameAs('a'))).toMatchObject({ siblings: ['a'], walksContent: true });
    expect(checkOf(differentFrom('a'))).toMatchObject({ siblings: ['a'], walksContent: true });
  });
});

describeRule('greaterThanField', greaterThanField('low'), {
  code: 'greater_than_field',
  message: 'Must be greater than low',
  params: { other: 'low' },
  types: ['number', 'bigint'],
  context: { low: 10 },
  accepts: [10.5, 11n],
  refuses: [10, 10n, 9, '11', Infinity, new Date(11), '2024-01-01'],
});

describeRule('lessThanField', lessThanField('end'), {
  code: 'less_than_field',
  message: 'Must be less than end',
  params: { other: 'end' },
  types: ['date'],
  context: { end: '2024-03-01T12:00:00Z' },
  accepts: ['2024-03-01', '2024-03-01T11:59:59.999Z', '2024-03-01T13:00:00+02:00', new Date('2024-03-01T11:00:00Z')],
  refuses: ['2024-03-02', '2024-03-01T14:00:00+02:00', '2024-03-01T11:00:00-02:00', '2023-02-30', '2023', ''],
});

describe('greaterThanField and lessThanField', () => {
  const verdicts = (value: unknown, other: unknown) => [
    greaterThanField('other')(value, { other }),
    lessThanField('other')(value, { other }),
  ];

  it.each([
    [2, 1],
    [0, -1],
    [9007199254740993n, 9007199254740992n],
    [new Date(1), new Date(0)],
    ['1970-01-02', new Date(0)],
  ])('put %p above %p', (high, low) => {
    expect(verdicts(high, low)).toEqual([true, false]);
    expect(verdicts(low, high)).toEqual([false, true]);
  });

  it.each([[undefined], [null], ['soon'], [NaN], [new Date(NaN)], [{}]])(
    'leave a sibling %p to its own field',
    (other) => {
      expect(verdicts(5, other)).toEqual([true, true]);
    },
  );

  it('refuse a value that has no order, even with no sibling', () => {
    expect(verdicts('soon', undefined)).toEqual([false, false]);
  });
});

describeMessages([
  [sameAs, 'a'],
  [differentFrom, 'a'],
  [greaterThanField, 'a'],
  [lessThanField, 'a'],
]);

describeMistakes([
  [sameAs(undefined as any), 'sameAs(): name the other field with a string'],
  [differentFrom(''), 'differentFrom(): name the other field with a string'],
  [greaterThanField(5 as any), 'greaterThanField(): name the other field with a string'],
  [lessThanField(['a'] as any), 'lessThanField(): name the other field with a string'],
]);
