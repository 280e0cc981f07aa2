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

/** Has its country's length and the right check digits. Any case, spaces and hyphens pass. */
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

/** A SWIFT code of 8 or 11 characters that names a real country. */
export const isBic = /* @__PURE__ */ plainFormat('isBic', {
  code: 'bic',
  template: 'Must be a valid BIC',
  longest: 11,
  validator: validBic,
});

/** A security's number, with the right check digit. */
export const isIsin = /* @__PURE__ */ plainFormat('isIsin', {
  code: 'isin',
  template: 'Must be a valid ISIN',
  longest: 12,
  validator: validIsin,
});

/** The shape only, in base58 or bech32: the checksum is not verified. */
export const isBtcAddress = /* @__PURE__ */ plainFormat('isBtcAddress', {
  code: 'btc_address',
  template: 'Must be a Bitcoin address',
  longest: 62,
  validator: validBtcAddress,
});

/** The shape only: `0x` and 40 digits. The checksum in their case is not verified. */
export const isEthereumAddress = /* @__PURE__ */ plainFormat('isEthereumAddress', {
  code: 'ethereum_address',
  template: 'Must be an Ethereum address',
  longest: 42,
  validator: validEthereumAddress,
});
