import { DATE_TIME, FULL_DATE, FULL_TIME } from '../grammars/date-readers';
import { explainer, WITH_ZONE } from '../core/causes';
import { DATE_SPELLINGS, WITH_SECONDS } from '../core/spellings';
import { check, ruleFactory, type CheckSpec } from '../core/create';
import { boundedBy, boundParams, type DateBound } from './date-bounds';
import { besideNow } from './date-clock';
import { formatOptions, ISO_DATE, type ClockOptions, type DateOptions, type FormatOr } from './date-options';
import { isDateText, isDateTimeText, isDurationText, readTime } from '../grammars/rfc3339';
import type { Checking, Implying } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { compileFormat } from '../grammars/strptime';
import { textRule } from '../core/text-rule';
import { DATE, STRING, TEXT_OR_DATE } from '../core/value-types';

export type { ClockOptions, DateBound, DateOptions };

type DateRule = Implying<string | Date, string | Date>;
type ClockArguments = [format?: FormatOr<ClockOptions>, options?: MessageOr<Pick<ClockOptions, 'timeZone'>>];

const dateRule = (spec: CheckSpec<string | Date>, message?: MessageOr): DateRule =>
  check({ ...spec, types: [TEXT_OR_DATE, STRING, DATE] }, message);

/** Text in a strptime format that names a real day. Numbers are zero-padded; `%-d` and its like take either. */
export const isDate = /* @__PURE__ */ ruleFactory(
  'isDate',
  (format?: FormatOr<DateOptions>, message?: MessageOr): Checking<string> => {
    const { format: written = ISO_DATE, ...options } = formatOptions(format, message);
    const compiled = compileFormat(written);
    const isIso = written === ISO_DATE;
    return textRule(
      {
        code: 'date',
        params: { format: written },
        template: 'Must be a valid date in the format {format}',
        test: isIso ? isDateText : (text) => compiled.read(text) !== undefined,
        dateFormat: isIso ? FULL_DATE : compiled,
        jsonSchema: isIso ? { format: 'date' } : { pattern: compiled.pattern },
      },
      options.message,
    );
  },
);

function clockRule(code: string, template: string, side: -1 | 0 | 1, ...args: ClockArguments): DateRule {
  const { message, ...options } = formatOptions(args[0], args[1], 'timeZone');
  return dateRule({ code, template, ...besideNow(side, options) }, message);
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

/**
 * A Date, or text in the field's format or else RFC 3339, at `min` or later. If either has no time, their UTC days are
 * compared, or their months or years if the format ends there. A time with no offset counts as UTC.
 */
export const minDate = /* @__PURE__ */ ruleFactory('minDate', (min: DateBound, message?: MessageOr): DateRule => {
  const bounded = boundedBy(min, 1);
  const params = boundParams('min', min);
  return dateRule({ code: 'min_date', params, template: 'Must be no earlier than {min}', ...bounded }, message);
});

/** At `max` or earlier. It compares as `minDate` does. */
export const maxDate = /* @__PURE__ */ ruleFactory('maxDate', (max: DateBound, message?: MessageOr): DateRule => {
  const bounded = boundedBy(max, -1);
  const params = boundParams('max', max);
  return dateRule({ code: 'max_date', params, template: 'Must be no later than {max}', ...bounded }, message);
});

/** RFC 3339 text, so the seconds and the offset are required. */
export const isDateTime = /* @__PURE__ */ ruleFactory('isDateTime', (message?: MessageOr): Checking<string> =>
  textRule(
    {
      code: 'date_time',
      template: 'Must be a date and time, such as 2024-01-31T09:30:00Z',
      explain: explainer('Must be a date and time', [
        ...DATE_SPELLINGS.filter(([cause]) => cause !== 'date_form'),
        ['no_time', /^\d{4}-\d\d-\d\d$/, 'not a date alone'],
      ]),
      test: isDateTimeText,
      dateFormat: DATE_TIME,
      jsonSchema: { format: 'date-time' },
    },
    message,
  ),
);

/** RFC 3339 text, so the seconds and the offset are required. For `09:30`, use `isDate('%H:%M')`. */
export const isTime = /* @__PURE__ */ ruleFactory('isTime', (message?: MessageOr): Checking<string> =>
  textRule(
    {
      code: 'time',
      template: 'Must be a time with an offset, such as 09:30:00Z',
      explain: explainer('Must be a time', [
        ['no_time_zone', /^\d\d:\d\d(:[\d.]+)?$/, WITH_ZONE],
        ['no_seconds', /^\d\d:\d\d[Z+-]/i, WITH_SECONDS],
      ]),
      test: (text) => readTime(text) !== undefined,
      dateFormat: FULL_TIME,
      jsonSchema: { format: 'time' },
    },
    message,
  ),
);

/** RFC 3339 text in upper case: whole numbers, no sign, and no unit skipped (`PT1H0M5S`, not `PT1H5S`). */
export const isDuration = /* @__PURE__ */ ruleFactory('isDuration', (message?: MessageOr): Checking<string> => {
  const template = 'Must be a duration, such as P1DT12H';
  return textRule({ code: 'duration', template, test: isDurationText, jsonSchema: { format: 'duration' } }, message);
});
