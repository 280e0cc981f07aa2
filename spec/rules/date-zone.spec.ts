import {
  anyOf,
  decorate,
  dumpJson,
  each,
  greaterThanField,
  isDate,
  isDateObject,
  isDefined,
  isInteger,
  isToday,
  lessThanField,
  maxDate,
  minDate,
  not,
  parse,
  parseJson,
  safe,
  safeParse,
  toJsonSchema,
  Validated,
  when,
} from 'classvalid';
import { es } from 'classvalid/locales';
import { boxOf, instanceOf, parseCodes, validateCodes } from '../support/issue-codes';

const madrid = isDateObject({ timeZone: 'Europe/Madrid' });

it.each([
  ['Europe/Madrid', '2024-03-01T10:00', '2024-03-01T09:00:00.000Z'],
  ['Europe/Madrid', '2024-07-01 10:00:30.25', '2024-07-01T08:00:30.250Z'],
  ['Europe/Madrid', '2024-03-31T01:59', '2024-03-31T00:59:00.000Z'],
  ['Europe/Madrid', '2024-03-31T03:00', '2024-03-31T01:00:00.000Z'],
  ['Europe/Madrid', '2024-10-27T02:30', '2024-10-27T00:30:00.000Z'],
  ['Europe/Madrid', '2024-10-27T03:00', '2024-10-27T02:00:00.000Z'],
  ['Europe/Madrid', '2024-03-01T10:00:00-05:00', '2024-03-01T15:00:00.000Z'],
  ['Europe/Madrid', '2024-03-01', '2024-02-29T23:00:00.000Z'],
  ['America/New_York', '2024-11-03T01:30', '2024-11-03T05:30:00.000Z'],
  ['America/Santiago', '2024-09-08', '2024-09-08T04:00:00.000Z'],
  ['Australia/Lord_Howe', '2024-10-06T02:30', '2024-10-05T15:30:00.000Z'],
  ['Asia/Kathmandu', '2024-03-01T10:00', '2024-03-01T04:15:00.000Z'],
  ['UTC', '0001-01-01T00:00', '0001-01-01T00:00:00.000Z'],
])('in %s reads %s as %s', (timeZone, text, instant) => {
  expect(parse([isDateObject({ timeZone })], text)?.toISOString()).toBe(instant);
});

it('refuses a time that the clocks skip, and says so', () => {
  expect(safeParse([madrid], '2024-03-31T02:30').issues).toEqual([
    {
      path: [],
      code: 'type',
      message: 'Must be a valid date, not a time that is skipped when the clocks go forward',
      params: { expected: 'date', cause: 'skipped_time' },
    },
  ]);
  expect(safeParse([madrid], '2024-03-31T02:30', { messages: es }).issues?.[0]?.message).toMatch(/adelantar/);
});

it.each(['2024-02-30T10:00', '2024-03-01T24:00', '2024-03-01T10:00:60', '2024-03-01T10'])('refuses %s', (text) => {
  expect(safeParse([madrid], text).issues?.[0]?.message).toBe('Must be a valid date');
});

it('reads a declared Date and the elements of a list, and reads its own dump', () => {
  class Meeting {
    @Validated(madrid) start!: Date;
    @Validated(each(madrid)) breaks!: Date[];
  }
  const written = dumpJson(parse(Meeting, { start: '2024-03-01T10:00', breaks: ['2024-03-01T11:00'] }));
  expect(written).toBe('{"start":"2024-03-01T09:00:00.000Z","breaks":["2024-03-01T10:00:00.000Z"]}');
  expect(dumpJson(parseJson(Meeting, written))).toBe(written);
});

it('converts nothing in validate', () => {
  expect(validateCodes(instanceOf(boxOf(madrid), { value: '2024-03-01T10:00' }))).toEqual(['value type']);
});

