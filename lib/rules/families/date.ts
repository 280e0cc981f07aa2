import { demand } from '../../errors/mistake';
import { aheadOfNow, precisionOf, zoneOf } from '../grammars/clock';
import { check, ruleFactory, type CheckSpec } from '../core/create';
import { boundParams, distanceFrom, type DateBound } from './date-bounds';
import { formatOptions, ISO_DATE, type ClockOptions, type DateOptions, type FormatOr } from './date-options';
import { isDurationText, readDateTime, readTime } from '../grammars/rfc3339';
import type { MessageOr, Rule } from '../core/rule';
import { compileFormat } from '../grammars/strptime';
import { textRule } from '../core/text-rule';
import { DATE, STRING, TEXT_OR_DATE } from '../core/value-types';

export type { ClockOptions, DateBound, DateOptions };

type DateRule = Rule<string | Date>;
type ClockArguments = [format?: FormatOr<ClockOptions>, options?: MessageOr<Pick<ClockOptions, 'timeZone'>>];

const dateRule = (spec: CheckSpec<string | Date>, message?: MessageOr): DateRule =>
  check({ ...spec, types: [TEXT_OR_DATE, STRING, DATE] }, message);

/** Text in a strptime format that names a real day. Numbers are zero-padded; `%-d` and its like take either. */
export const isDate = /* @__PURE__ */ ruleFactory(
  'isDate',
  (format?: FormatOr<DateOptions>, message?: MessageOr): Rule<string> => {
    const options = formatOptions(format, message);
    const { pattern, read } = compileFormat(options.format);
    return textRule(
      {
        code: 'date',
        params: { format: options.format },
        template: 'Must be a valid date in the format {format}',
        test: (text) => read(text) !== undefined,
        jsonSchema: options.format === ISO_DATE ? { format: 'date' } : { pattern },
      },
      options.message,
    );
  },
);

function clockRule(code: string, template: string, side: -1 | 0 | 1, ...args: ClockArguments): DateRule {
  const { format, timeZone, message } = formatOptions(args[0], args[1], 'timeZone');
  const compiled = compileFormat(format);
  const zone = zoneOf(timeZone);
  const written = precisionOf(compiled);
  demand(side !== 0 || written === 'day' || written === 'time', 'the format must give the day');
  const test = (value: string | Date): boolean => {
    const precision = side === 0 ? 'day' : typeof value === 'string' ? written : 'time';
    return Math.sign(aheadOfNow(value, compiled, zone, precision)) === side;
  };
  return dateRule({ code, template, params: timeZone ? { format, timeZone } : { format }, test }, message);
}

/** A Date, or text in `format`, after now. Text with no time must be after today, in `timeZone` or the machine's. */
export const isFutureDate = /* @__PURE__ */ ruleFactory('isFutureDate', (...args: ClockArguments): DateRule =>
  clockRule('future_date', 'Must be a date in the future', 1, ...args),
);

/** A Date, or text in `format`, before now. Text with no time must be before today, in `timeZone` or the machine's. */
export const isPastDate = /* @__PURE__ */ ruleFactory('isPastDate', (...args: ClockArguments): DateRule =>
  clockRule('past_date', 'Must be a date in the past', -1, ...args),
);

/** A Date, or text in `format`, that falls on today, in `timeZone` or the machine's. */
export const isToday = /* @__PURE__ */ ruleFactory('isToday', (...args: ClockArguments): DateRule =>
  clockRule('today', "Must be today's date", 0, ...args),
);

/** A Date or RFC 3339 text, at `min` or later. If either is a date with no time, their UTC days are compared. */
export const minDate = /* @__PURE__ */ ruleFactory('minDate', (min: DateBound, message?: MessageOr): DateRule => {
  const distance = distanceFrom(min);
  const params = boundParams('min', min);
  return dateRule(
    { code: 'min_date', params, template: 'Must be no earlier than {min}', test: (value) => distance(value) >= 0 },
    message,
  );
});

/** A Date or RFC 3339 text, at `max` or earlier. If either is a date with no time, their UTC days are compared. */
export const maxDate = /* @__PURE__ */ ruleFactory('maxDate', (max: DateBound, message?: MessageOr): DateRule => {
  const distance = distanceFrom(max);
  const params = boundParams('max', max);
  return dateRule(
    { code: 'max_date', params, template: 'Must be no later than {max}', test: (value) => distance(value) <= 0 },
    message,
  );
});

const rfc3339Rule = (
  format: string,
  template: string,
  test: (text: string) => boolean,
  message?: MessageOr,
): Rule<string> => textRule({ code: format.replace('-', '_'), template, test, jsonSchema: { format } }, message);

/** RFC 3339 text, so the seconds and the offset are required. */
export const isDateTime = /* @__PURE__ */ ruleFactory('isDateTime', (message?: MessageOr): Rule<string> =>
  rfc3339Rule(
    'date-time',
    'Must be a date and time, such as 2024-01-31T09:30:00Z',
    (text) => readDateTime(text) !== undefined,
    message,
  ),
);

/** RFC 3339 text, so the seconds and the offset are required. For `09:30`, use `isDate('%H:%M')`. */
export const isTime = /* @__PURE__ */ ruleFactory('isTime', (message?: MessageOr): Rule<string> =>
  rfc3339Rule(
    'time',
    'Must be a time with an offset, such as 09:30:00Z',
    (text) => readTime(text) !== undefined,
    message,
  ),
);

/** RFC 3339 text in upper case: whole numbers, no sign, and no unit skipped (`PT1H0M5S`, not `PT1H5S`). */
export const isDuration = /* @__PURE__ */ ruleFactory('isDuration', (message?: MessageOr): Rule<string> =>
  rfc3339Rule('duration', 'Must be a duration, such as P1DT12H', isDurationText, message),
);
