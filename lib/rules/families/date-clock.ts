import { demand } from '../../errors/mistake';
import type { Check } from '../core/definition';
import { instantAhead, precisionOf, readingAhead, zoneOf } from '../grammars/clock';
import { everyReading, FULL_DATE, type DateReader, type Reading } from '../grammars/date-readers';
import { compileFormat } from '../grammars/strptime';
import type { ClockOptions } from './date-options';
import { fieldZoneOf, formatsOf, placeable } from './field-formats';

type ClockCheck = Pick<Check<string | Date>, 'test' | 'params' | 'dateFormat' | 'adapt'>;

/** The test that a value is before now, on today, or after now. With no format or zone of its own, it takes the field's. */
export function besideNow(side: -1 | 0 | 1, { format, timeZone }: ClockOptions): ClockCheck {
  const ownZone = zoneOf(timeZone);
  const checkIn = (formats: readonly DateReader[], zone = ownZone): Pick<Check, 'test' | 'params'> => {
    const precisions = new Map(formats.map((each) => [each, precisionOf(each)]));
    const givesDay = [...precisions.values()].some((precision) => precision === 'day' || precision === 'time');
    demand(side !== 0 || givesDay, 'the format must give the day');
    const passes = (reading: Reading, written: DateReader): boolean =>
      Math.sign(readingAhead(reading, written, zone, side === 0 ? 'day' : precisions.get(written)!)) === side;
    return {
      params: { format: formats[0]!.name, ...(timeZone && { timeZone }) },
      test: (value) =>
        typeof value === 'string'
          ? everyReading(value, formats, passes)
          : Math.sign(instantAhead((value as Date).getTime(), zone, side === 0 ? 'day' : 'time')) === side,
    };
  };
  const dateFormat = format === undefined ? undefined : compileFormat(format);
  return {
    ...checkIn([dateFormat ?? FULL_DATE]),
    dateFormat,
    adapt: ({ chains }) =>
      checkIn(
        dateFormat ? [dateFormat] : placeable(formatsOf(chains, [FULL_DATE])),
        timeZone === undefined ? fieldZoneOf(chains) : ownZone,
      ),
  };
}