it('has a JSON Schema that takes a local time', () => {
  const [dateTime, date, { pattern }] = toJsonSchema([isDefined(), madrid]).anyOf as any[];
  expect([dateTime, date]).toEqual([{ format: 'date-time' }, { format: 'date' }]);
  expect(['2024-03-01T10:00', '10:00'].map((text) => new RegExp(pattern, 'u').test(text))).toEqual([true, false]);
});

it('keeps a message of your own, and names a zone that does not exist', () => {
  expect(safeParse([isDateObject({ timeZone: 'UTC', message: 'Mine' })], 'x').issues?.[0]?.message).toBe('Mine');
  expect(() => boxOf(isDateObject({ timeZone: 'Madrid' }))).toThrow(
    'isDateObject(): the time zone must be an IANA name',
  );
});

describe('the rules that compare days', () => {
  const passes = (rules: any[], text: string) => safeParse(boxOf(...rules), { value: text }).success;
  const newYork = isDateObject({ timeZone: 'America/New_York' });

  it.each<[any[], string, boolean]>([
    [[madrid, minDate('2030-01-01')], '2030-01-01', true],
    [[minDate('2030-01-01'), madrid], '2030-01-01T00:00', true],
    [[madrid, minDate('2030-01-01')], '2029-12-31T23:59', false],
    [[madrid, maxDate('2029-12-31')], '2030-01-01', false],
    [[madrid, maxDate('2029-12-31')], '2029-12-31T23:59', true],
    [[newYork, maxDate('2029-12-31')], '2029-12-31T23:59', true],
    [[newYork, minDate('2030-01-01')], '2030-01-01T00:00:00Z', false],
    [[madrid, minDate('2030-01-01T00:00:00Z')], '2030-01-01', false],
    [[madrid, minDate(() => new Date('2029-12-31T23:00:00Z'))], '2030-01-01', true],
    [[madrid, not(maxDate('2029-12-31'))], '2030-01-01', true],
    [[madrid, safe(minDate('2030-01-01'))], '2030-01-01', true],
    [[madrid, when(() => true, minDate('2030-01-01'))], '2030-01-01', true],
    [[anyOf(madrid, isInteger()), minDate('2030-01-01')], '2030-01-01', true],
    [[isDateObject(), minDate('2030-01-01')], '2030-01-01T00:00:00+01:00', false],
  ])("count them in the field's zone: %#", (rules, text, verdict) => {
    expect(passes(rules, text)).toBe(verdict);
  });

  it('do so in a list, in a subclass and in validate', () => {
    class Trip {
      @Validated(madrid) start!: Date;
      @Validated(each(madrid, minDate('2030-01-01'))) stops!: Date[];
    }
    class LaterTrip extends Trip {}
    decorate(LaterTrip, { start: [minDate('2030-01-01')] });
    expect(validateCodes(parse(LaterTrip, { start: '2030-01-01', stops: ['2030-01-01'] }))).toEqual([]);
  });

  it("take today from the field's zone, unless they have their own", () => {
    jest.useFakeTimers({ now: new Date('2030-01-01T12:00:00Z') });
    try {
      const tokyo = isDateObject({ timeZone: 'Asia/Tokyo' });
      expect(['2030-01-01', '2030-01-02'].map((day) => passes([tokyo, isToday()], day))).toEqual([true, false]);
      expect(passes([tokyo, isToday('%Y-%m-%d')], '2030-01-01')).toBe(true);
      expect(passes([tokyo, isToday({ timeZone: 'UTC' })], '2030-01-01')).toBe(false);
    } finally {
      jest.useRealTimers();
    }
  });

  it("read another field's text in the zone of the Date that it is compared with", () => {
    const Stay = decorate(class {}, {
      day: [isDate(), lessThanField('arrival')],
      arrival: [madrid, greaterThanField('day')],
    } as never);
    expect(parseCodes(Stay, { day: '2030-01-01', arrival: '2030-01-01T00:30' })).toEqual([]);
    expect(parseCodes(Stay, { day: '2030-01-01', arrival: '2029-12-31T23:30' })).toEqual([
      'day less_than_field',
      'arrival greater_than_field',
    ]);
  });
});
