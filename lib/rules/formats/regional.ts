import validIdentityCard from 'validator/lib/isIdentityCard.js';
import validMobilePhone from 'validator/lib/isMobilePhone.js';
import validPassportNumber, { locales as passportCountries } from 'validator/lib/isPassportNumber.js';
import validPostalCode from 'validator/lib/isPostalCode.js';
import validTaxId from 'validator/lib/isTaxID.js';
import { FLAG } from '../../errors/expectations';
import { ruleFactory } from '../core/create';
import type { Checking } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { plainGroups, plainSeparators } from '../grammars/pasted';
import { formatRule, type Validator } from './format-rule';
import { demandLocale, listsOnly, LOCALE, readOptions, takes } from './options';

/** The options of {@link isMobilePhone}. */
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

/**
 * Requires the shape of a postal code in a country such as `'ES'`, or in `'any'`. The code need not exist.
 *
 * Text of more than 40 characters fails, and an unknown locale is a `TypeError`. The rule is as good as the tables of
 * the `validator` package, whose README lists the locales.
 *
 * An issue has the code `postal_code`, the param `locale` and the default message `Must be a valid postal code`.
 *
 * @example
 * ```ts
 * import { isPostalCode } from 'classvalid/formats';
 *
 * isPostalCode('ES')('28013'); // => true
 * isPostalCode('ES')('2801'); // => false
 * isPostalCode('any')('SW1A 1AA'); // => true
 * ```
 *
 * @category By country
 */
export const isPostalCode = /* @__PURE__ */ ruleFactory(
  'isPostalCode',
  (locale: string, message?: MessageOr): Checking<string> => {
    demandLocale(locale, 'ES', (name) => takes(validPostalCode, name));
    return regionalRule('postal_code', 'Must be a valid postal code', validPostalCode, locale, message);
  },
);

/**
 * Requires the shape of a passport number in a country such as `'ES'`.
 *
 * Text of more than 40 characters fails, and an unknown locale is a `TypeError`. The rule is as good as the tables of
 * the `validator` package, whose README lists the locales. A few of its patterns let extra characters pass, such as
 * those for `MZ` and `PH`.
 *
 * An issue has the code `passport_number`, the param `locale` and the default message
 * `Must be a valid passport number`.
 *
 * @example
 * ```ts
 * import { isPassportNumber } from 'classvalid/formats';
 *
 * isPassportNumber('ES')('AF238143'); // => true
 * isPassportNumber('ES')('AF238'); // => false
 * ```
 *
 * @category By country
 */
export const isPassportNumber = /* @__PURE__ */ ruleFactory(
  'isPassportNumber',
  (locale: string, message?: MessageOr): Checking<string> => {
    demandLocale(locale, 'ES', (name) => passportCountries.includes(name as never));
    return regionalRule('passport_number', 'Must be a valid passport number', validPassportNumber, locale, message);
  },
);

/**
 * Requires the number of an identity card in a locale such as `'ES'` or `'zh-CN'`, or in `'any'`.
 *
 * Text of more than 40 characters fails, and an unknown locale is a `TypeError`. The rule is as good as the tables of
 * the `validator` package, whose README lists the locales.
 *
 * An issue has the code `identity_card`, the param `locale` and the default message
 * `Must be a valid identity card number`.
 *
 * @example
 * ```ts
 * import { isIdentityCard } from 'classvalid/formats';
 *
 * isIdentityCard('ES')('12345678Z'); // => true
 * isIdentityCard('ES')('12345678A'); // => false
 * ```
 *
 * @category By country
 */
export const isIdentityCard = /* @__PURE__ */ ruleFactory(
  'isIdentityCard',
  (locale: string, message?: MessageOr): Checking<string> => {
    demandLocale(locale, 'ES', (name) => takes(validIdentityCard, name));
    return regionalRule('identity_card', 'Must be a valid identity card number', validIdentityCard, locale, message);
  },
);

/**
 * Requires a tax number in a locale such as `'en-US'`, with the right check digits where it has them.
 *
 * Text of more than 40 characters fails, and an unknown locale is a `TypeError`. The rule is as good as the tables of
 * the `validator` package, whose README lists the locales.
 *
 * An issue has the code `tax_id`, the param `locale` and the default message `Must be a valid tax number`.
 *
 * @example
 * ```ts
 * import { isTaxId } from 'classvalid/formats';
 *
 * isTaxId('en-US')('12-3456789'); // => true
 * isTaxId('en-US')('12-34567'); // => false
 * ```
 *
 * @category By country
 */
export const isTaxId = /* @__PURE__ */ ruleFactory(
  'isTaxId',
  (locale: string, message?: MessageOr): Checking<string> => {
    demandLocale(locale, 'en-US', (name) => takes(validTaxId, name));
    return regionalRule('tax_id', 'Must be a valid tax number', validTaxId, locale, message);
  },
);

/**
 * Requires the shape of a mobile number in one or more locales such as `'en-GB'`. `strictMode` requires the `+`.
 *
 * With no `locale`, the shape of any country passes, even one as short as `099`. {@link isPhoneNumber} knows each
 * country's numbering plan better.
 *
 * Text of more than 40 characters fails, and an unknown locale is a `TypeError`. The rule is as good as the tables of
 * the `validator` package, whose README lists the locales.
 *
 * An issue has the code `mobile_phone` and the default message `Must be a valid mobile phone number`.
 *
 * @example
 * ```ts
 * import { isMobilePhone } from 'classvalid/formats';
 *
 * isMobilePhone({ locale: 'en-GB' })('07700900123'); // => true
 * isMobilePhone({ locale: 'en-GB' })('02079460123'); // => false
 * isMobilePhone({ locale: 'en-GB', strictMode: true })('07700900123'); // => false
 * ```
 *
 * @category By country
 */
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
