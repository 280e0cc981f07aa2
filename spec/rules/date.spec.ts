import { isDate, isDateTime, isDuration, isTime, maxDate, minDate } from 'classvalid';
import { readInstant } from '../../lib/rules/grammars/rfc3339';
import { describeSchemas } from '../support/factory-tables';
import { describeRule } from '../support/rule-table';

describeRule('isDateTime', isDateTime(), {
  code: 'date_time',
  message: 'Must be a date and time, such as 2024-01-31T09:30:00Z',
  types: ['string'],
  accepts: [
    '2024-02-29T09:30:00Z',
    '2024-02-29t09:30:00z',
    '2024-01-31T23:59:59.123456789-00:00',
    '0000-01-01T00:00:00+23:59',
    '2015-06-30T23:59:60Z',
    '2017-01-01T08:59:60.5+09:00',
  ],
  refuses: [
    '',
    '2024-01-31',
    '2024-01-31T09:30:00',
    '2024-01-31T09:30Z',
    '2024-01-31 09:30:00Z',
    '2023-02-29T09:30:00Z',
    '2024-01-31T09:30:00Z\n',
    '2015-06-29T23:59:60Z',
    '2015-06-30T23:59:60+01:00',
  ],
});

describeRule('isTime', isTime(), {
  code: 'time',
  message: 'Must be a time with an offset, such as 09:30:00Z',
  types: ['string'],
  accepts: ['00:00:00Z', '09:30:00z', '23:59:59.999999+05:30', '23:59:60Z', '00:59:60+01:00', '18:29:60.999-05:30'],
  refuses: [
    '',
    '09:30',
    '09:30:00',
    '9:30:00Z',
    '24:00:00Z',
    '09:60:00Z',
    '09:30:61Z',
    '23:58:60Z',
    '00:00:60Z',
    '23:59:60+01:00',
    '09:30:00.Z',
    '09:30:00,5Z',
    '09:30:00+0530',
    '09:30:00+05',
    '09:30:00+24:00',
    '09:30:00+05:60',
    '٠٩:30:00Z',
  ],
});

describeRule('isDuration', isDuration(), {
  code: 'duration',
  message: 'Must be a duration, such as P1DT12H',
  types: ['string'],
  accepts: [
    'P1Y2M3DT4H5M6S',
    'P1Y',
    'P1Y2M',
    'P18M',
    'P1M1D',
    'P0D',
    'P3W',
    'PT36H',
    'PT1H0M5S',
    'PT5M30S',
    'PT90S',
    'P1YT1S',
  ],
  refuses: [
    '',
    'P',
    'PT',
    'P1DT',
    '1D',
    'P1',
    'P1H',
    'PT1D',
    'P1D1M',
    'P1Y3D',
    'PT1H5S',
    'P1W1D',
    'P1WT1H',
    'PT0.5S',
    '-P1D',
    'P-1D',
    'p1d',
    'P1D\n',
    'P١D',
  ],
});

const NOON = '2024-06-15T12:00:00.000Z';
const types = ['string' as const, 'date' as const];

describeRule('minDate at an instant', minDate(new Date(NOON)), {
  code: 'min_date',
  message: 'Must be no earlier than 2024-06-15T12:00:00.000Z',
  params: { min: NOON },
  types,
  accepts: [new Date(NOON), NOON, '2024-06-15T08:00:00-04:00', '2024-06-15', '2025-01-01'],
  refuses: [
    new Date('2024-06-15T11:59:59.999Z'),
    '2024-06-15T12:00:00+00:01',
    '2024-06-14',
    '2025-02-30',
    '2025',
    'x2025-01-01',
    '',
  ],
});

describeRule('maxDate at an instant', maxDate(NOON), {
  code: 'max_date',
  message: 'Must be no later than 2024-06-15T12:00:00.000Z',
  params: { max: NOON },
  types,
  accepts: [new Date(NOON), '2024-06-15T21:00:00+09:00', '2024-06-15', '0099-01-01'],
  refuses: [new Date('2024-06-15T12:00:00.001Z'), '2024-06-16', '2020-01-01T00:00:00', ''],
});

