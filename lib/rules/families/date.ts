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

/**
 * Requires text that names a real day or time in a strptime format, `%Y-%m-%d` by default. The value stays text; for a
 * Date, use {@link isDateObject}.
 *
 * | directive | reads |
 * | --- | --- |
 * | `%Y`, `%y` | The year in four digits, or in two for 1969 to 2068. |
 * | `%m`, `%b`, `%B` | The month as `01`, `Jan` or `January`. |
 * | `%d`, `%j` | The day of the month, or of the year. |
 * | `%a`, `%A` | The weekday as `Mon` or `Monday`. |
 * | `%H`, `%I`, `%p` | The hour of 24, the hour of 12, and `AM` or `PM`. |
 * | `%M`, `%S`, `%f` | Minutes, seconds, and a fraction of up to six digits. |
 * | `%z` | An offset: `Z`, `+05:30` or `+0530`. |
 * | `%%` | A percent sign. |
 *
 * Numbers must be zero-padded; `%-d` and its like take either form. Names are English, in any case. The format comes
 * first, so a message alone goes as `{ message }`.
 *
 * The field's rules that order dates, such as {@link minDate} and {@link greaterThanField}, read its text in this
 * format.
 *
 * An issue has the code `date`, the param `format` and the default message
 * `Must be a valid date in the format {format}`.
 *
 * @example
 * ```ts
 * import { isDate } from 'classvalid';
 *
 * isDate()('2024-02-29'); // => true
 * isDate()('2023-02-29'); // => false
 * isDate('%d/%m/%Y')('5/1/2024'); // => false
 * isDate('%-d/%-m/%Y')('5/1/2024'); // => true
 * isDate('%H:%M')('09:30'); // => true
 * ```
 *
 * @category Date rules
 */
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

/**
 * Requires a Date, or a date as text, that is after now. Text with no time must be after today.
 *
 * Text is read in `format`, or else in the format that the field's {@link isDate} or {@link isDateTime} gives, or else
 * as `%Y-%m-%d`. So `2999-01-01T00:00:00Z` is no future date until you add `isDateTime()`.
 *
 * "Today" is in `timeZone`, or else in that of the field's {@link isDateObject}, or else in the zone of the machine, and
 * so is a time with no offset. The format comes first, so a message alone goes as `{ message }`.
 *
 * An issue has the code `future_date`, the params `format` and `timeZone`, and the default message
 * `Must be a date in the future`.
 *
 * @example
 * ```ts
 * import { isDateTime, isFutureDate, safeParse } from 'classvalid';
 *
 * isFutureDate()('2999-01-01'); // => true
 * isFutureDate()(new Date(0)); // => false
 * isFutureDate('%d/%m/%Y', { timeZone: 'Europe/Madrid' })('01/01/2999'); // => true
 * safeParse([isDateTime(), isFutureDate()], '2999-01-01T00:00:00Z').success; // => true
 * ```
 *
 * @category Date rules
 */
export const isFutureDate = /* @__PURE__ */ ruleFactory('isFutureDate', (...args: ClockArguments): DateRule =>
  clockRule('future_date', 'Must be a date in the future', 1, ...args),
);

/**
 * Requires a Date, or a date as text, that is before now. Text with no time must be before today, so today's date
 * fails.
 *
 * Text is read in `format`, or else in the format that the field's {@link isDate} or {@link isDateTime} gives, or else
 * as `%Y-%m-%d`.
 *
 * "Today" is in `timeZone`, or else in that of the field's {@link isDateObject}, or else in the zone of the machine, and
 * so is a time with no offset. The format comes first, so a message alone goes as `{ message }`.
 *
 * An issue has the code `past_date`, the params `format` and `timeZone`, and the default message
 * `Must be a date in the past`.
 *
 * @example
 * ```ts
 * import { isPastDate } from 'classvalid';
 *
 * isPastDate()('1990-05-17'); // => true
 * isPastDate()('2999-01-01'); // => false
 * isPastDate('%d/%m/%Y')('17/05/1990'); // => true
 * ```
 *
 * @category Date rules
 */
export const isPastDate = /* @__PURE__ */ ruleFactory('isPastDate', (...args: ClockArguments): DateRule =>
  clockRule('past_date', 'Must be a date in the past', -1, ...args),
);

/**
 * Requires a Date, or a date as text, that falls on today.
 *
 * Text is read in `format`, or else in the format that the field's {@link isDate} or {@link isDateTime} gives, or else
 * as `%Y-%m-%d`. A format that does not give the day is a `TypeError`.
 *
 * "Today" is in `timeZone`, or else in that of the field's {@link isDateObject}, or else in the zone of the machine, and
 * so is a time with no offset. The format comes first, so a message alone goes as `{ message }`.
 *
 * An issue has the code `today`, the params `format` and `timeZone`, and the default message `Must be today's date`.
 *
 * @example
 * ```ts
 * import { isToday } from 'classvalid';
 *
 * const today = isToday({ timeZone: 'Europe/Madrid' });
 *
 * today(new Date()); // => true
 * today('1990-05-17'); // => false
 * ```
 *
 * @category Date rules
 */
