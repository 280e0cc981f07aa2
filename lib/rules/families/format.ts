import { demand } from '../../errors/mistake';
import { anyCasePattern } from '../grammars/any-case';
import { isAssignedCountry } from '../grammars/countries';
import { optionsOf, ruleFactory } from '../core/create';
import { isEverydayAddress, isMailbox, withUnicode } from '../grammars/email';
import { isIpv4, isIpv6 } from '../grammars/ip';
import { hasPhoneShape, isCardNumber, isIsbn10, isIsbn13 } from '../grammars/numbering';
import { orPasted, PASTED } from '../grammars/pasted';
import { explainer, INVISIBLE, type Spelling } from '../core/causes';
import type { Checking } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { textRule } from '../core/text-rule';
import { urlTest } from '../grammars/url';
import { uuidPattern, uuidTest } from '../grammars/uuid';

/** The options of {@link isEmail}. Both are off by default. */
export interface EmailOptions {
  /** Takes any RFC 5321 mailbox: also a quoted local part, an address literal, or a domain with no dot. */
  readonly rfc?: boolean;
  /** Takes Unicode on both sides of the `@`, as RFC 6531 does. */
  readonly international?: boolean;
}

/** The options of {@link isUrl}. */
export interface UrlOptions {
  /** Schemes without the colon. The default is `['http', 'https']`. */
  readonly protocols?: readonly string[];
  /** Refuses a host with no top-level domain, such as `localhost`, and a URL with no host. An IP address passes. */
  readonly requireTld?: boolean;
}

/** The options of {@link isUuid}. */
export interface UuidOptions {
  /** The only version that passes. Without it, any version and variant does. */
  readonly version?: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;
}

/** The options of {@link isIp}. */
export interface IpOptions {
  /** The only version that passes. Without it, both do. */
  readonly version?: 4 | 6;
}

/** The options of {@link isIsbn}. */
export interface IsbnOptions {
  /** The only form that passes, by its number of digits. Without it, both do. */
  readonly version?: 10 | 13;
}

