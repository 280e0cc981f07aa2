import validBoolean from 'validator/lib/isBoolean.js';
import validDecimal from 'validator/lib/isDecimal.js';
import validNumeric from 'validator/lib/isNumeric.js';
import { FLAG } from '../../errors/expectations';
import { ruleFactory } from '../core/create';
import type { Checking } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { formatRule, plainFormat } from './format-rule';
import { demandLocale, inSnakeCase, LOCALE, readOptions, takes } from './options';

/** The options of {@link isNumberString}. */
export interface NumberStringOptions {
  /** Takes digits alone: no sign and no decimal separator. */
  readonly noSymbols?: boolean;
  /** Sets the decimal separator, as `'de-DE'` does to a comma. The default is `'en-US'`. */
  readonly locale?: string;
}

/** The options of {@link isDecimal}. */
export interface DecimalOptions {
  /** Refuses a whole number. */
  readonly forceDecimal?: boolean;
  /** How many places a fraction has: `'2'`, `'1,3'`, or the default `'1,'`. */
  readonly decimalDigits?: string;
  /** Sets the decimal separator, as `'de-DE'` does to a comma. The default is `'en-US'`. */
  readonly locale?: string;
}

const demandSeparator = (locale = 'en-US'): void =>
  demandLocale(locale, 'de-DE', (name) => takes(validDecimal, { locale: name }));

const isPlaceRange = (value: unknown): boolean =>
  typeof value === 'string' && /^\d{1,3}(,\d{0,3})?$/.test(value) && takes(validDecimal, { decimal_digits: value });

/**
 * Requires a decimal number as text, with an optional sign and no exponent. The value stays text; to get a number, use
 * `isNumber()` with `coerce`.
 *
 * `noSymbols` takes digits alone. `locale` sets the decimal separator, and is `'en-US'` by default.
 *
 * An issue has the code `number_string` and the default message `Must be a number, written as text`.
 *
 * @example
 * ```ts
 * import { isNumberString } from 'classvalid/formats';
 *
 * isNumberString()('-1.5'); // => true
 * isNumberString()('1e3'); // => false
 * isNumberString({ noSymbols: true })('-15'); // => false
 * isNumberString({ locale: 'de-DE' })('1,5'); // => true
 * ```
 *
 * @category Numbers as text
 */
export const isNumberString = /* @__PURE__ */ ruleFactory(
  'isNumberString',
  (options?: MessageOr<NumberStringOptions>): Checking<string> => {
    const [given, message] = readOptions<NumberStringOptions>(options, { noSymbols: FLAG, locale: LOCALE });
    demandSeparator(given.locale);
    return formatRule(
      {
        code: 'number_string',
        template: 'Must be a number, written as text',
        validator: validNumeric,
        args: [inSnakeCase(given)],
      },
      message,
    );
  },
);

/**
 * Requires a decimal number as text, as {@link isNumberString} does, with a say in the number of places. The value
 * stays text, so no digit is lost.
 *
 * `decimalDigits` is a count such as `'2'`, or a range such as `'1,3'`. A whole number passes too, unless you give
 * `forceDecimal`. `locale` sets the decimal separator, and is `'en-US'` by default.
 *
 * An issue has the code `decimal` and the default message `Must be a valid decimal number`.
 *
 * @example
 * ```ts
 * import { isDecimal } from 'classvalid/formats';
 *
 * const isPrice = isDecimal({ decimalDigits: '2' });
 *
 * isPrice('19.90'); // => true
 * isPrice('19'); // => true
 * isPrice('19.9'); // => false
 * ```
 *
 * @category Numbers as text
 */
export const isDecimal = /* @__PURE__ */ ruleFactory(
  'isDecimal',
  (options?: MessageOr<DecimalOptions>): Checking<string> => {
    const [given, message] = readOptions<DecimalOptions>(options, {
      forceDecimal: FLAG,
      decimalDigits: ["a count or a range, such as '2' or '1,3'", isPlaceRange],
      locale: LOCALE,
    });
    demandSeparator(given.locale);
    return formatRule(
      {
        code: 'decimal',
        template: 'Must be a valid decimal number',
        pattern: /^[^ ]*[0-9]$/,
        validator: validDecimal,
        args: [inSnakeCase(given)],
      },
      message,
    );
  },
);

/**
 * Requires the text `true`, `false`, `1` or `0`. The value stays text; to get a boolean, use `isBoolean()` with
 * `coerce`.
 *
 * An issue has the code `boolean_string` and the default message `Must be "true", "false", "1" or "0"`.
 *
 * @example
 * ```ts
 * import { isBooleanString } from 'classvalid/formats';
 *
 * isBooleanString()('false'); // => true
 * isBooleanString()('yes'); // => false
 * ```
 *
 * @category Numbers as text
 */
export const isBooleanString = /* @__PURE__ */ plainFormat('isBooleanString', {
  code: 'boolean_string',
  template: 'Must be "true", "false", "1" or "0"',
  validator: validBoolean,
});
