import type { Part } from './date-directives';
import { readDate, readDateTime, readTime } from './rfc3339';

export interface Reading {
  /** The date and time as written, in milliseconds, as if they were UTC. */
  readonly wallTime: number;
  /** Milliseconds ahead of UTC, if the text says. */
  readonly offset: number | undefined;
}

/** A way to write dates. */
export interface DateReader {
  /** As a strptime format. */
  readonly name: string;
  readonly has: (part: Part) => boolean;
  readonly read: (text: string) => Reading | undefined;
}

// A strptime format with no date is read on 1 January 2000.
const ANY_DAY = 946_684_800_000;

function rfc3339(name: string, parts: readonly Part[], read: (text: string) => number | undefined): DateReader {
  const offset = parts.includes('hour') ? 0 : undefined;
  const start = parts.includes('year') ? 0 : ANY_DAY;
  return {
    name,
    has: (part) => parts.includes(part),
    read(text) {
      const time = read(text);
      return time === undefined ? undefined : { wallTime: start + time, offset };
    },
  };
}

export const FULL_DATE = /* @__PURE__ */ rfc3339('%Y-%m-%d', ['year', 'month', 'day'], readDate);
export const DATE_TIME = /* @__PURE__ */ rfc3339('%Y-%m-%dT%H:%M:%S%z', ['year', 'month', 'day', 'hour'], readDateTime);
export const FULL_TIME = /* @__PURE__ */ rfc3339('%H:%M:%S%z', ['hour'], readTime);

/** What a rule that orders dates reads where the field gives no format. */
export const RFC_3339: readonly DateReader[] = [FULL_DATE, DATE_TIME];

/** Whether the text can be read, and passes however it is read. Gives `unread` if no reader takes it. */
export function everyReading(
  text: string,
  readers: readonly DateReader[],
  passes: (reading: Reading, reader: DateReader) => boolean,
  unread = false,
): boolean {
  let verdict = unread;
  for (const reader of readers) {
    const reading = reader.read(text);
    if (reading && !(verdict = passes(reading, reader))) return false;
  }
  return verdict;
}
