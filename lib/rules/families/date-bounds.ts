import { demand } from '../../errors/mistake';
import { startOfDay } from '../grammars/calendar';
import { readDate, readInstant } from '../grammars/rfc3339';
import { DATE } from '../core/value-types';

/** A Date, an RFC 3339 date or date-time, or a function that is asked for a Date at each check. */
export type DateBound = Date | string | (() => Date);

const ADVICE = "the bound must be a valid Date, text such as '2024-01-31', or a function that returns a Date";

const instantOf = (value: Date | string): number =>
  typeof value === 'string' ? (readInstant(value) ?? NaN) : value.getTime();

const isWholeDay = (value: unknown): boolean => typeof value === 'string' && readDate(value) !== undefined;

function instantOfBound(bound: unknown): number {
  const instant = typeof bound === 'string' || DATE.test(bound) ? instantOf(bound as Date | string) : NaN;
  demand(!Number.isNaN(instant), ADVICE);
  return instant;
}

/** Gives a measure of how far a value lies past the bound: `NaN` for text that is no date. */
export function distanceFrom(bound: DateBound): (value: Date | string) => number {
  // A fixed bound is read once, so that changing the Date later does not move it.
  const fixed = typeof bound === 'function' ? undefined : instantOfBound(bound);
  const boundIsWholeDay = isWholeDay(bound);
  return (value) => {
    const limit = fixed ?? instantOfBound((bound as () => Date)());
    const instant = instantOf(value);
    return boundIsWholeDay || isWholeDay(value) ? startOfDay(instant) - startOfDay(limit) : instant - limit;
  };
}

/** The bound as a message shows it. A function has no value until it is asked, so `{ moving: true }` marks it. */
export function boundParams(name: 'min' | 'max', bound: DateBound): Record<string, unknown> {
  if (typeof bound === 'function') return { [name]: 'the allowed date', moving: true };
  return { [name]: typeof bound === 'string' ? bound : bound.toISOString() };
}
