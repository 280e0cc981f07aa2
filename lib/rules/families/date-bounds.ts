import { demand } from '../../errors/mistake';
import type { Check } from '../core/definition';
import { refitting } from '../core/refit';
import { precisionOf, truncate, type Precision } from '../grammars/clock';
import { everyReading, instantOf, RFC_3339, type DateReader, type Reading } from '../grammars/date-readers';
import { readDate, readInstant } from '../grammars/rfc3339';
import { DATE } from '../core/value-types';
import { formatsOf, placeable } from './field-formats';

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
export function boundedBy(bound: DateBound, side: 1 | -1): Pick<Check<string | Date>, 'test' | 'refit' | 'refitAll'> {
  // A fixed bound is read once, so that changing the Date later does not move it.
  const fixed = typeof bound === 'function' ? undefined : instantOfBound(bound);
  const finest = typeof bound === 'string' && readDate(bound) !== undefined ? 'day' : 'time';
  const isWithin = (time: number, precision: Precision): boolean => {
    const limit = fixed ?? instantOfBound((bound as () => Date)());
    return (truncate(time, precision) - truncate(limit, precision)) * side >= 0;
  };
  const testIn = (formats: readonly DateReader[]): ((value: unknown) => boolean) => {
    const precisions = new Map(formats.map((format) => [format, precisionOf(format)]));
    const passes = (reading: Reading, format: DateReader): boolean => {
      const precision = precisions.get(format)!;
      return precision === 'time' ? isWithin(instantOf(reading), finest) : isWithin(reading.wallTime, precision);
    };
    return (value) =>
      typeof value === 'string' ? everyReading(value, formats, passes) : isWithin((value as Date).getTime(), finest);
  };
  return {
    test: testIn(RFC_3339),
    ...refitting(({ chains }) => ({ test: testIn(placeable(formatsOf(chains, RFC_3339))) })),
  };
}

/** The bound as a message shows it. A function has no value until it is asked, so `{ moving: true }` marks it. */
export function boundParams(name: 'min' | 'max', bound: DateBound): Record<string, unknown> {
  if (typeof bound === 'function') return { [name]: 'the allowed date', moving: true };
  return { [name]: typeof bound === 'string' ? bound : bound.toISOString() };
}
