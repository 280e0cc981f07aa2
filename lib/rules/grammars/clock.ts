import { demand } from '../../errors/mistake';
import { DAY, MINUTE, startOfDay, timeOfDay } from './calendar';
import type { DateReader, Reading } from './date-readers';

/** Gives what the clocks of a time zone show at an instant, in milliseconds, as if that were UTC. */
export type Zone = (instant: number) => number;

/** The finest unit that a text names. */
export type Precision = 'year' | 'month' | 'day' | 'time';

export const UTC: Zone = (instant) => instant;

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
const instantsNear = (wallTime: number, zone: Zone): number[] =>
  [wallTime - DAY, wallTime + DAY].map((instant) => wallTime - (zone(instant) - instant));

/** The first instant at which a zone's clocks show `wallTime`; `undefined` if they skip it. */
export const firstShowing = (wallTime: number, zone: Zone): number | undefined =>
  instantsNear(wallTime, zone).find((instant) => zone(instant) === wallTime);

/** As `firstShowing`, but a time that is skipped is read by the offset before the jump. */
export const instantIn = (wallTime: number, zone: Zone): number =>
  zone === UTC ? wallTime : (firstShowing(wallTime, zone) ?? instantsNear(wallTime, zone)[0]!);

/** A time that is written with no offset is in `zone`. */
export const instantOfReading = ({ wallTime, offset }: Reading, zone: Zone): number =>
  offset === undefined ? instantIn(wallTime, zone) : wallTime - offset;

/** `undefined` if the format's texts have no place in time, as with `%d/%m`. */
export function findPrecision({ has }: DateReader): Precision | undefined {
  const hasDay = has('day of the year') || (has('month') && has('day'));
  if (!has('year') || (!hasDay && (has('day') || has('hour')))) return undefined;
  if (hasDay) return has('hour') ? 'time' : 'day';
  return has('month') ? 'month' : 'year';
}

export function precisionOf(format: DateReader): Precision {
  const precision = findPrecision(format);
  demand(precision, 'to compare with the clock, the format must give the year, and skip no unit below it');
  return precision;
}

/** The start of the year, month or day that holds `wallTime`. */
export function truncate(wallTime: number, precision: Precision): number {
  if (precision === 'time') return wallTime;
  if (precision === 'day') return startOfDay(wallTime);
  const date = new Date(startOfDay(wallTime));
  return date.setUTCMonth(precision === 'month' ? date.getUTCMonth() : 0, 1);
}

/** How far an instant lies ahead of now, at `precision`. */
export function instantAhead(instant: number, zone: Zone, precision: Precision): number {
  const now = Date.now();
  // Clocks repeat an hour in autumn, so an instant is read in the zone only to find its day.
  return precision === 'time' ? instant - now : truncate(zone(instant), precision) - truncate(zone(now), precision);
}

/** How far a text's reading lies ahead of now, at `precision`. */
export function readingAhead(
  { wallTime, offset }: Reading,
  format: DateReader,
  zone: Zone,
  precision: Precision,
): number {
  if (offset !== undefined && format.has('hour')) return instantAhead(wallTime - offset, zone, precision);
  const wallNow = offset === undefined ? zone(Date.now()) : Date.now() + offset;
  return truncate(wallTime, precision) - truncate(wallNow, precision);
}