describeRule('maxDate on a whole day', maxDate('2024-06-15'), {
  code: 'max_date',
  message: 'Must be no later than 2024-06-15',
  params: { max: '2024-06-15' },
  types,
  accepts: ['2024-06-15', '2024-06-15T23:59:59.999Z', new Date(NOON)],
  refuses: ['2024-06-16', '2024-06-15T20:00:00-04:00', new Date('2024-06-16T00:00:00Z')],
});

describe('a bound', () => {
  it('is asked for at each call if it is a function, and not before', () => {
    const bound = jest.fn().mockReturnValueOnce(new Date('2024-01-01')).mockReturnValueOnce(new Date('2025-01-01'));
    const rule = minDate(bound);
    expect([rule.message, rule.params]).toEqual([
      'Must be no earlier than the allowed date',
      { min: 'the allowed date', moving: true },
    ]);
    expect([rule(NOON), rule(NOON)]).toEqual([true, false]);
  });

  it('stays where it is when its Date is changed', () => {
    const bound = new Date(NOON);
    const rule = maxDate(bound);
    bound.setTime(0);
    expect(rule(NOON)).toBe(true);
  });

  it.each([new Date(NaN), '15/06/2024', '2024-02-30', 0, undefined, () => 0, () => new Date(NaN)])(
    'cannot be %p',
    (bound) => {
      expect(() => minDate(bound as any)(NOON)).toThrow(TypeError);
      expect(() => maxDate(bound as any)(NOON)).toThrow('the bound must be a valid Date');
    },
  );
});

it('takes a message', () => {
  const rules = [
    isDateTime('Wrong'),
    isTime(() => 'Wrong'),
    isDuration({ message: 'Wrong' }),
    minDate(NOON, 'Wrong'),
    maxDate(NOON, 'Wrong'),
  ];
  expect(rules.map((rule) => rule.message)).toEqual(['Wrong', 'Wrong', 'Wrong', 'Wrong', 'Wrong']);
});

it('reads a megabyte of digits', () => {
  const digits = '1'.repeat(2 ** 20);
  expect([isDuration()(`P${digits}D`), isTime()(`09:30:00.${digits}Z`)]).toEqual([true, true]);
  expect([isDuration()(`P${digits}Y${digits}`), isTime()(`09:30:00.${digits}`)]).toEqual([false, false]);
});

it.each([
  ['0099-12-31', '0099-12-31T00:00:00.000Z'],
  ['2024-01-01T00:15:00.5+05:30', '2023-12-31T18:45:00.500Z'],
  ['2024-01-31T23:59:59.9999-01:00', '2024-02-01T00:59:59.999Z'],
  ['2016-12-31T23:59:60Z', '2017-01-01T00:00:00.000Z'],
])('reads %s as %s', (text, instant) => {
  expect(new Date(readInstant(text)!).toISOString()).toBe(instant);
});

it.each(['P10W', 'P10Y11M12D', 'P11M12D', 'P12D', 'PT10H11M', 'PT10H11M12S', 'PT11M', 'PT11M12S'])(
  'isDuration accepts %p, with two digits to each unit',
  (text) => {
    expect(isDuration()(text)).toBe(true);
  },
);

it.each(['x09:30:00Z', '109:30:00Z', '00:00:60Z'])('isTime refuses %p', (text) => {
  expect(isTime()(text)).toBe(false);
});

it('minDate refuses a date with text ahead of it', () => {
  expect(minDate('2020-01-01')('x2024-01-01')).toBe(false);
});

describeSchemas([
  [isDate(), { format: 'date' }],
  [isDate('%m'), { pattern: '^(1[0-2]|0[1-9])$' }],
  [isDateTime(), { format: 'date-time' }],
  [isTime(), { format: 'time' }],
  [isDuration(), { format: 'duration' }],
]);
