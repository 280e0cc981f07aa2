import * as v from 'classvalid';
import { boxOf, codesOf, instanceOf, parseCodes, validateCodes } from '../support/issue-codes';

const { each, greaterThanField, isDate, isFutureDate, lessThanField, maxDate, minDate, not, when } = v;

const EU = isDate('%d/%m/%Y');
const US = isDate('%m/%d/%Y');
const CLOCK = isDate('%H:%M');
const AFTER = greaterThanField('start');

const spanOf = (start: any[], end: any[]): any =>
  v.decorate(class Span {} as any, { land: [v.isString()], start, end } as any);

describe('greaterThanField', () => {
  it.each<[string, any[], any[], unknown, unknown, unknown]>([
    ['times of day', [CLOCK], [CLOCK, AFTER], '09:00', '17:00', '09:00'],
    ['a format that comes after it', [CLOCK], [AFTER, CLOCK], '09:00', '17:00', '08:59'],
    ['twelve-hour times', [CLOCK], [isDate('%I:%M %p'), AFTER], '11:00', '01:00 PM', '12:30 AM'],
    ['times with offsets', [v.isTime()], [v.isTime(), AFTER], '09:00:00Z', '08:30:00-01:00', '09:30:00+01:00'],
    ['a time with an offset and one without', [v.isTime()], [CLOCK, AFTER], '09:00:00Z', '09:01', '08:59'],
    ['days first', [EU], [EU, AFTER], '02/01/2024', '01/02/2024', '31/12/2023'],
    ['each field in its own format', [US], [EU, AFTER], '03/01/2024', '02/03/2024', '01/02/2024'],
    ['text that looks like RFC 3339', [], [isDate('%Y-%d-%m'), AFTER], '2024-20-01', '2024-01-02', '2024-19-01'],
    ['text with a Date', [v.isDateObject()], [EU, AFTER], '2024-02-01', '02/02/2024', '31/01/2024'],
    ['a Date with text', [EU], [v.isDateObject(), AFTER], '01/02/2024', '2024-02-02', '2024-01-31'],
    ['in a group', [CLOCK], [v.allOf(CLOCK), v.allOf(AFTER)], '09:00', '17:00', '08:00'],
    ['under a condition', [CLOCK], [CLOCK, when(() => true, AFTER)], '09:00', '17:00', '08:00'],
    ['in a wrapper', [CLOCK], [CLOCK, v.safe(AFTER)], '09:00', '17:00', '08:00'],
  ])('orders %s', (_, startRules, endRules, start, later, notLater) => {
    const Span = spanOf(startRules, endRules);
    expect(parseCodes(Span, { start, end: later })).toEqual([]);
    expect(parseCodes(Span, { start, end: notLater })).toEqual(['end greater_than_field']);
  });

  it('orders the elements of a list', () => {
    const Span = spanOf([CLOCK], [each(CLOCK), each(AFTER)]);
    expect(parseCodes(Span, { start: '09:00', end: ['10:00', '08:00'] })).toEqual(['end.1 greater_than_field']);
  });

  it('takes the format of its own `when`', () => {
    const inLand = (land: string, ...rules: any[]) => when({ land }, ...rules);
    const Span = spanOf([inLand('us', US), inLand('es', EU)], [inLand('us', US, AFTER), inLand('es', EU, AFTER)]);
    const span = { start: '02/01/2024', end: '01/02/2024' };
    expect(parseCodes(Span, { land: 'es', ...span })).toEqual([]);
    expect(parseCodes(Span, { land: 'us', ...span })).toEqual(['end greater_than_field']);
  });

  it('leaves a malformed sibling to its own field', () => {
    expect(parseCodes(spanOf([CLOCK], [CLOCK, AFTER]), { start: '25:00', end: '08:00' })).toEqual(['start date']);
  });

  it('finds a time of day neither after a date nor before it', () => {
    const span = { start: '01/01/1999', end: '08:00' };
    expect(parseCodes(spanOf([EU], [CLOCK, AFTER]), span)).toEqual(['end greater_than_field']);
    expect(parseCodes(spanOf([EU], [CLOCK, lessThanField('start')]), span)).toEqual(['end less_than_field']);
  });

  it('holds in validate, in an async call, in a subclass and in a derived class', async () => {
    const Span = spanOf([CLOCK], [CLOCK, AFTER]);
    const Later = v.decorate(class extends spanOf([], [AFTER]) {}, { end: [CLOCK] } as any);
    for (const [end, codes] of Object.entries({ '17:00': [], '08:00': ['end greater_than_field'] })) {
      const span = { start: '09:00', end };
      expect(validateCodes(instanceOf(Span, span))).toEqual(codes);
      expect(codesOf(await v.safeParseAsync(Span, span))).toEqual(codes);
      expect(parseCodes(Later, span)).toEqual(codes);
      expect(parseCodes(v.PartialType(Span), span)).toEqual(codes);
    }
  });
});