const DISPLAY_NAME: Spelling = ['display_name', /^mailto:|<[^<@]+@[^<]+>$/i, 'with no name, angle brackets or mailto:'];
const NO_PROTOCOL: Spelling = [
  'no_protocol',
  /^(\/\/)?[\w-]+(\.[\w-]+)+(:\d+)?([/?#]|$)/,
  'with the protocol in front',
];
const NO_TLD: Spelling = ['no_tld', /^[^:]+:\/\/[\w-]+\.?(:\d+)?([/?#]|$)/, 'with a top-level domain such as .com'];
const UUID_FORM: Spelling = [
  'uuid_form',
  /^([\da-f]{32}|(\{|urn:uuid:)[\da-f-]{36}\}?)$/i,
  'with its four hyphens and nothing around it',
];

/** The pattern of a number with at least this many digits, and these or any pasted characters among them. */
const groupedDigits = (count: number, between: string): string =>
  `^(?:[${PASTED}${between}]*[0-9]){${count}}[0-9${PASTED}${between}]*$`;

/**
 * Requires an everyday e-mail address in ASCII, of up to 254 characters with at most 64 before the `@`. The option
 * `international` takes Unicode, and `rfc` any mailbox of RFC 5321: also a quoted name, an address literal, or a domain
 * with no dot.
 *
 * `''` is not absent, so even an optional field refuses it. For HTML forms, give the call `emptyAsAbsent`.
 *
 * Where the text has a display name or an invisible character, the message and `params.cause` say so.
 *
 * An issue has the code `email` and the default message `Invalid email format`.
 *
 * @example
 * ```ts
 * import { isEmail } from 'classvalid';
 *
 * isEmail()('ann@example.com'); // => true
 * isEmail()('ann@localhost'); // => false
 * isEmail()('Ann <ann@example.com>'); // => false
 * isEmail({ international: true })('josé@example.com'); // => true
 * ```
 *
 * @category Format rules
 */
export const isEmail = /* @__PURE__ */ ruleFactory('isEmail', (options?: MessageOr<EmailOptions>): Checking<string> => {
  const { rfc = false, international = false, message } = optionsOf(options, 'rfc', 'international');
  demand(typeof rfc === 'boolean' && typeof international === 'boolean', 'rfc and international must be true or false');
  const grammar = rfc ? isMailbox : isEverydayAddress;
  const test = international ? withUnicode(grammar) : grammar;
  // Validators read the format "email" as the everyday kind.
  const jsonSchema = rfc || international ? { pattern: '@' } : { format: 'email' };
  const explain = explainer('Must be an email address', [INVISIBLE, DISPLAY_NAME]);
  return textRule({ code: 'email', template: 'Invalid email format', explain, test, jsonSchema }, message);
});

/**
 * Requires an absolute URL, with the protocol `http` or `https` unless `protocols` lists others.
 *
 * Text that a browser would have to repair is refused, such as a URL with a space or a backslash in it. `requireTld`
 * refuses a host such as `localhost`, but no IP address. Private addresses pass, so the rule does not make a URL safe
 * to fetch.
 *
 * Where the protocol or the top-level domain is missing, or the text has an invisible character, the message and
 * `params.cause` say so.
 *
 * An issue has the code `url`, the params `protocols` and `requireTld`, and the default message
 * `Must be a valid URL ({protocols})`.
 *
 * @example
 * ```ts
 * import { isUrl } from 'classvalid';
 *
 * isUrl()('https://example.com/a?b=1'); // => true
 * isUrl()('example.com'); // => false
 * isUrl({ protocols: ['postgres'] })('postgres://db/shop'); // => true
 * isUrl({ requireTld: true })('http://localhost:3000'); // => false
 * ```
 *
 * @category Format rules
 */
export const isUrl = /* @__PURE__ */ ruleFactory('isUrl', (options?: MessageOr<UrlOptions>): Checking<string> => {
  const {
    protocols: given = ['http', 'https'],
    requireTld = false,
    message,
  } = optionsOf(options, 'protocols', 'requireTld');
  demand(typeof requireTld === 'boolean', 'requireTld must be true or false');
  const isScheme = (name: unknown): boolean => typeof name === 'string' && /^[a-z][a-z\d+.-]*$/i.test(name);
  demand(Array.isArray(given) && given.length > 0 && given.every(isScheme), "list the protocols, as in ['https']");
  const protocols = Object.freeze(given.map((name: string) => name.toLowerCase()));
  const params = requireTld ? { protocols, requireTld } : { protocols };
  const template = 'Must be a valid URL ({protocols})';
  return textRule(
    {
      code: 'url',
      params,
      template,
      explain: explainer(template, requireTld ? [INVISIBLE, NO_PROTOCOL, NO_TLD] : [INVISIBLE, NO_PROTOCOL], params),
      test: urlTest(protocols, requireTld),
      // The format "uri" would refuse Unicode, and the brackets of ?ids[]=1.
      jsonSchema: { pattern: `^(?:${protocols.map(anyCasePattern).join('|')}):` },
    },
    message,
  );
});

/**
 * Requires a UUID with its four hyphens, in any case. With a `version` from 1 to 8, the variant must be that of RFC
 * 9562 too.
 *
 * Where the text has braces, no hyphens or an invisible character, the message and `params.cause` say so.
 *
 * An issue has the code `uuid`, the params `kind` and `version`, and the default message `Must be a valid {kind}`.
 *
 * @example
 * ```ts
 * import { isUuid } from 'classvalid';
 *
 * const id = '3f2b8c1e-7a4d-4e9b-9c55-0d6f1a2b3c4d';
 *
 * isUuid()(id); // => true
 * isUuid({ version: 7 })(id); // => false
 * isUuid()(id.replaceAll('-', '')); // => false
 * ```
 *
 * @category Format rules
 */
export const isUuid = /* @__PURE__ */ ruleFactory('isUuid', (options?: MessageOr<UuidOptions>): Checking<string> => {
  const { version, message } = optionsOf(options, 'version');
  demand([undefined, 1, 2, 3, 4, 5, 6, 7, 8].includes(version), 'the version must be a number from 1 to 8');
  const params = version ? { kind: `UUIDv${version}`, version } : { kind: 'UUID' };
  const template = 'Must be a valid {kind}';
  return textRule(
    {
      code: 'uuid',
      params,
      template,
      explain: explainer(template, [INVISIBLE, UUID_FORM], params),
      test: uuidTest(version),
      jsonSchema: version ? { format: 'uuid', pattern: uuidPattern(version) } : { format: 'uuid' },
    },
    message,
  );
});

/**
 * Requires an IPv4 or IPv6 address, or one of the given `version`.
 *
 * It takes the address alone: no port, brackets, zone or prefix length, and no leading zeros in IPv4.
 *
 * An issue has the code `ip`, the params `kind` and `version`, and the default message
 * `Must be a valid {kind} address`.
 *
 * @example
 * ```ts
 * import { isIp } from 'classvalid';
 *
 * isIp()('192.0.2.1'); // => true
 * isIp()('192.0.2.1:80'); // => false
 * isIp({ version: 4 })('2001:db8::1'); // => false
 * ```
 *
 * @category Format rules
 */
export const isIp = /* @__PURE__ */ ruleFactory('isIp', (options?: MessageOr<IpOptions>): Checking<string> => {
  const { version, message } = optionsOf(options, 'version');
  demand([undefined, 4, 6].includes(version), 'the version must be the number 4 or 6');
  return textRule(
    {
      code: 'ip',
      params: version ? { kind: `IPv${version}`, version } : { kind: 'IP' },
      template: 'Must be a valid {kind} address',
      test: (text) => (version !== 6 && isIpv4(text)) || (version !== 4 && isIpv6(text)),
      jsonSchema: version ? { format: `ipv${version}` } : { anyOf: [{ format: 'ipv4' }, { format: 'ipv6' }] },
    },
    message,
  );
});

/**
 * Requires the shape of a phone number: an optional `+`, then 7 to 15 digits, with spaces, dots, hyphens or parentheses
 * between. To check a country's numbering plan, use `isPhoneNumber` of `classvalid/formats`.
 *
 * Pasted text passes too, with no-break spaces, typographic dashes and the invisible marks that apps put around a
 * number. It is kept as it was sent, so keep only the digits before you store or compare it.
 *
 * An issue has the code `phone` and the default message `Must be a valid phone number`.
 *
 * @example
 * ```ts
 * import { isPhone } from 'classvalid';
 *
 * isPhone()('+1 (202) 555-0143'); // => true
 * isPhone()('555-01'); // => false
 * ```
 *
 * @category Format rules
 */
export const isPhone = /* @__PURE__ */ ruleFactory('isPhone', (message?: MessageOr): Checking<string> => {
  const jsonSchema = { pattern: groupedDigits(7, '+() .-') };
  return textRule(
    { code: 'phone', template: 'Must be a valid phone number', test: orPasted(hasPhoneShape), jsonSchema },
    message,
  );
});

/**
 * Requires a card number: 12 to 19 digits that pass the Luhn check, with or without spaces or hyphens between. The
 * issuer is not checked.
 *
 * Pasted text passes too, with no-break spaces, typographic dashes and the invisible marks that apps put around a
 * number. It is kept as it was sent, so keep only the digits before you store or compare it.
 *
 * An issue has the code `credit_card` and the default message `Must be a valid card number`.
 *
 * @example
 * ```ts
 * import { isCreditCard } from 'classvalid';
 *
 * isCreditCard()('4242 4242 4242 4242'); // => true
 * isCreditCard()('4242 4242 4242 4241'); // => false
 * ```
 *
 * @category Format rules
 */
export const isCreditCard = /* @__PURE__ */ ruleFactory('isCreditCard', (message?: MessageOr): Checking<string> => {
  const jsonSchema = { pattern: groupedDigits(12, ' -') };
  return textRule(
    { code: 'credit_card', template: 'Must be a valid card number', test: orPasted(isCardNumber), jsonSchema },
    message,
  );
});

/**
 * Requires an ISBN-10 or ISBN-13 with the right check digit, with or without spaces or hyphens between. A `version` of
 * 10 or 13 takes only that form.
 *
 * Pasted text passes too, with no-break spaces, typographic dashes and the invisible marks that apps put around a
 * number. It is kept as it was sent, so keep only the digits before you store or compare it.
 *
 * An issue has the code `isbn`, the params `kind` and `version`, and the default message `Must be a valid {kind}`.
 *
 * @example
 * ```ts
 * import { isIsbn } from 'classvalid';
 *
 * isIsbn()('978-0-306-40615-7'); // => true
 * isIsbn()('978-0-306-40615-8'); // => false
 * isIsbn({ version: 13 })('0-306-40615-2'); // => false
 * ```
 *
 * @category Format rules
 */
export const isIsbn = /* @__PURE__ */ ruleFactory('isIsbn', (options?: MessageOr<IsbnOptions>): Checking<string> => {
  const { version, message } = optionsOf(options, 'version');
  demand([undefined, 10, 13].includes(version), 'the version must be the number 10 or 13');
  return textRule(
    {
      code: 'isbn',
      params: version ? { kind: `ISBN-${version}`, version } : { kind: 'ISBN' },
      template: 'Must be a valid {kind}',
      test: orPasted((text) => (version !== 13 && isIsbn10(text)) || (version !== 10 && isIsbn13(text))),
      jsonSchema: { pattern: groupedDigits(9, 'Xx -') },
    },
    message,
  );
});

/**
 * Requires an assigned two-letter country code of ISO 3166-1, in any case. `classvalid/formats` has the three-letter
 * and numeric codes.
 *
 * An issue has the code `country_code` and the default message `Must be a two-letter country code`.
 *
 * @example
 * ```ts
 * import { isCountryCode } from 'classvalid';
 *
 * isCountryCode()('GB'); // => true
 * isCountryCode()('es'); // => true
 * isCountryCode()('UK'); // => false
 * ```
 *
 * @category Format rules
 */
export const isCountryCode = /* @__PURE__ */ ruleFactory('isCountryCode', (message?: MessageOr): Checking<string> => {
  const template = 'Must be a two-letter country code';
  return textRule(
    { code: 'country_code', template, test: isAssignedCountry, jsonSchema: { pattern: '^[A-Za-z]{2}$' } },
    message,
  );
});
