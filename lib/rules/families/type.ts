import { demand } from '../../errors/mistake';
import type { Class } from '../../support/objects';
import { check, optionsOf, ruleFactory } from '../core/create';
import type { Facts, Proving } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { BIGINT_SPELLINGS, DATE_OBJECT_SPELLINGS, NUMBER_SPELLINGS } from '../core/spellings';
import { ARRAY, BIGINT, BOOLEAN, BYTES, DATE, DICT, INTEGER, NUMBER, STRING, typeFault } from '../core/value-types';
import type { ValueType } from '../core/value-types';
import { zonedDate } from './zoned-date';

type TypeRule<Accepts, Output = Accepts> = Proving<Accepts, Facts<never, Output>, Output>;

const typeRule = <Accepts, Output>(
  type: ValueType,
  message?: MessageOr,
  spellings = type.spellings,
): TypeRule<Accepts, Output> => check({ ...typeFault(type, spellings), declares: type, test: type.test }, message);

/**
 * Requires text. Empty text passes, unless the field has {@link isRequired} too.
 *
 * A number is never turned into text. Text rules such as {@link minLength} imply this rule.
 *
 * An issue has the code `type`, the param `expected` and the default message `Must be a string`.
 *
 * @example
 * ```ts
 * import { isString } from 'classvalid';
 *
 * isString()('Ann'); // => true
 * isString()(''); // => true
 * isString()(42); // => false
 * ```
 *
 * @category Type rules
 */
export const isString = /* @__PURE__ */ ruleFactory('isString', (message?: MessageOr): TypeRule<string> =>
  typeRule(STRING, message),
);

/**
 * Requires a finite number, so `NaN` and `Infinity` fail.
 *
 * Text passes only under `coerce`, which reads decimal text with a sign, an exponent or outer spaces. It never reads
 * `'0x10'`, `'1,5'` or `'12px'`. Nor does it read digits alone past the safe integers, such as `'9007199254740993'`,
 * which would be rounded to another id; {@link isBigInt} reads those. Text with a fraction or an exponent is rounded.
 *
 * An issue has the code `type`, the param `expected` and the default message `Must be a number`.
 *
 * @example
 * ```ts
 * import { isNumber, parse } from 'classvalid';
 *
 * isNumber()(1.5); // => true
 * isNumber()(NaN); // => false
 * isNumber()('1.5'); // => false
 * parse([isNumber()], '1.5', { coerce: true }); // => 1.5
 * ```
 *
 * @category Type rules
 */
export const isNumber = /* @__PURE__ */ ruleFactory('isNumber', (message?: MessageOr): TypeRule<number> =>
  typeRule(NUMBER, message, NUMBER_SPELLINGS),
);

/**
 * Requires a finite number. It is the same as {@link isNumber}, since JavaScript has one number type, so a whole number
 * passes too.
 *
 * An issue has the code `type`, the param `expected` and the default message `Must be a number`.
 *
 * @example
 * ```ts
 * import { isFloat } from 'classvalid';
 *
 * isFloat()(1.5); // => true
 * isFloat()(2); // => true
 * isFloat()(Infinity); // => false
 * ```
 *
 * @category Type rules
 */
export const isFloat = /* @__PURE__ */ ruleFactory('isFloat', (message?: MessageOr): TypeRule<number> =>
  typeRule(NUMBER, message, NUMBER_SPELLINGS),
);

/**
 * Requires a whole number within the safe range, ±(2^53 − 1). For larger ones, use {@link isBigInt}.
 *
 * Text passes only under `coerce`. Even then `'12.000'` is refused, since it may mean twelve thousand.
 *
 * An issue has the code `type`, the param `expected` and the default message `Must be an integer`.
 *
 * @example
 * ```ts
 * import { isInteger, parse } from 'classvalid';
 *
 * isInteger()(42); // => true
 * isInteger()(1.5); // => false
 * isInteger()(2 ** 53); // => false
 * parse([isInteger()], '42', { coerce: true }); // => 42
 * ```
 *
 * @category Type rules
 */
export const isInteger = /* @__PURE__ */ ruleFactory('isInteger', (message?: MessageOr): TypeRule<number> =>
  typeRule(INTEGER, message, NUMBER_SPELLINGS),
);

/**
 * Requires a bigint. `parse` builds it from text of up to 4,300 digits, or from a safe integer, with no need for
 * `coerce`.
 *
 * A number past the safe range is refused, since it may already have lost digits.
 *
 * An issue has the code `type`, the param `expected` and the default message
 * `Must be an integer, or its digits as text`.
 *
 * @example
 * ```ts
 * import { isBigInt, parse } from 'classvalid';
 *
 * parse([isBigInt()], '9007199254740993'); // => 9007199254740993n
 * parse([isBigInt()], 42); // => 42n
 * parse([isBigInt()], 1.5); // throws Must be an integer
 * ```
 *
 * @category Type rules
 */
export const isBigInt = /* @__PURE__ */ ruleFactory('isBigInt', (message?: MessageOr): TypeRule<bigint> =>
  typeRule(BIGINT, message, BIGINT_SPELLINGS),
);

/**
 * Requires `true` or `false`.
 *
 * Under `coerce`, `parse` also reads the texts `true`/`false`, `1`/`0`, `yes`/`no` and `on`/`off`, in any case.
 *
 * An issue has the code `type`, the param `expected` and the default message `Must be true or false`.
 *
 * @example
 * ```ts
 * import { isBoolean, parse } from 'classvalid';
 *
 * isBoolean()(false); // => true
 * isBoolean()('false'); // => false
 * parse([isBoolean()], 'off', { coerce: true }); // => false
 * ```
 *
 * @category Type rules
 */
