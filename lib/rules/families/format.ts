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

export interface EmailOptions {
  /** Takes any RFC 5321 mailbox: also a quoted local part, an address literal, or a domain with no dot. */
  readonly rfc?: boolean;
  /** Takes Unicode on both sides of the `@`, as RFC 6531 does. */
  readonly international?: boolean;
}

export interface UrlOptions {
  /** Schemes without the colon. The default is `['http', 'https']`. */
  readonly protocols?: readonly string[];
  /** Refuses a host with no top-level domain, such as `localhost`, and a URL with no host. An IP address passes. */
  readonly requireTld?: boolean;
}

export interface UuidOptions {
  readonly version?: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;
}

export interface IpOptions {
  readonly version?: 4 | 6;
}

export interface IsbnOptions {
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

/** An everyday ASCII address, within the length limits of RFC 5321. The options widen it. */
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

/** An absolute URL that needs no repair. Private addresses pass, and so does `localhost` without `requireTld`. */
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

/** The hyphenated form, in any case. With a `version`, the variant must be that of RFC 9562 too. */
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

/** The address alone: no port, brackets, zone or prefix length, and no leading zeros in IPv4. */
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

/** The shape only: an optional `+`, then 7 to 15 digits, with spaces, dots, hyphens or parentheses between. */
export const isPhone = /* @__PURE__ */ ruleFactory('isPhone', (message?: MessageOr): Checking<string> => {
  const jsonSchema = { pattern: groupedDigits(7, '+() .-') };
  return textRule(
    { code: 'phone', template: 'Must be a valid phone number', test: orPasted(hasPhoneShape), jsonSchema },
    message,
  );
});

/** 12 to 19 digits that pass the Luhn check, with spaces or hyphens between if any. */
export const isCreditCard = /* @__PURE__ */ ruleFactory('isCreditCard', (message?: MessageOr): Checking<string> => {
  const jsonSchema = { pattern: groupedDigits(12, ' -') };
  return textRule(
    { code: 'credit_card', template: 'Must be a valid card number', test: orPasted(isCardNumber), jsonSchema },
    message,
  );
});

/** An ISBN-10 or ISBN-13 with the right check digit, with spaces or hyphens between if any. */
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

/** An assigned ISO 3166-1 alpha-2 code, in any case. */
export const isCountryCode = /* @__PURE__ */ ruleFactory('isCountryCode', (message?: MessageOr): Checking<string> => {
  const template = 'Must be a two-letter country code';
  return textRule(
    { code: 'country_code', template, test: isAssignedCountry, jsonSchema: { pattern: '^[A-Za-z]{2}$' } },
    message,
  );
});
