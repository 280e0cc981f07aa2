import validBic from 'validator/lib/isBIC.js';
import validBtcAddress from 'validator/lib/isBtcAddress.js';
import validEthereumAddress from 'validator/lib/isEthereumAddress.js';
import validIban, { locales as ibanCountries } from 'validator/lib/isIBAN.js';
import validIsin from 'validator/lib/isISIN.js';
import { ruleFactory } from '../core/create';
import type { Checking } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { PASTED, plainGroups } from '../grammars/pasted';
import { formatRule, plainFormat } from './format-rule';
import { listsOnly, readOptions, type Expectation } from './options';

/** The options of {@link isIban}. */
export interface IbanOptions {
  /** The only countries that pass, such as `['DE', 'ES']`. */
  readonly whitelist?: readonly string[];
  /** Countries that fail. */
  readonly blacklist?: readonly string[];
}

const COUNTRIES: Expectation = [
  "a list of countries that have IBANs, such as ['DE', 'ES']",
  (value) => listsOnly(value, (country) => ibanCountries.includes(country as never)),
];

/**
 * Requires an IBAN that has its country's length and the right check digits. `whitelist` lists the only countries that
 * pass, and `blacklist` those that fail.
 *
 * It may be in any case, and have spaces or hyphens, pasted ones too, up to 64 characters in all. The text is kept as
 * it was sent, spaces included. JSON Schema shows only a pattern and the length.
 *
 * An issue has the code `iban` and the default message `Must be a valid IBAN`.
 *
 * @example
 * ```ts
 * import { isIban } from 'classvalid/formats';
 *
 * const iban = 'ES91 2100 0418 4502 0005 1332';
 *
 * isIban()(iban); // => true
 * isIban()('ES00 2100 0418 4502 0005 1332'); // => false
 * isIban({ whitelist: ['DE'] })(iban); // => false
 * ```
 *
 * @category Money
 */
export const isIban = /* @__PURE__ */ ruleFactory('isIban', (options?: MessageOr<IbanOptions>): Checking<string> => {
  const [given, message] = readOptions<IbanOptions>(options, { whitelist: COUNTRIES, blacklist: COUNTRIES });
  return formatRule(
    {
      code: 'iban',
      template: 'Must be a valid IBAN',
      longest: 64,
      pattern: new RegExp(`^[\\s${PASTED}-]*[A-Za-z][0-9A-Za-z\\s${PASTED}-]+$`),
      toPlain: plainGroups,
      validator: validIban,
      args: [given],
    },
    message,
  );
});

/**
 * Requires a bank's SWIFT code of 8 or 11 characters that names a real country. The bank need not exist.
 *
 * An issue has the code `bic` and the default message `Must be a valid BIC`.
 *
 * @example
 * ```ts
 * import { isBic } from 'classvalid/formats';
 *
 * isBic()('DEUTDEFF500'); // => true
 * isBic()('DEUTZZFF'); // => false
 * ```
 *
 * @category Money
 */
export const isBic = /* @__PURE__ */ plainFormat('isBic', {
  code: 'bic',
  template: 'Must be a valid BIC',
  longest: 11,
  validator: validBic,
});

/**
 * Requires the ISIN of a security, with the right check digit.
 *
 * An issue has the code `isin` and the default message `Must be a valid ISIN`.
 *
 * @example
 * ```ts
 * import { isIsin } from 'classvalid/formats';
 *
 * isIsin()('US0378331005'); // => true
 * isIsin()('US0378331006'); // => false
 * ```
 *
 * @category Money
 */
export const isIsin = /* @__PURE__ */ plainFormat('isIsin', {
  code: 'isin',
  template: 'Must be a valid ISIN',
  longest: 12,
  validator: validIsin,
});

/**
 * Requires the shape of a Bitcoin address, in base58 or bech32. The checksum is not verified, so a mistyped address may
 * pass.
 *
 * An issue has the code `btc_address` and the default message `Must be a Bitcoin address`.
 *
 * @example
 * ```ts
 * import { isBtcAddress } from 'classvalid/formats';
 *
 * isBtcAddress()('bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4'); // => true
 * isBtcAddress()('bc1qw508'); // => false
 * ```
 *
 * @category Money
 */
export const isBtcAddress = /* @__PURE__ */ plainFormat('isBtcAddress', {
  code: 'btc_address',
  template: 'Must be a Bitcoin address',
  longest: 62,
  validator: validBtcAddress,
});

/**
 * Requires the shape of an Ethereum address: `0x` and 40 hexadecimal digits. The checksum in their case is not
 * verified, so a mistyped address may pass.
 *
 * An issue has the code `ethereum_address` and the default message `Must be an Ethereum address`.
 *
 * @example
 * ```ts
 * import { isEthereumAddress } from 'classvalid/formats';
 *
 * isEthereumAddress()('0x0123456789abcdef0123456789abcdef01234567'); // => true
 * isEthereumAddress()('0123456789abcdef0123456789abcdef01234567'); // => false
 * ```
 *
 * @category Money
 */
export const isEthereumAddress = /* @__PURE__ */ plainFormat('isEthereumAddress', {
  code: 'ethereum_address',
  template: 'Must be an Ethereum address',
  longest: 42,
  validator: validEthereumAddress,
});