it.each<[string, any[], string, string, string]>([
  ['minDate', [EU, minDate('2024-02-01')], '01/02/2024', '02/01/2024', 'min_date'],
  ['maxDate', [EU, maxDate(new Date('2024-02-01T10:00Z'))], '01/02/2024', '02/02/2024', 'max_date'],
  ['minDate, by the month,', [isDate('%m/%y'), minDate('2024-02-15')], '02/24', '01/24', 'min_date'],
  [
    'minDate, with an offset,',
    [isDate('%d/%m/%Y %H:%M%z'), minDate('2024-02-01T10:00:00Z')],
    '01/02/2024 11:00+0100',
    '01/02/2024 10:59+0100',
    'min_date',
  ],
  [
    'minDate, after a clock rule,',
    [v.isPastDate('%d/%m/%Y'), minDate('2000-02-01')],
    '01/02/2000',
    '02/01/2000',
    'min_date',
  ],
  ['minDate, beside a union,', [v.anyOf(EU, isDate()), minDate('2024-02-01')], '01/02/2024', '2024-01-02', 'min_date'],
  [
    'minDate, after a transform,',
    [EU, v.transform((text) => text.split('/').reverse().join('-')), minDate('2024-02-01')],
    '01/02/2024',
    '02/01/2024',
    'min_date',
  ],
  ['isFutureDate', [EU, isFutureDate()], '01/01/2999', '01/01/1999', 'future_date'],
  ['isPastDate', [v.isDateTime(), v.isPastDate()], '1999-01-01T00:00:00Z', '2999-01-01T00:00:00Z', 'past_date'],
  ['not', [EU, not(isFutureDate())], '01/01/1999', '01/01/2999', 'not'],
  ['not, around a union,', [EU, not(v.anyOf(v.isPastDate(), v.isToday()))], '01/01/2999', '01/01/1999', 'not'],
])("%s reads the field's format", (_, rules, good, bad, code) => {
  expect([good, bad].map((value) => parseCodes(boxOf(...rules), { value }))).toEqual([[], [`value ${code}`]]);
  expect([good, bad].map((value) => parseCodes(rules, value))).toEqual([[], [`_root ${code}`]]);
});

it('keeps one rule apart in two fields', () => {
  const since = minDate('2024-02-01');
  const Span = spanOf([EU, since], [US, since]);
  expect(parseCodes(Span, { start: '01/02/2024', end: '01/02/2024' })).toEqual(['end min_date']);
});

it.each([
  [[CLOCK, minDate('2024-01-01')], 'Box.value: to compare with a date, the format %H:%M must give the year'],
  [[isDate('%d/%m'), isFutureDate()], 'Box.value: to compare with a date, the format %d/%m must give the year'],
  [[isDate('%A'), greaterThanField('value')], 'Box.value: days of the week, as in %A, have no order'],
])('says when a format has no such order: %#', (rules, message) => {
  expect(() => v.parse(boxOf(...rules), {})).toThrow(message);
});