export const isBoolean = /* @__PURE__ */ ruleFactory('isBoolean', (message?: MessageOr): TypeRule<boolean> =>
  typeRule(BOOLEAN, message),
);

/**
 * Requires an array with any content. To check the elements too, use {@link each}.
 *
 * Under `coerce`, a single value becomes an array of one element.
 *
 * An issue has the code `type`, the param `expected` and the default message `Must be an array`.
 *
 * @example
 * ```ts
 * import { isList } from 'classvalid';
 *
 * isList()([1, 'two']); // => true
 * isList()('one'); // => false
 * ```
 *
 * @category Type rules
 */
export const isList = /* @__PURE__ */ ruleFactory(
  'isList',
  (message?: MessageOr): TypeRule<readonly unknown[], unknown[]> => typeRule(ARRAY, message),
);

/**
 * Requires a plain object with any content. To check the values too, use {@link recordOf} or {@link nested}.
 *
 * An array, a Map and an instance of a class fail. The limits on depth and size hold inside it too.
 *
 * An issue has the code `type`, the param `expected` and the default message `Must be an object`.
 *
 * @example
 * ```ts
 * import { isDict } from 'classvalid';
 *
 * isDict()({ theme: 'dark' }); // => true
 * isDict()([]); // => false
 * isDict()(new Map()); // => false
 * ```
 *
 * @category Type rules
 */
export const isDict = /* @__PURE__ */ ruleFactory(
  'isDict',
  (message?: MessageOr): TypeRule<object, Record<string, unknown>> => typeRule(DICT, message),
);

/** The options of {@link isDateObject}. */
export interface DateObjectOptions {
  /** The IANA zone of text that has no offset, such as `2024-03-01T10:00`. Without it, such a time is refused. */
  readonly timeZone?: string;
}

/**
 * Requires a valid Date. `parse` builds it from an RFC 3339 date-time, or from a date alone as midnight in UTC. For a
 * date that stays text, use {@link isDate}.
 *
 * It also reads a space for the `T`, and an offset such as `+0100` or `+01`. An {@link anyOf} reads such text as a Date
 * only if no other alternative takes it.
 *
 * A time with no offset, as `<input type="datetime-local">` sends it, is refused unless you give a `timeZone`. With
 * one:
 *
 * - A time that the clocks skip in spring is refused, and one that they show twice in autumn is the earlier.
 * - A date alone is the start of that day in the zone.
 * - Text with an offset keeps it.
 * - The field's rules that compare days, such as {@link minDate} and {@link isToday}, count them in the zone.
 *
 * An issue has the code `type`, the param `expected` and the default message `Must be a valid date`.
 *
 * @example
 * ```ts
 * import { isDateObject, parse } from 'classvalid';
 *
 * parse([isDateObject()], '2024-03-01'); // => new Date('2024-03-01T00:00:00Z')
 * parse([isDateObject()], '2024-03-01 10:00:00+0100'); // => new Date('2024-03-01T09:00:00Z')
 * parse([isDateObject()], '2024-03-01T10:00'); // throws with a time zone
 *
 * const inMadrid = isDateObject({ timeZone: 'Europe/Madrid' });
 * parse([inMadrid], '2024-03-01T10:00'); // => new Date('2024-03-01T09:00:00Z')
 * ```
 *
 * @category Type rules
 */
export const isDateObject = /* @__PURE__ */ ruleFactory(
  'isDateObject',
  (options?: MessageOr<DateObjectOptions>): TypeRule<Date> => {
    const { timeZone, message } = optionsOf(options, 'timeZone');
    if (timeZone === undefined) return typeRule(DATE, message, DATE_OBJECT_SPELLINGS);
    const [type, fault] = zonedDate(timeZone);
    return check({ ...fault, declares: type, test: type.test }, message);
  },
);

/**
 * Requires a `Uint8Array` or a `Buffer`. `parse` builds it from base64 text.
 *
 * What it builds is a `Uint8Array`, or a `Buffer` if `emitDecoratorMetadata` gives that as the field's type.
 *
 * An issue has the code `type`, the param `expected` and the default message `Must be bytes, or base64 text`.
 *
 * @example
 * ```ts
 * import { isBytes, parse } from 'classvalid';
 *
 * parse([isBytes()], 'aGk='); // => new Uint8Array([104, 105])
 * parse([isBytes()], 'not base64!'); // throws Must be bytes, or base64 text
 * ```
 *
 * @category Type rules
 */
export const isBytes = /* @__PURE__ */ ruleFactory('isBytes', (message?: MessageOr): TypeRule<Uint8Array> =>
  typeRule(BYTES, message),
);

/**
 * Requires an instance of a class, such as a `File` or a `URL`. It is kept as it is, and neither copied nor looked
 * into.
 *
 * To build an instance from a plain object and check its fields, use {@link nested}.
 *
 * An issue has the code `type`, the param `expected`, and a default message such as `Must be an instance of URL`.
 *
 * @example
 * ```ts
 * import { isInstance } from 'classvalid';
 *
 * isInstance(URL)(new URL('https://example.com')); // => true
 * isInstance(URL)('https://example.com'); // => false
 * ```
 *
 * @category Type rules
 */
export const isInstance = /* @__PURE__ */ ruleFactory(
  'isInstance',
  <T extends object>(type: Class<T>, message?: MessageOr): TypeRule<T> => {
    demand(typeof type === 'function' && type.prototype, 'give it a class that is already defined');
    const test = (value: unknown): boolean => value instanceof type;
    return typeRule({ name: type.name, noun: `an instance of ${type.name}`, test }, message);
  },
);
