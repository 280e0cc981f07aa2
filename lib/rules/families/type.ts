import { demand } from '../../errors/mistake';
import type { Class } from '../../support/objects';
import { check, optionsOf, ruleFactory } from '../core/create';
import type { Facts, Proving } from '../core/proof';
import type { MessageOr } from '../core/rule';
import type { Secret } from '../core/secret';
import { DATE_SPELLINGS, NUMBER_SPELLINGS } from '../core/spellings';
import {
  ARRAY,
  BIGINT,
  BOOLEAN,
  BYTES,
  DATE,
  DICT,
  INTEGER,
  NUMBER,
  SECRET,
  STRING,
  typeFault,
} from '../core/value-types';
import type { ValueType } from '../core/value-types';
import { zonedDate } from './zoned-date';

type TypeRule<Accepts, Output = Accepts> = Proving<Accepts, Facts<never, Output>, Output>;
type SecretRule = Proving<Secret<unknown>, Facts<'secret'>, Secret>;

const typeRule = <Accepts, Output>(
  type: ValueType,
  message?: MessageOr,
  spellings = type.spellings,
): TypeRule<Accepts, Output> => check({ ...typeFault(type, spellings), declares: type, test: type.test }, message);

export const isString = /* @__PURE__ */ ruleFactory('isString', (message?: MessageOr): TypeRule<string> =>
  typeRule(STRING, message),
);

/** Finite: `NaN` and `Infinity` fail. */
export const isNumber = /* @__PURE__ */ ruleFactory('isNumber', (message?: MessageOr): TypeRule<number> =>
  typeRule(NUMBER, message, NUMBER_SPELLINGS),
);

/** The same as `isNumber`, since JavaScript has one number type. */
export const isFloat = /* @__PURE__ */ ruleFactory('isFloat', (message?: MessageOr): TypeRule<number> =>
  typeRule(NUMBER, message, NUMBER_SPELLINGS),
);

/** Within the safe range, ±(2^53 − 1). */
export const isInteger = /* @__PURE__ */ ruleFactory('isInteger', (message?: MessageOr): TypeRule<number> =>
  typeRule(INTEGER, message, NUMBER_SPELLINGS),
);

/** `parse` builds it from digits or a safe integer. */
export const isBigInt = /* @__PURE__ */ ruleFactory('isBigInt', (message?: MessageOr): TypeRule<bigint> =>
  typeRule(BIGINT, message, NUMBER_SPELLINGS),
);

export const isBoolean = /* @__PURE__ */ ruleFactory('isBoolean', (message?: MessageOr): TypeRule<boolean> =>
  typeRule(BOOLEAN, message),
);

/** An array of anything. `each` checks the elements too. */
export const isList = /* @__PURE__ */ ruleFactory(
  'isList',
  (message?: MessageOr): TypeRule<readonly unknown[], unknown[]> => typeRule(ARRAY, message),
);

/** A plain object with any content. `recordOf` checks the values too. */
export const isDict = /* @__PURE__ */ ruleFactory(
  'isDict',
  (message?: MessageOr): TypeRule<object, Record<string, unknown>> => typeRule(DICT, message),
);

export interface DateObjectOptions {
  /** The IANA zone of text that has no offset, such as `2024-03-01T10:00`. Without it, such a time is refused. */
  readonly timeZone?: string;
}

/**
 * A valid Date. `parse` builds it from an RFC 3339 date-time, or from a date as UTC midnight.
 *
 * With `timeZone` it also reads what `<input type="datetime-local">` sends, and a date is the start of that day in the
 * zone. A time that the clocks skip in spring is refused, and one that they show twice in autumn is the earlier.
 */
export const isDateObject = /* @__PURE__ */ ruleFactory(
  'isDateObject',
  (options?: MessageOr<DateObjectOptions>): TypeRule<Date> => {
    const { timeZone, message } = optionsOf(options, 'timeZone');
    if (timeZone === undefined) return typeRule(DATE, message, DATE_SPELLINGS);
    const [type, fault] = zonedDate(timeZone);
    return check({ ...fault, declares: type, test: type.test }, message);
  },
);

/** A Uint8Array or Buffer. `parse` builds a Uint8Array from base64. */
export const isBytes = /* @__PURE__ */ ruleFactory('isBytes', (message?: MessageOr): TypeRule<Uint8Array> =>
  typeRule(BYTES, message),
);

/** `parse` wraps text or bytes in a `Secret`, untrimmed. The field's other rules see the value inside. */
export const isSecret = /* @__PURE__ */ ruleFactory('isSecret', (message?: MessageOr): SecretRule =>
  typeRule(SECRET, message),
);

/** An instance of the class, which is kept as it is: neither copied nor looked into. */
export const isInstance = /* @__PURE__ */ ruleFactory(
  'isInstance',
  <T extends object>(type: Class<T>, message?: MessageOr): TypeRule<T> => {
    demand(typeof type === 'function' && type.prototype, 'give it a class that is already defined');
    const test = (value: unknown): boolean => value instanceof type;
    return typeRule({ name: type.name, noun: `an instance of ${type.name}`, test }, message);
  },
);
