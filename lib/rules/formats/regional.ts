import validIdentityCard from 'validator/lib/isIdentityCard.js';
import validMobilePhone from 'validator/lib/isMobilePhone.js';
import validPassportNumber, { locales as passportCountries } from 'validator/lib/isPassportNumber.js';
import validPostalCode from 'validator/lib/isPostalCode.js';
import validTaxId from 'validator/lib/isTaxID.js';
import { FLAG } from '../../metadata/options';
import { ruleFactory } from '../core/create';
import type { Checking } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { plainGroups, plainSeparators } from '../grammars/pasted';
import { formatRule, type Validator } from './format-rule';
import { demandLocale, listsOnly, LOCALE, readOptions, takes } from './options';

export interface MobilePhoneOptions {
  /** One or several, such as `'en-GB'`. The default is `'any'`. */
  readonly locale?: string | readonly string[];
  /** Requires the `+` and the country's calling code. */
  readonly strictMode?: boolean;
}

// Room for the longest of these numbers, with a separator after every character.
const LONGEST_NUMBER = 40;

const regionalRule = (
  code: string,
  template: string,
  validator: Validator,
  locale: string,
  message?: MessageOr,
): Checking<string> =>
  formatRule(
    {
      code,
      template,
      params: { locale },
      longest: LONGEST_NUMBER,
      validator,
      args: [locale],
      toPlain: plainSeparators,
    },
    message,
  );

/** The shape of a postal code in a country such as `'ES'`, or in `'any'`. */
export const isPostalCode = /* @__PURE__ */ ruleFactory(
  'isPostalCode',
  (locale: string, message?: MessageOr): Checking<string> => {
    demandLocale(locale, 'ES', (name) => takes(validPostalCode, name));
    return regionalRule('postal_code', 'Must be a valid postal code', validPostalCode, locale, message);
  },
);

/** The shape of a passport number in a country such as `'ES'`. */
export const isPassportNumber = /* @__PURE__ */ ruleFactory(
  'isPassportNumber',
  (locale: string, message?: MessageOr): Checking<string> => {
    demandLocale(locale, 'ES', (name) => passportCountries.includes(name as never));
    return regionalRule('passport_number', 'Must be a valid passport number', validPassportNumber, locale, message);
  },
);

/** An identity card's number, in a locale such as `'ES'` or `'zh-CN'`, or in `'any'`. */
export const isIdentityCard = /* @__PURE__ */ ruleFactory(
  'isIdentityCard',
  (locale: string, message?: MessageOr): Checking<string> => {
    demandLocale(locale, 'ES', (name) => takes(validIdentityCard, name));
    return regionalRule('identity_card', 'Must be a valid identity card number', validIdentityCard, locale, message);
  },
);

/** A tax number in a locale such as `'en-US'`, with its check digits where it has them. */
export const isTaxId = /* @__PURE__ */ ruleFactory(
  'isTaxId',
  (locale: string, message?: MessageOr): Checking<string> => {
    demandLocale(locale, 'en-US', (name) => takes(validTaxId, name));
    return regionalRule('tax_id', 'Must be a valid tax number', validTaxId, locale, message);
  },
);

/** The shape of a mobile number. `isPhoneNumber` knows each country's numbering plan better. */
export const isMobilePhone = /* @__PURE__ */ ruleFactory(
  'isMobilePhone',
  (options?: MessageOr<MobilePhoneOptions>): Checking<string> => {
    const [{ locale = 'any', strictMode }, message] = readOptions<MobilePhoneOptions>(options, {
      locale: ['a locale or a list of them', (value) => listsOnly([value].flat(), LOCALE[1])],
      strictMode: FLAG,
    });
    const locales = [locale].flat();
    for (const each of locales) demandLocale(each, 'en-GB', (name) => takes(validMobilePhone, name));
    return formatRule(
      {
        code: 'mobile_phone',
        template: 'Must be a valid mobile phone number',
        longest: LONGEST_NUMBER,
        validator: validMobilePhone,
        toPlain: plainGroups,
        args: [locales.includes('any') ? 'any' : locales, { strictMode }],
      },
      message,
    );
  },
);
