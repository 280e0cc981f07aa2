import { demand } from '../../errors/mistake';
import { DAY, MINUTE, startOfDay, timeOfDay } from './calendar';
import type { DateFormat } from './strptime';

/** Gives what the clocks of a time zone show at an instant, in milliseconds, as if that were UTC. */
export type Zone = (instant: number) => number;

/** The finest unit that a text names. */
export type Precision = 'year' | 'month' | 'day' | 'time';

const OFFSET = /GMT(.)(\d\d):(\d\d)(?::(\d\d))?/;

/** `undefined` for a zone that the runtime does not know. */
export function offsetFormatter(timeZone: string): Intl.DateTimeFormat | undefined {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
}

/** An IANA time zone, or the machine's. */
export function zoneOf(timeZone: string | undefined): Zone {
  if (timeZone === undefined) return (instant) => instant - new Date(instant).getTimezoneOffset() * MINUTE;
  const formatter = typeof timeZone === 'string' && offsetFormatter(timeZone);
  demand(formatter, "the time zone must be an IANA name, such as 'Europe/Madrid' or 'UTC'");
  return (instant) => {
    // UTC itself may be written as a bare "GMT", and the offsets of a century ago have seconds.
    const [, sign, hours = 0, minutes = 0, seconds = 0] = OFFSET.exec(formatter.format(instant)) ?? [];
    return instant + timeOfDay(Number(hours), Number(minutes), Number(seconds)) * (sign === '+' ? 1 : -1);
  };
}

/** The instants at which a zone's clocks may show `wallTime`, by the offsets of the day before and the day after. */
export const instantsNear = (wallTime: number, zone: Zone): number[] =>
  [wallTime - DAY, wallTime + DAY].map((instant) => wallTime - (zone(instant) - instant));

/** Throws a mistake if the format's texts have no place in time, as with `%d/%m`. */
export function precisionOf({ has }: DateFormat): Precision {
  const hasDay = has('day of the year') || (has('month') && has('day'));
  demand(
    has('year') && (hasDay || !(has('day') || has('hour'))),
    'to compare with the clock, the format must give the year, and skip no unit below it',
  );
  if (hasDay) return has('hour') ? 'time' : 'day';
  return has('month') ? 'month' : 'year';
}

/** The start of the year, month or day that holds `wallTime`. */
export function truncate(wallTime: number, precision: Precision): number {
  if (precision === 'time') return wallTime;
  if (precision === 'day') return startOfDay(wallTime);
  const date = new Date(startOfDay(wallTime));
  return date.setUTCMonth(precision === 'month' ? date.getUTCMonth() : 0, 1);
}

/** How far a value lies ahead of now, at `precision`; `NaN` for text that is not in the format. */
export function aheadOfNow(value: string | Date, format: DateFormat, zone: Zone, precision: Precision): number {
  const now = Date.now();
  const compare = (wallTime: number, wallNow: number): number =>
    truncate(wallTime, precision) - truncate(wallNow, precision);
  // Clocks repeat an hour in autumn, so an instant is read in the zone only to find its day.
  const compareInstant = (instant: number): number =>
    precision === 'time' ? instant - now : compare(zone(instant), zone(now));

  if (typeof value !== 'string') return compareInstant(value.getTime());
  const reading = format.read(value);
  if (!reading) return NaN;
  const { wallTime, offset } = reading;
  if (offset === undefined) return compare(wallTime, zone(now));
  return format.has('hour') ? compareInstant(wallTime - offset) : compare(wallTime, now + offset);
}
