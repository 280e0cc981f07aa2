import fc from 'fast-check';
import { greaterThan, isNegative, isPositive, lessThan, maxDecimals, maxValue, minValue, multipleOf } from 'classvalid';
import { describeMessages, describeMistakes, describeSchemas } from '../support/factory-tables';
import { describeRule } from '../support/rule-table';

describeRule('minValue', minValue(1), {
  code: 'min_value',
  message: 'Must be at least 1',
  params: { min: 1 },
  types: ['number', 'bigint'],
  accepts: [1, 1.5, 1n, Number.MAX_VALUE],
  refuses: [0.999, 0n, -1, Infinity, '2', [2]],
});

describeRule('maxValue', maxValue(9007199254740992n), {
  code: 'max_value',
  message: 'Must be at most 9007199254740992',
  params: { max: 9007199254740992n },
  types: ['number', 'bigint'],
  accepts: [9007199254740992n, 9007199254740992, -0.5],
  refuses: [9007199254740993n, 1e16, -Infinity, '', []],
});

describeRule('greaterThan', greaterThan(0.5), {
  code: 'greater_than',
  message: 'Must be greater than 0.5',
  params: { min: 0.5 },
  types: ['number', 'bigint'],
  accepts: [0.51, 1n],
  refuses: [0.5, 0n, Infinity],
});

describeRule('lessThan', lessThan(10), {
  code: 'less_than',
  message: 'Must be less than 10',
  params: { max: 10 },
  types: ['number', 'bigint'],
  accepts: [9.99, 9n],
  refuses: [10, 10n, 11, -Infinity],
});

describeRule('isPositive', isPositive(), {
  code: 'positive',
  message: 'Must be a positive number',
  types: ['number', 'bigint'],
  accepts: [1, 5e-324, 1n],
  refuses: [0, -0, 0n, -1, Infinity, '1'],
});

describeRule('isNegative', isNegative(), {
  code: 'negative',
  message: 'Must be a negative number',
  types: ['number', 'bigint'],
  accepts: [-1, -5e-324, -1n],
  refuses: [0, -0, 0n, 1, -Infinity, '-1'],
});

describeRule('multipleOf', multipleOf(0.1), {
  code: 'multiple_of',
  message: 'Must be a multiple of 0.1',
  params: { step: 0.1 },
  types: ['number', 'bigint'],
  accepts: [0, -0, 0.3, -0.7, 4.1, 1e21, 123456789012345.6, Number.MAX_VALUE, 3n],
  refuses: [0.35, 0.30000000000000004, 1e-7, 5e-324, 123456789012345.67, Infinity],
});

it.each([
  [15, 5, true],
  [16, 5, false],
  [1.5, 3, false],
  [0.75, 0.25, true],
  [0.8, 0.25, false],
  [9007199254740993n, 3, true],
  [9007199254740994n, 3n, false],
  [6, 3n, true],
  [1e300, 3, false],
  [3e21, 1.5e21, true],
  [1e21, 1.5e21, false],
  [6e-30, 3e-30, true],
  [7e-30, 3e-30, false],
])('takes %p for a multiple of %p: %p', (value, step, verdict) => {
  expect(multipleOf(step)(value)).toBe(verdict);
});

it('multipleOf agrees with whole-number arithmetic at every scale', () => {
  const digits = fc.integer({ min: -1e14, max: 1e14 });
  const property = fc.property(
    digits,
    fc.integer({ min: 1, max: 12 }),
    fc.integer({ min: -30, max: 30 }),
    (value, step, power) => {
      expect(multipleOf(Number(`${step}e${power}`))(Number(`${value}e${power}`))).toBe(value % step === 0);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

describeRule('maxDecimals', maxDecimals(2), {
  code: 'max_decimals',
  message: 'Must have 2 or fewer decimal places',
  params: { max: 2 },
  types: ['number', 'bigint'],
  accepts: [0, 1.5, 19.99, -0.07, 1.1, 1e21, 123456789012345.67, 5n],
  refuses: [1.005, -0.001, 1e-7, 0.30000000000000004, 12345678901234.566, Infinity],
});

it.each([
  [0, 5, true],
  [0, 0.5, false],
  [7, 1e-7, true],
  [7, 1.5e-7, false],
  [323, 5e-324, false],
  [1e9, 5e-324, true],
])('maxDecimals(%p) judges %p as %p', (places, value, verdict) => {
  expect(maxDecimals(places)(value)).toBe(verdict);
});

describeSchemas([
  [minValue(0.5), { minimum: 0.5 }],
  [maxValue(5n), { maximum: 5 }],
  [maxValue(9007199254740993n), undefined],
  [greaterThan(1), { exclusiveMinimum: 1 }],
  [lessThan(1), { exclusiveMaximum: 1 }],
  [isPositive(), { exclusiveMinimum: 0 }],
  [isNegative(), { exclusiveMaximum: 0 }],
  [multipleOf(5), { multipleOf: 5 }],
  [multipleOf(0.1), undefined],
  [maxDecimals(0), { multipleOf: 1 }],
  [maxDecimals(2), undefined],
]);

describeMessages([
  [minValue, 1],
  [maxValue, 1],
  [greaterThan, 1],
  [lessThan, 1],
  [isPositive],
  [isNegative],
  [multipleOf, 1],
  [maxDecimals, 1],
]);

describeMistakes([
  [minValue(NaN), 'minValue(): the bound must be a finite number or a bigint'],
  [maxValue('5' as any), 'maxValue(): the bound must be a finite number or a bigint'],
  [greaterThan(undefined as any), 'greaterThan(): the bound must be a finite number or a bigint'],
  [lessThan(Infinity), 'lessThan(): the bound must be a finite number or a bigint'],
  [multipleOf(0), 'multipleOf(): the step must be a number above 0'],
  [multipleOf('2' as any), 'multipleOf(): the step must be a number above 0'],
  [maxDecimals(0.01), 'maxDecimals(): the number of places must be a whole number, 0 or more'],
]);
