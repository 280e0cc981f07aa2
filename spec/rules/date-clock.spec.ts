import { isFutureDate, isPastDate, isToday } from 'classvalid';
import type { ClockOptions } from '../../lib/rules/families/date';
import { describeRule } from '../support/rule-table';

// Already the 16th in Tokyo and Kolkata.
const NOW = Date.parse('2024-06-15T22:30:00Z');

beforeEach(() => jest.useFakeTimers({ now: NOW }));
afterEach(() => {
  jest.useRealTimers();
  jest.restoreAllMocks();
});

const utc = { timeZone: 'UTC' };
const table = { params: { format: '%Y-%m-%d', timeZone: 'UTC' }, types: ['string' as const, 'date' as const] };

describeRule('isFutureDate', isFutureDate(utc), {
  ...table,
  code: 'future_date',
  message: 'Must be a date in the future',
  accepts: ['2024-06-16', '9999-12-31', new Date(NOW + 1)],
  refuses: ['2024-06-15', '2024-06-14', '2999-02-30', '2999-01-01T00:00:00Z', '', new Date(NOW)],
});

describeRule('isPastDate', isPastDate(utc), {
  ...table,
  code: 'past_date',
  message: 'Must be a date in the past',
  accepts: ['2024-06-14', '0050-01-01', new Date(NOW - 1)],
  refuses: ['2024-06-15', '2024-06-16', '1999-02-30', '', new Date(NOW)],
});

describeRule('isToday', isToday(utc), {
  ...table,
  code: 'today',
  message: "Must be today's date",
  accepts: ['2024-06-15', new Date('2024-06-15T00:00:00Z'), new Date('2024-06-15T23:59:59.999Z')],
  refuses: ['2024-06-14', '2024-06-16', '2023-06-15', '', new Date('2024-06-16T00:00:00Z'), new Date(8.64e15)],
});

/** The codes of the clock rules that pass the value. */
const passing = (value: string | Date, options?: ClockOptions) =>
  [isPastDate(options), isToday(options), isFutureDate(options)].filter((rule) => rule(value)).map((rule) => rule.code);

it.each([
  ['America/Los_Angeles', '%Y-%m-%d', '2024-06-15', ['today']],
  ['America/Los_Angeles', '%Y-%m-%d', '2024-06-16', ['future_date']],
  ['Asia/Tokyo', '%Y-%m-%d', '2024-06-15', ['past_date']],
  ['Asia/Tokyo', '%d/%m/%Y', '16/06/2024', ['today']],
  ['Pacific/Kiritimati', '%Y-%j', '2024-168', ['today']],
  ['Asia/Kolkata', '%Y-%m-%d %H:%M', '2024-06-16 03:59', ['past_date', 'today']],
  ['Asia/Kolkata', '%Y-%m-%d %H:%M', '2024-06-16 04:00', ['today']],
  ['Asia/Kolkata', '%Y-%m-%d %H:%M', '2024-06-16 04:01', ['today', 'future_date']],
  ['America/St_Johns', '%Y-%m-%d %I:%M %p', '2024-06-15 08:01 PM', ['today', 'future_date']],
  ['America/St_Johns', '%Y-%m-%d %I:%M %p', '2024-06-15 07:59 PM', ['past_date', 'today']],
  ['UTC', '%Y-%m-%d %I %p', '2024-06-15 12 PM', ['past_date', 'today']],
  ['UTC', '%Y-%m-%d %H:%M:%S.%f', '2024-06-15 22:30:00.001', ['today', 'future_date']],
  ['UTC', '%Y-%m-%dT%H:%M%z', '2024-06-16T07:29+09:00', ['past_date', 'today']],
  ['Asia/Tokyo', '%Y-%m-%dT%H:%M%z', '2024-06-15T15:31-0700', ['today', 'future_date']],
  ['Asia/Tokyo', '%Y-%m-%dT%H:%M%z', '2024-06-15T14:59Z', ['past_date']],
  ['UTC', '%Y-%m-%d%z', '2024-06-16+09:00', ['today']],
])('in %s, under %j, places %j', (timeZone, format, text, codes) => {
  expect(passing(text, { format, timeZone })).toEqual(codes);
});

it('finds the day of a Date in the time zone', () => {
  const noon = new Date('2024-06-15T12:00:00Z');
  expect(passing(noon, { timeZone: 'America/New_York' })).toEqual(['past_date', 'today']);
  expect(passing(noon, { timeZone: 'Asia/Tokyo' })).toEqual(['past_date']);
});

it('orders instants in the hour that clocks repeat', () => {
  jest.setSystemTime(Date.parse('2024-11-03T01:45:00-04:00'));
  expect(passing(new Date('2024-11-03T01:15:00-05:00'), { timeZone: 'America/New_York' })).toEqual([
    'today',
    'future_date',
  ]);
});

it("uses the machine's zone by default", () => {
  jest.spyOn(Date.prototype, 'getTimezoneOffset').mockReturnValue(-540);
  expect(passing('2024-06-16')).toEqual(['today']);
});

it('reads the clock at each call', () => {
  const rule = isFutureDate('%Y-%m-%d', utc);
  expect(rule('2024-06-16')).toBe(true);
  jest.setSystemTime(Date.parse('2024-06-16T00:00:00Z'));
  expect(rule('2024-06-16')).toBe(false);
});

it.each([
  ['%m/%y', ['05/24', '06/24', '07/24']],
  ['%Y', ['2023', '2024', '2025']],
])('under %j, holds the current period to be neither past nor future', (format, texts) => {
  expect(texts.map((text) => isPastDate(format, utc)(text))).toEqual([true, false, false]);
  expect(texts.map((text) => isFutureDate(format, utc)(text))).toEqual([false, false, true]);
});

it.each([isFutureDate, isPastDate, isToday])('takes a message after the format or among the options (%#)', (make) => {
  expect([make('%d/%m/%Y', 'Wrong').message, make({ ...utc, message: 'Wrong' }).message]).toEqual(['Wrong', 'Wrong']);
});

it.each([
  ['isToday(): the time zone must be an IANA name', isToday({ timeZone: 'Mars/Olympus' })],
  ['isToday(): the time zone must be an IANA name', isToday({ timeZone: 2 as any })],
  ['isToday(): the format must give the day', isToday('%Y-%m')],
  ['isPastDate(): the first argument is a format', isPastDate('Must be over')],
  ['the format must give the year', isFutureDate('%d/%m')],
  ['skip no unit below it', isFutureDate('%Y %d')],
  ['skip no unit below it', isFutureDate('%Y-%m %H')],
])('throws on a bad argument: %s', (advice, rule) => {
  expect(() => rule('2024-06-15')).toThrow(TypeError);
  expect(() => rule('2024-06-15')).toThrow(advice);
});

it('a month is compared as itself at the turn of the year', () => {
  jest.setSystemTime(Date.parse('2024-01-15T12:00:00Z'));
  const rule = isFutureDate('%Y-%m', utc);
  expect(['2023-12', '2024-01', '2024-02'].map((text) => rule(text))).toEqual([false, false, true]);
});

it('a clock rule with no time zone has its format as its only param', () => {
  expect(isPastDate('%d/%m/%Y').params).toEqual({ format: '%d/%m/%Y' });
});
