import * as v from 'classvalid';
import { boxOf, parseCodes } from '../support/issue-codes';

const { anyOf, decorate, each, isDateObject, isInteger, isString, nested, parse } = v;

const SQL = '2025-03-14 09:30:00Z';
const INSTANT = new Date('2025-03-14T09:30:00Z');
const read = (rule: any, value: unknown, options?: v.CallOptions) => parse(boxOf(rule), { value }, options).value;

it.each([
  SQL,
  '2025-03-14T09:30:00+0000',
  '2025-03-14 10:30:00+01:00',
  '2025-03-14 15:00:00.000+0530',
  '2025-03-14 04:30:00-05',
  ' 2025-03-14 09:30:00z ',
])('reads %p as a Date', (text) => {
  class Declared {
    @v.Validated() at!: Date;
  }
  expect(read(isDateObject(), text)).toEqual(INSTANT);
  expect(read(isDateObject({ timeZone: 'Asia/Tokyo' }), text)).toEqual(INSTANT);
  expect(parse(Declared, { at: text }).at).toEqual(INSTANT);
  expect(v.isDateTime()(text.trim())).toBe(false);
});

it.each([
  '2025-03-14 09:30:00',
  '2025-03-14  09:30:00Z',
  '2025-02-30 09:30:00Z',
  '2025-03-14 24:00:00Z',
  '2025-03-14T09:30:00 0000',
  '2025-03-14T09:30:00+000',
  '2025-03-14T09:30:00+01:',
  '2025-03-14T09:30:00+0160',
  '2025-03-14T09:30:00+2400',
])('refuses %p', (text) => {
  expect(parseCodes([isDateObject()], text)).toEqual(['_root type']);
});

describe('a union', () => {
  const Timed = boxOf(isDateObject());
  const Noted = boxOf(isString());
  const either = anyOf(
    nested(() => Timed),
    nested(() => Noted),
  );

  it.each<[any, unknown]>([
    [anyOf(isDateObject(), isString()), SQL],
    [anyOf(isDateObject({ timeZone: 'Asia/Tokyo' }), isString()), SQL],
    [anyOf([isDateObject(), v.transform(Number)], isString()), SQL],
    [anyOf(anyOf(isInteger(), isDateObject()), isString()), SQL],
    [anyOf(each(isDateObject()), each(isString())), ['2025-03-14', SQL]],
    [anyOf(each(anyOf(isInteger(), isDateObject())), each(isString())), [SQL]],
  ])('leaves such text to an alternative that takes it as it is: %#', (rule, value) => {
    expect(read(rule, value)).toEqual(value);
    expect(read(rule, value, { coerce: true })).toEqual(value);
  });

  it('does so among classes, and in an async call', async () => {
    expect(read(either, { value: SQL })).toBeInstanceOf(Noted);
    expect(read(either, { value: INSTANT.toJSON() })).toBeInstanceOf(Timed);
    const slow = [v.customAsync(async () => true), anyOf(isInteger(), isDateObject())];
    expect(await v.parseAsync(anyOf(each(...slow), each(isString())), [SQL, SQL])).toEqual([SQL, SQL]);
  });

  it.each([isDateObject(), anyOf(isInteger(), isDateObject())])('does so where a class is met twice: %#', (at) => {
    class Timeline {}
    class Diary {}
    const next = anyOf(
      nested(() => Timeline),
      nested(() => Diary),
    );
    decorate(Timeline, { at: [at], next: [next] } as never);
    decorate(Diary, { at: [isString()], next: [next] } as never);
    const diary = read(next, { at: SQL, next: { at: SQL } });
    expect([diary.constructor, diary.next.constructor]).toEqual([Diary, Diary]);
  });

  it('reads it as a Date where no other alternative passes', () => {
    expect(read(anyOf(isDateObject(), isInteger()), SQL)).toEqual(INSTANT);
    expect(read(anyOf(isDateObject(), v.isEmail()), SQL)).toEqual(INSTANT);
    expect(read(anyOf(each(isDateObject()), each(isInteger())), [SQL])).toEqual([INSTANT]);
  });

  it('shows other fields the value that it will take', () => {
    const rangeOf = (end: any) =>
      decorate(class {}, { start: [isDateObject(), v.lessThanField('end')], end: [end] } as never);
    const input = { start: '2026-01-01', end: SQL };
    expect(parseCodes(rangeOf(anyOf(isDateObject(), isInteger())), input)).toEqual(['start less_than_field']);
    expect(parseCodes(rangeOf(anyOf(isDateObject(), isString())), input)).toEqual([]);
  });
});
