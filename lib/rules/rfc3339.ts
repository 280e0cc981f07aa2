const DATE = /^(\d{4})-(\d\d)-(\d\d)$/;
const TIME = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.(\d+))?(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i;
const DATE_LENGTH = 10;
const MINUTE = 60_000;
const MINUTES_PER_DAY = 1440;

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

/** Reads a `full-time` as milliseconds from UTC midnight. A leap second falls on the second after it. */
export function readTime(text: string): number | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [, hour, minute, second, fraction = '', sign, offsetHour = 0, offsetMinute = 0] = match;
  const offset = (Number(offsetHour) * 60 + Number(offsetMinute)) * (sign === '-' ? -1 : 1);
  const minutes = Number(hour) * 60 + Number(minute) - offset;
  if (second === '60' && (minutes + 1) % MINUTES_PER_DAY !== 0) return undefined;
  return minutes * MINUTE + Number(second) * 1000 + Number(fraction.slice(0, 3).padEnd(3, '0'));
}

/** Reads a `date-time` as milliseconds since the epoch. */
export function readDateTime(text: string): number | undefined {
  if (text[DATE_LENGTH] !== 'T' && text[DATE_LENGTH] !== 't') return undefined;
  const day = readDate(text.slice(0, DATE_LENGTH));
  const time = readTime(text.slice(DATE_LENGTH + 1));
  return day === undefined || time === undefined ? undefined : day + time;
}

/** Reads a `date-time`, or a `full-date` as UTC midnight. */
export const readInstant = (text: string): number | undefined =>
  text.length === DATE_LENGTH ? readDate(text) : readDateTime(text);
