import { isSupportedCountry, parsePhoneNumberFromString, type CountryCode } from 'libphonenumber-js/max';
import type { Message } from '../../errors/messages';
import { demand } from '../../errors/mistake';
import { ruleFactory } from '../core/create';
import type { Checking } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { plainGroups } from '../grammars/pasted';
import { isPlainObject } from '../../support/objects';
import { formatRule } from './format-rule';

// What libphonenumber-js reads at most.
const LONGEST_NUMBER = 250;

function isInPlan(text: string, region: CountryCode | undefined): boolean {
  // Without `extract: false`, a number anywhere in a sentence would pass.
  const number = parsePhoneNumberFromString(text, { defaultCountry: region, extract: false });
  return !!number && (!region || number.country === region) && number.isValid();
}

/**
 * Requires a phone number that its country's numbering plan allows. The text is kept as it was sent.
 *
 * It uses libphonenumber-js, which adds about 50 kB, gzipped, to a bundle that has this rule. The region comes first,
 * so a message alone goes as `{ message }`.
 *
 * An issue has the code `phone_number` and the default message `Must be a valid phone number, with its country code`.
 * With a region, it has the param `region` and the message `Must be a valid phone number ({region})`.
 *
 * @param region A country such as `'ES'`. Only its numbers pass, and they need no calling code; `'US'` refuses a
 * Canadian number, though both start with `+1`. With no region, a number must start with `+`.
 *
 * @example
 * ```ts
 * import { isPhoneNumber } from 'classvalid/formats';
 *
 * isPhoneNumber()('+34 612 34 56 78'); // => true
 * isPhoneNumber()('612 34 56 78'); // => false
 * isPhoneNumber('ES')('612 34 56 78'); // => true
 * ```
 *
 * @category By country
 */
export const isPhoneNumber = /* @__PURE__ */ ruleFactory(
  'isPhoneNumber',
  (region?: string | { readonly message?: Message }, message?: MessageOr): Checking<string> => {
    const anywhere = region === undefined || isPlainObject(region);
    demand(
      anywhere || (typeof region === 'string' && isSupportedCountry(region)),
      "the region must be a country code in upper case, such as 'ES'; with no region, give a message as { message }",
    );
    return formatRule(
      {
        code: 'phone_number',
        template: anywhere
          ? 'Must be a valid phone number, with its country code'
          : 'Must be a valid phone number ({region})',
        params: anywhere ? {} : { region },
        longest: LONGEST_NUMBER,
        validator: isInPlan,
        toPlain: plainGroups,
        args: anywhere ? [] : [region],
      },
      anywhere ? (message ?? (region as MessageOr | undefined)) : message,
    );
  },
);
