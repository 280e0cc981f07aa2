import validCurrency from 'validator/lib/isCurrency.js';
import validCurrencyCode from 'validator/lib/isISO4217.js';
import { FLAG } from '../../errors/expectations';
import { ruleFactory } from '../core/create';
import type { Checking } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { plainSpaces } from '../grammars/pasted';
import { formatRule, plainFormat } from './format-rule';
import { inSnakeCase, isCount, listsOnly, readOptions, takes, type Expectation } from './options';

/** The options of {@link isCurrency}. The flags are off by default, except `allowNegatives` and `allowDecimal`. */
export interface CurrencyOptions {
  /** The sign of the currency. The default is `'$'`. */
  readonly symbol?: string;
  /** What may stand between groups of three digits. The default is `','`. */
  readonly thousandsSeparator?: string;
  /** What stands before the fraction. The default is `'.'`. */
  readonly decimalSeparator?: string;
  /** Each number of places that passes. The default is `[2]`. */
  readonly digitsAfterDecimal?: readonly number[];
  /** Refuses an amount with no symbol. */
  readonly requireSymbol?: boolean;
  /** Takes `$ 5`. */
  readonly allowSpaceAfterSymbol?: boolean;
  /** Takes `5$` in place of `$5`. */
  readonly symbolAfterDigits?: boolean;
  /** With `symbolAfterDigits`, takes `5 $`. */
  readonly allowSpaceAfterDigits?: boolean;
  /** Takes `-$5`. The default is `true`. */
  readonly allowNegatives?: boolean;
  /** Takes `($5)` in place of `-$5`. */
  readonly parensForNegatives?: boolean;
  /** Takes `$-5` in place of `-$5`. */
  readonly negativeSignBeforeDigits?: boolean;
  /** Takes `$5-` in place of `-$5`. */
  readonly negativeSignAfterDigits?: boolean;
  /** Takes a space where a minus sign would stand after the symbol, as in `R 5` beside `R-5`. */
  readonly allowNegativeSignPlaceholder?: boolean;
  /** Takes an amount with a fraction. The default is `true`. */
  readonly allowDecimal?: boolean;
  /** Refuses an amount with no fraction. */
  readonly requireDecimal?: boolean;
}

// `validator` puts a backslash before it in a pattern, which would change the meaning of a letter or digit.
const SEPARATOR: Expectation = [
  'one character that is no letter or digit',
  (value) => typeof value === 'string' && /^\W$/.test(value),
];

/**
 * Requires an amount of money as text, such as `-$1,234.50`, of up to 100 characters. The value stays text. For a code
 * such as `EUR`, use {@link isCurrencyCode}.
 *
 * The options are those of the `validator` package, in camel case. Flags are off unless a default is given.
 *
 * - The symbol: `symbol` (`'$'`), `requireSymbol`, `symbolAfterDigits`, `allowSpaceAfterSymbol`,
 *   `allowSpaceAfterDigits`.
 * - The digits: `thousandsSeparator` (`','`), `decimalSeparator` (`'.'`), `allowDecimal` (`true`), `requireDecimal`,
 *   `digitsAfterDecimal` (`[2]`).
 * - The sign: `allowNegatives` (`true`), `parensForNegatives`, `negativeSignBeforeDigits`, `negativeSignAfterDigits`,
 *   `allowNegativeSignPlaceholder`.
 *
 * An issue has the code `currency` and the default message `Must be a valid amount of money`.
 *
 * @example
 * ```ts
 * import { isCurrency } from 'classvalid/formats';
 *
 * isCurrency()('$1,234.50'); // => true
 * isCurrency()('$1,234.5'); // => false
 *
 * const inEuros = isCurrency({ symbol: '€', thousandsSeparator: '.', decimalSeparator: ',' });
 * inEuros('€1.234,50'); // => true
 * ```
 *
 * @category Money
 */
export const isCurrency = /* @__PURE__ */ ruleFactory(
  'isCurrency',
  (options?: MessageOr<CurrencyOptions>): Checking<string> => {
    const [given, message] = readOptions<CurrencyOptions>(options, {
      symbol: [
        "a sign such as '€' or 'R$'",
        (symbol) => typeof symbol === 'string' && takes(validCurrency, { symbol }),
      ],
      thousandsSeparator: SEPARATOR,
      decimalSeparator: SEPARATOR,
      digitsAfterDecimal: ['a list of whole numbers', (value) => listsOnly(value, isCount)],
      requireSymbol: FLAG,
      allowSpaceAfterSymbol: FLAG,
      symbolAfterDigits: FLAG,
      allowSpaceAfterDigits: FLAG,
      allowNegatives: FLAG,
      parensForNegatives: FLAG,
      negativeSignBeforeDigits: FLAG,
      negativeSignAfterDigits: FLAG,
      allowNegativeSignPlaceholder: FLAG,
      allowDecimal: FLAG,
      requireDecimal: FLAG,
    });
    return formatRule(
      {
        code: 'currency',
        template: 'Must be a valid amount of money',
        longest: 100,
        validator: validCurrency,
        toPlain: plainSpaces,
        args: [inSnakeCase(given)],
      },
      message,
    );
  },
);

/**
 * Requires a currency code of ISO 4217, such as `EUR`, in any case.
 *
 * JSON Schema shows only its shape, not the list of codes.
 *
 * An issue has the code `currency_code` and the default message `Must be a three-letter currency code`.
 *
 * @example
 * ```ts
 * import { isCurrencyCode } from 'classvalid/formats';
 *
 * isCurrencyCode()('EUR'); // => true
 * isCurrencyCode()('EUX'); // => false
 * ```
 *
 * @category Money
 */
export const isCurrencyCode = /* @__PURE__ */ plainFormat('isCurrencyCode', {
  code: 'currency_code',
  template: 'Must be a three-letter currency code',
  pattern: /^[A-Za-z]{3}$/,
  validator: validCurrencyCode,
});
