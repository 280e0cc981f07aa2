import { isCalendarDay, MINUTE, startOfDay, timeOfDay, utcMidnight } from './calendar';

// These read character codes: a pattern that captures, with a Date to ask the calendar, took ten times as long.

// Appendix A: units run from large to small with none skipped, and weeks stand alone.
const DURATION =
  /^P(?!$)(?:\d+W|(?:\d+Y(?:\d+M(?:\d+D)?)?|\d+M(?:\d+D)?|\d+D)?(?:T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S))?)$/;
// A date-time on any day but 29 February, and at any second but a leap one.
const EVERYDAY =
  /^\d\d\d\d-(?:0[1-9]|1[0-2])-(?:[01]\d(?<!00)|2[0-8]|(?<!02-)(?:29|30)|(?<=0[13578]-|1[02]-)31)T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

const DATE_LENGTH = 10;
const SECOND_AT = 17;
const SHORTEST_TIME = 9;
const OFFSET_LENGTH = 6;

const PLUS = 43;
const HYPHEN = 45;
const POINT = 46;
const ZERO = 48;
const COLON = 58;
const LOWER_T = 116;
const LOWER_Z = 122;
const TO_LOWER_CASE = 32;

/** The two digits at a place within the text. Anything else gives a number too large for any part of a date. */
function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - ZERO;
  const units = text.charCodeAt(at + 1) - ZERO;
  return tens >>> 0 < 10 && units >>> 0 < 10 ? tens * 10 + units : 10_000;
}

/** Hands the numbers of the `full-date` that starts the text to `use`. */
function withDate<T>(text: string, use: (year: number, month: number, day: number) => T): T | undefined {
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const isShaped = year <= 9999 && text.charCodeAt(4) === HYPHEN && text.charCodeAt(7) === HYPHEN;
  return isShaped ? use(year, twoDigits(text, 5), twoDigits(text, 8)) : undefined;
}

/** Reads a `full-date` as UTC midnight, in milliseconds. */
export const readDate = (text: string): number | undefined =>
  text.length === DATE_LENGTH ? withDate(text, utcMidnight) : undefined;

export const isDateText = (text: string): boolean => text.length === DATE_LENGTH && !!withDate(text, isCalendarDay);

/** Reads the `time-offset` that runs from a place to the end of the text, as milliseconds ahead of UTC. */
function offsetAt(text: string, at: number): number | undefined {
  const sign = text.charCodeAt(at);
  if (at === text.length - 1) return (sign | TO_LOWER_CASE) === LOWER_Z ? 0 : undefined;
  if (at !== text.length - OFFSET_LENGTH || (sign !== PLUS && sign !== HYPHEN)) return undefined;
  const hours = twoDigits(text, at + 1);
  const minutes = twoDigits(text, at + 4);
  if (hours > 23 || minutes > 59 || text.charCodeAt(at + 3) !== COLON) return undefined;
  return (hours * 60 + minutes) * (sign === PLUS ? MINUTE : -MINUTE);
}

/** Reads a `full-time` as milliseconds from UTC midnight. A leap second falls on the second after it. */
export function readTime(text: string, start = 0): number | undefined {
  const last = text.length - 1;
  if (text.length - start < SHORTEST_TIME) return undefined;
  const hour = twoDigits(text, start);
  const minute = twoDigits(text, start + 3);
  const second = twoDigits(text, start + 6);
  const hasColons = text.charCodeAt(start + 2) === COLON && text.charCodeAt(start + 5) === COLON;
  if (hour > 23 || minute > 59 || second > 60 || !hasColons) return undefined;
  let at = start + 8;
  let millisecond = 0;
  if (at < last && text.charCodeAt(at) === POINT) {
    let weight = 100;
    for (at++; at < last; at++, weight = (weight / 10) | 0) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit >>> 0 > 9) break;
      millisecond += digit * weight;
    }
    if (weight === 100) return undefined;
  }
  const offset = offsetAt(text, at);
  if (offset === undefined) return undefined;
  const time = timeOfDay(hour, minute, second, millisecond) - offset;
  if (second < 60) return time;
  return time - startOfDay(time) < 1000 ? time : undefined;
}

/** Reads a `date-time` as milliseconds since the epoch. */
export function readDateTime(text: string): number | undefined {
  const time = readTime(text, DATE_LENGTH + 1);
  if (time === undefined || (text.charCodeAt(DATE_LENGTH) | TO_LOWER_CASE) !== LOWER_T) return undefined;
  const day = withDate(text, utcMidnight);
  if (day === undefined) return undefined;
  // Section 5.7: a leap second ends a month.
  return text[SECOND_AT] === '6' && new Date(day + time).getUTCDate() !== 1 ? undefined : day + time;
}

/** Where only the verdict is wanted, a pattern that captures nothing is quicker still. */
export const isDateTimeText = (text: string): boolean => EVERYDAY.test(text) || readDateTime(text) !== undefined;

/** Reads a `date-time`, or a `full-date` as UTC midnight. */
export const readInstant = (text: string): number | undefined =>
  text.length === DATE_LENGTH ? readDate(text) : readDateTime(text);

export const isDurationText = (text: string): boolean => DURATION.test(text);