export const isToday = /* @__PURE__ */ ruleFactory('isToday', (...args: ClockArguments): DateRule =>
  clockRule('today', "Must be today's date", 0, ...args),
);

/**
 * Requires a Date, or a date as text, at `min` or later.
 *
 * - The bound is a Date, RFC 3339 text, or a function that is asked for a Date at each check. For a function, the
 *   message says "the allowed date", and only then does the issue have the param `moving`.
 * - A value's text is read in the format that the field's {@link isDate} or {@link isDateTime} gives, or else as RFC
 *   3339. A format with no place in the calendar, such as `%H:%M`, is a `TypeError`.
 * - If the bound or the value has no time, their days are compared, or their months or years if the format ends there.
 * - Days, and times with no offset, are in the `timeZone` of the field's {@link isDateObject}, or else in UTC.
 *
 * An issue has the code `min_date`, the params `min` and `moving`, and the default message
 * `Must be no earlier than {min}`.
 *
 * @example
 * ```ts
 * import { minDate } from 'classvalid';
 *
 * minDate('2024-01-01')('2024-01-01'); // => true
 * minDate('2024-01-01')(new Date('2023-12-31T23:00:00Z')); // => false
 *
 * const inAnHour = () => new Date(Date.now() + 3_600_000);
 * minDate(inAnHour)(new Date()); // => false
 * ```
 *
 * @category Date rules
 */
export const minDate = /* @__PURE__ */ ruleFactory('minDate', (min: DateBound, message?: MessageOr): DateRule => {
  const bounded = boundedBy(min, 1);
  const params = boundParams('min', min);
  return dateRule({ code: 'min_date', params, template: 'Must be no earlier than {min}', ...bounded }, message);
});

/**
 * Requires a Date, or a date as text, at `max` or earlier.
 *
 * It takes the same bounds as {@link minDate}, and compares in the same way. So a bound with no time lets the whole of
 * that day pass.
 *
 * An issue has the code `max_date`, the params `max` and `moving`, and the default message
 * `Must be no later than {max}`.
 *
 * @example
 * ```ts
 * import { maxDate } from 'classvalid';
 *
 * maxDate('2024-12-31')('2024-12-31T23:59:00Z'); // => true
 * maxDate('2024-12-31')('2025-01-01'); // => false
 * ```
 *
 * @category Date rules
 */
export const maxDate = /* @__PURE__ */ ruleFactory('maxDate', (max: DateBound, message?: MessageOr): DateRule => {
  const bounded = boundedBy(max, -1);
  const params = boundParams('max', max);
  return dateRule({ code: 'max_date', params, template: 'Must be no later than {max}', ...bounded }, message);
});

/**
 * Requires a date and time as RFC 3339 text, so with the seconds and an offset. The value stays text; for a Date, use
 * {@link isDateObject}.
 *
 * Where the time, the seconds or the offset is missing, the message and `params.cause` say so.
 *
 * An issue has the code `date_time` and the default message `Must be a date and time, such as 2024-01-31T09:30:00Z`.
 *
 * @example
 * ```ts
 * import { isDateTime } from 'classvalid';
 *
 * isDateTime()('2024-01-31T09:30:00Z'); // => true
 * isDateTime()('2024-01-31T09:30:00.250+01:00'); // => true
 * isDateTime()('2024-01-31T09:30'); // => false
 * ```
 *
 * @category Date rules
 */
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

/**
 * Requires a time as RFC 3339 text, so with the seconds and an offset. For a time such as `09:30`, use
 * `isDate('%H:%M')`.
 *
 * An issue has the code `time` and the default message `Must be a time with an offset, such as 09:30:00Z`.
 *
 * @example
 * ```ts
 * import { isTime } from 'classvalid';
 *
 * isTime()('09:30:00Z'); // => true
 * isTime()('09:30:00+01:00'); // => true
 * isTime()('09:30'); // => false
 * ```
 *
 * @category Date rules
 */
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

/**
 * Requires a duration as RFC 3339 text, such as `P1DT12H`.
 *
 * That is narrower than ISO 8601: upper case, whole numbers, no sign, weeks only on their own, and no unit skipped
 * between two others.
 *
 * An issue has the code `duration` and the default message `Must be a duration, such as P1DT12H`.
 *
 * @example
 * ```ts
 * import { isDuration } from 'classvalid';
 *
 * isDuration()('PT1H0M5S'); // => true
 * isDuration()('PT1H5S'); // => false
 * isDuration()('PT0.5S'); // => false
 * isDuration()('P1W2D'); // => false
 * ```
 *
 * @category Date rules
 */
export const isDuration = /* @__PURE__ */ ruleFactory('isDuration', (message?: MessageOr): Checking<string> => {
  const template = 'Must be a duration, such as P1DT12H';
  return textRule({ code: 'duration', template, test: isDurationText, jsonSchema: { format: 'duration' } }, message);
});
