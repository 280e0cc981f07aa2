import type { Cause, Fault } from '../../errors/messages';
import { DATE_OBJECT_SPELLINGS } from '../core/spellings';
import { DATE, typeFault, type ValueType } from '../core/value-types';
import { firstShowing, instantIn, zoneOf } from '../grammars/clock';
import { readDate, readDateTime } from '../grammars/rfc3339';

// What <input type="datetime-local"> sends. HTML allows a space for the T, and leaves out seconds that are zero.
const LOCAL = /^(\d{4}-\d\d-\d\d)[Tt ](\d\d:\d\d)(:[0-5]\d(?:\.\d+)?)?$/;

function wallTimeOf(value: unknown): number | undefined {
  const [, day, time, seconds = ':00'] = (typeof value === 'string' && LOCAL.exec(value)) || [];
  return day ? readDateTime(`${day}T${time}${seconds}Z`) : undefined;
}

/** Dates whose text may leave out the offset, and the fault that explains a time that the zone's clocks skip. */
export function zonedDate(timeZone: string): [ValueType, Fault] {
  const zone = zoneOf(timeZone);
  const fromJson = (value: unknown): unknown => {
    const midnight = typeof value === 'string' ? readDate(value) : undefined;
    // Where midnight is skipped, the day starts when the clocks jump.
    if (midnight !== undefined) return new Date(instantIn(midnight, zone));
    const wallTime = wallTimeOf(value);
    const instant = wallTime === undefined ? undefined : firstShowing(wallTime, zone);
    return instant === undefined ? DATE.fromJson!(value) : new Date(instant);
  };
  const jsonSchema = {
    type: 'string',
    anyOf: [{ format: 'date-time' }, { format: 'date' }, { pattern: LOCAL.source }],
  };
  const type = { ...DATE, fromJson, jsonSchema, timeZone };

  const plain = typeFault(type, DATE_OBJECT_SPELLINGS);
  const skipped: Cause = {
    template: `${plain.template}, not a time that is skipped when the clocks go forward`,
    params: { ...plain.params, cause: 'skipped_time' },
  };
  const explain: Fault['explain'] = (value, reading) => {
    if (reading.parsing && wallTimeOf(value) !== undefined) return skipped;
    const cause = plain.explain!(value, reading);
    return cause?.params.cause === 'no_time_zone' ? undefined : cause;
  };
  return [type, { ...plain, explain }];
}
