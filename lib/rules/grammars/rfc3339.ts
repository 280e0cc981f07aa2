// Appendix A: units run from large to small with none skipped, and weeks stand alone.
const DURATION =
  /^P(?!$)(?:\d+W|(?:\d+Y(?:\d+M(?:\d+D)?)?|\d+M(?:\d+D)?|\d+D)?(?:T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S))?)$/;
const INSTANT =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?!00)[0-3]\d(?:T(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d))?$/i;

const DATE_LENGTH = 10;
const SECOND_AT = 17;

/** `Date` takes 30 February for a day in March. Every month has the days before the 29th. */
function isInCalendar(text: string): boolean {
  const day = Number(text.slice(DATE_LENGTH - 2, DATE_LENGTH));
  return day < 29 || new Date(text.slice(0, DATE_LENGTH)).getUTCDate() === day;
}

const isShaped = (text: string): boolean => INSTANT.test(text) && isInCalendar(text);

/** V8 drops the leading zeros of a fraction of more than nine digits, which no shorter text has. */
const inMilliseconds = (text: string): string => (text.length > 30 ? text.replace(/(\.\d{3})\d+/, '$1') : text);

/** Reads a `date-time`, or a `full-date` as UTC midnight, in milliseconds. A leap second falls on the second after it. */
export function readInstant(text: string): number | undefined {
  if (!isShaped(text)) return undefined;
  if (text[SECOND_AT] !== '6') return Date.parse(inMilliseconds(text).toUpperCase());
  const time = readInstant(text.replace(':60', ':59'))! + 1000;
  // Section 5.7: a leap second ends a month.
  return new Date(time).toJSON().includes('-01T00:00:00') ? time : undefined;
}

export const readDate = (text: string): number | undefined =>
  text.length === DATE_LENGTH ? readInstant(text) : undefined;

export const readDateTime = (text: string): number | undefined =>
  text.length > DATE_LENGTH ? readInstant(text) : undefined;

function readTimeOn(day: string, text: string): number | undefined {
  const time = readInstant(`${day}T${text}`);
  return time === undefined ? undefined : time - Date.parse(day);
}

/** Reads a `full-time` as milliseconds from UTC midnight. A leap second needs one of the days around a month's end. */
export const readTime = (text: string): number | undefined =>
  readTimeOn('1969-12-31', text) ?? readTimeOn('1970-01-01', text);

export const isDateText = (text: string): boolean => text.length === DATE_LENGTH && isShaped(text);

export const isDateTimeText = (text: string): boolean =>
  text.length > DATE_LENGTH && (text[SECOND_AT] === '6' ? readInstant(text) !== undefined : isShaped(text));

export const isDurationText = (text: string): boolean => DURATION.test(text);
