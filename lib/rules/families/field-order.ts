import { demand } from '../../errors/mistake';
import { isQuantity, type Quantity } from '../core/arguments';
import { siblingOf } from '../core/condition';
import type { Check, Test } from '../core/definition';
import { DATE } from '../core/value-types';
import { instantOfReading, UTC, type Zone } from '../grammars/clock';
import { everyReading, RFC_3339, type DateReader } from '../grammars/date-readers';
import { fieldZoneOf, formatsOf } from './field-formats';

/** Only values on one scale can be ordered: a time of day is neither before nor after a date. */
type Scale = 'quantity' | 'instant' | 'day of a year' | 'time of day';

type Comparison = (rank: Quantity, scale: Scale, format?: DateReader) => boolean;

function scaleOf({ has }: DateReader): Scale {
  if (has('year')) return 'instant';
  return has('month') || has('day') || has('day of the year') ? 'day of a year' : 'time of day';
}

/** Gives `unranked` for a value that has no place in any order. */
function everyRank(
  value: unknown,
  formats: readonly DateReader[],
  zone: Zone,
  passes: Comparison,
  unranked: boolean,
): boolean {
  if (isQuantity(value)) return passes(value, 'quantity');
  if (typeof value !== 'string') return DATE.test(value) ? passes((value as Date).getTime(), 'instant') : unranked;
  return everyReading(
    value,
    formats,
    (reading, format) => passes(instantOfReading(reading, zone), scaleOf(format), format),
    unranked,
  );
}

function orderTest(
  field: string,
  ascending: boolean,
  own: readonly DateReader[],
  others: readonly DateReader[],
  zone: Zone = UTC,
): Test {
  // Where the other field may have several formats, it is taken to be written as this one is.
  const alike = new Map(own.map((format) => [format, others.filter(({ name }) => name === format.name)]));
  return (value, context) => {
    const other = siblingOf(context, field);
    if (typeof value === 'number' && typeof other === 'number' && (ascending ? value < other : value > other)) {
      return isQuantity(value);
    }
    const isInOrder: Comparison = (rank, scale, format) => {
      const same = format && typeof other === 'string' ? alike.get(format)! : [];
      const formats = same[0]?.read(other as string) ? same : others;
      const compare: Comparison = (otherRank, otherScale) =>
        scale === otherScale && (ascending ? rank < otherRank : rank > otherRank);
      // A missing or malformed sibling is for its own field to report.
      return everyRank(other, formats, zone, compare, true);
    };
    return everyRank(value, own, zone, isInOrder, false);
  };
}

const namesWeekdayAlone = ({ has }: DateReader): boolean => has('weekday') && !has('day') && !has('day of the year');

/** The test that a value is below another field's, or above it. Each field's text is read in that field's format. */
export const orderedBy = (field: string, ascending: boolean): Pick<Check, 'test' | 'adapt'> => ({
  test: orderTest(field, ascending, RFC_3339, RFC_3339),
  adapt: ({ chains, rulesOf }) => {
    const own = formatsOf(chains, RFC_3339);
    demand(!own.every(namesWeekdayAlone), `days of the week, as in ${own[0]!.name}, have no order`);
    const others = formatsOf([rulesOf(field)], [...new Set([...own, ...RFC_3339])]);
    // Text with no offset is in the zone of the Date that it is compared with.
    return { test: orderTest(field, ascending, own, others, fieldZoneOf([...chains, rulesOf(field)])) };
  },
});
