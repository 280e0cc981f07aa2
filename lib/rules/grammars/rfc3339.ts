const DATE = /^(\d{4})-(\d\d)-(\d\d)$/;
const TIME = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.(\d+))?(Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/i;
// Appendix A: units run from large to small with none skipped, and weeks stand alone.
const DURATION =
  /^P(?!$)(?:\d+W|(?:\d+Y(?:\d+M(?:\d+D)?)?|\d+M(?:\d+D)?|\d+D)?(?:T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S))?)$/;
const DATE_LENGTH = 10;
const SECOND_AT = 17;

export const MINUTE = 60_000;
export const DAY = 86_400_000;

export const startOfDay = (time: number): number => Math.floor(time / DAY) * DAY;

/** UTC midnight of a day, in milliseconds; `undefined` if the calendar has no such day. */
export function utcMidnight(year: number, month: number, day: number): number | undefined {
  const date = new Date(0);
  // Date.UTC would read the years 0 to 99 as 1900 to 1999.
  const time = date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? time : undefined;
}

/** Reads a `full-date` as UTC midnight, in milliseconds. */
export function readDate(text: string): number | undefined {
  const match = DATE.exec(text);
  return match ? utcMidnight(Number(match[1]), Number(match[2]), Number(match[3])) : undefined;
}

/** Reads a well-formed `Z`, `+05:30` or `+0530` as milliseconds ahead of UTC. */
export function readOffset(text: string): number {
  if (text.length === 1) return 0;
  return (Number(text.slice(1, 3)) * 60 + Number(text.slice(-2))) * (text[0] === '+' ? MINUTE : -MINUTE);
}

/** Reads the digits after a decimal point as whole milliseconds. */
export const readFraction = (digits: string): number => Number(digits.slice(0, 3).padEnd(3, '0'));

export const timeOfDay = (hour: number, minute = 0, second = 0, millisecond = 0): number =>
  (hour * 60 + minute) * MINUTE + second * 1000 + millisecond;

/** Reads a `full-time` as milliseconds from UTC midnight. A leap second falls on the second after it. */
export function readTime(text: string): number | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [, hour, minute, second, fraction = '', offset = 'Z'] = match;
  const time = timeOfDay(Number(hour), Number(minute), Number(second), readFraction(fraction)) - readOffset(offset);
  return second === '60' && time - startOfDay(time) >= 1000 ? undefined : time;
}

/** Reads a `date-time` as milliseconds since the epoch. */
export function readDateTime(text: string): number | undefined {
  if (text[DATE_LENGTH] !== 'T' && text[DATE_LENGTH] !== 't') return undefined;
  const day = readDate(text.slice(0, DATE_LENGTH));
  const time = readTime(text.slice(DATE_LENGTH + 1));
  if (day === undefined || time === undefined) return undefined;
  // Section 5.7: a leap second ends a month.
  return text.startsWith('60', SECOND_AT) && new Date(day + time).getUTCDate() !== 1 ? undefined : day + time;
}

/** Reads a `date-time`, or a `full-date` as UTC midnight. */
export const readInstant = (text: string): number | undefined =>
  text.length === DATE_LENGTH ? readDate(text) : readDateTime(text);

export const isDurationText = (text: string): boolean => DURATION.test(text);
