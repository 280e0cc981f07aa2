import validBoolean from 'validator/lib/isBoolean.js';
import validDecimal from 'validator/lib/isDecimal.js';
import validNumeric from 'validator/lib/isNumeric.js';
import { FLAG } from '../../metadata/options';
import { ruleFactory } from '../core/create';
import type { Checking } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { formatRule, plainFormat } from './format-rule';
import { demandLocale, inSnakeCase, LOCALE, readOptions, takes } from './options';

export interface NumberStringOptions {
  /** Takes digits alone: no sign and no decimal separator. */
  readonly noSymbols?: boolean;
  /** Sets the decimal separator, as `'de-DE'` does to a comma. The default is `'en-US'`. */
  readonly locale?: string;
}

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

/** Decimal text with an optional sign, and no exponent. It stays text: `coerce` gives a number. */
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

/** As `isNumberString`, with a say in the number of places. */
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

/** `'true'`, `'false'`, `'1'` or `'0'`. It stays text: `coerce` gives a boolean. */
export const isBooleanString = /* @__PURE__ */ plainFormat('isBooleanString', {
  code: 'boolean_string',
  template: 'Must be "true", "false", "1" or "0"',
  validator: validBoolean,
});
