import validCurrency from 'validator/lib/isCurrency.js';
import validCurrencyCode from 'validator/lib/isISO4217.js';
import { FLAG } from '../../metadata/options';
import { ruleFactory } from '../core/create';
import type { Checking } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { plainSpaces } from '../grammars/pasted';
import { formatRule, plainFormat } from './format-rule';
import { inSnakeCase, isCount, listsOnly, readOptions, takes, type Expectation } from './options';

/** The flags are off by default, except `allowNegatives` and `allowDecimal`. */
export interface CurrencyOptions {
  /** The default is `'$'`. */
  readonly symbol?: string;
  /** The default is `','`. */
  readonly thousandsSeparator?: string;
  /** The default is `'.'`. */
  readonly decimalSeparator?: string;
  /** Each number of places that passes. The default is `[2]`. */
  readonly digitsAfterDecimal?: readonly number[];
  readonly requireSymbol?: boolean;
  readonly allowSpaceAfterSymbol?: boolean;
  readonly symbolAfterDigits?: boolean;
  readonly allowSpaceAfterDigits?: boolean;
  readonly allowNegatives?: boolean;
  readonly parensForNegatives?: boolean;
  readonly negativeSignBeforeDigits?: boolean;
  readonly negativeSignAfterDigits?: boolean;
  readonly allowNegativeSignPlaceholder?: boolean;
  readonly allowDecimal?: boolean;
  readonly requireDecimal?: boolean;
}

// `validator` puts a backslash before it in a pattern, which would change the meaning of a letter or digit.
const SEPARATOR: Expectation = [
  'one character that is no letter or digit',
  (value) => typeof value === 'string' && /^\W$/.test(value),
];

/** An amount of money as text, such as `-$1,234.50`, of up to 100 characters. For `EUR`, use `isCurrencyCode`. */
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

/** An ISO 4217 code such as `EUR`, in any case. */
export const isCurrencyCode = /* @__PURE__ */ plainFormat('isCurrencyCode', {
  code: 'currency_code',
  template: 'Must be a three-letter currency code',
  pattern: /^[A-Za-z]{3}$/,
  validator: validCurrencyCode,
});
