import { demand } from '../../errors/mistake';
import type { Check } from '../core/definition';
import { instantOfReading, precisionOf, truncate, UTC, type Precision, type Zone } from '../grammars/clock';
import { everyReading, RFC_3339, type DateReader, type Reading } from '../grammars/date-readers';
import { readDate, readInstant } from '../grammars/rfc3339';
import { DATE } from '../core/value-types';
import { fieldZoneOf, formatsOf, placeable } from './field-formats';

/** A Date, an RFC 3339 date or date-time, or a function that is asked for a Date at each check. */
export type DateBound = Date | string | (() => Date);

const ADVICE = "the bound must be a valid Date, text such as '2024-01-31', or a function that returns a Date";

function instantOfBound(bound: unknown): number {
  const instant =
    typeof bound === 'string' ? readInstant(bound) : DATE.test(bound) ? (bound as Date).getTime() : undefined;
  demand(instant !== undefined, ADVICE);
  return instant;
}

/** The test that a value is at the bound or past it, on the given side. The coarser of the two sets the precision. */
export function boundedBy(bound: DateBound, side: 1 | -1): Pick<Check<string | Date>, 'test' | 'adapt'> {
  // A fixed bound is read once, so that changing the Date later does not move it.
  const fixed = typeof bound === 'function' ? undefined : instantOfBound(bound);
  const isDay = typeof bound === 'string' && readDate(bound) !== undefined;
  const limit = (): number => fixed ?? instantOfBound((bound as () => Date)());
  const testIn = (formats: readonly DateReader[], zone: Zone = UTC): ((value: unknown) => boolean) => {
    const showsWithin = (wallTime: number, precision: Precision): boolean =>
      (truncate(wallTime, precision) - truncate(isDay ? limit() : zone(limit()), precision)) * side >= 0;
    const isWithin = (instant: number): boolean =>
      isDay ? showsWithin(zone(instant), 'day') : (instant - limit()) * side >= 0;
    const precisions = new Map(formats.map((format) => [format, precisionOf(format)]));
    const passes = (reading: Reading, format: DateReader): boolean => {
      const precision = precisions.get(format)!;
      if (precision !== 'time') return showsWithin(reading.wallTime, precision);
      return isWithin(instantOfReading(reading, zone));
    };
    return (value) =>
      typeof value === 'string' ? everyReading(value, formats, passes) : isWithin((value as Date).getTime());
  };
  return {
    test: testIn(RFC_3339),
    adapt: ({ chains }) => ({ test: testIn(placeable(formatsOf(chains, RFC_3339)), fieldZoneOf(chains)) }),
  };
}

/** The bound as a message shows it. A function has no value until it is asked, so `{ moving: true }` marks it. */
export function boundParams(name: 'min' | 'max', bound: DateBound): Record<string, unknown> {
  if (typeof bound === 'function') return { [name]: 'the allowed date', moving: true };
  return { [name]: typeof bound === 'string' ? bound : bound.toISOString() };
}
