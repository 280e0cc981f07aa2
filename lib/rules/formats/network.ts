import validDataUri from 'validator/lib/isDataURI.js';
import validFqdn from 'validator/lib/isFQDN.js';
import validMacAddress from 'validator/lib/isMACAddress.js';
import validMagnetUri from 'validator/lib/isMagnetURI.js';
import validPort from 'validator/lib/isPort.js';
import { FLAG } from '../../errors/expectations';
import { ruleFactory } from '../core/create';
import type { Checking } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { bound, formatRule, plainFormat } from './format-rule';
import { inSnakeCase, readOptions } from './options';

/** The options of {@link isFqdn}. All but `requireTld` are off by default. */
export interface FqdnOptions {
  /** Requires a top-level domain. The default is `true`; `false` lets `localhost` pass. */
  readonly requireTld?: boolean;
  /** Takes `_dmarc.example.com`. */
  readonly allowUnderscores?: boolean;
  /** Takes `example.com.`, with a dot at the end. */
  readonly allowTrailingDot?: boolean;
  /** Takes a top-level domain of digits, as in `example.123`. */
  readonly allowNumericTld?: boolean;
  /** Takes a leading `*.`. */
  readonly allowWildcard?: boolean;
}

/** The options of {@link isMacAddress}. */
export interface MacAddressOptions {
  /** The size in bits. Without it, both pass. */
  readonly eui?: 48 | 64;
  /** Takes bare digits, and nothing else. */
  readonly noSeparators?: boolean;
}

const LONGEST_DOMAIN = 253;

/**
 * Requires a domain name of up to 253 characters, in ASCII or Unicode.
 *
 * The options are `requireTld`, which is on by default, and `allowUnderscores`, `allowTrailingDot`, `allowNumericTld`
 * and `allowWildcard`, which are off. Invisible characters are refused, except the two joiners that some scripts need.
 *
 * An issue has the code `fqdn` and the default message `Must be a valid domain name`.
 *
 * @example
 * ```ts
 * import { isFqdn } from 'classvalid/formats';
 *
 * isFqdn()('api.example.com'); // => true
 * isFqdn()('localhost'); // => false
 * isFqdn({ allowWildcard: true })('*.example.com'); // => true
 * ```
 *
 * @category Network
 */
export const isFqdn = /* @__PURE__ */ ruleFactory('isFqdn', (options?: MessageOr<FqdnOptions>): Checking<string> => {
  const [given, message] = readOptions<FqdnOptions>(options, {
    requireTld: FLAG,
    allowUnderscores: FLAG,
    allowTrailingDot: FLAG,
    allowNumericTld: FLAG,
    allowWildcard: FLAG,
  });
  return formatRule(
    {
      code: 'fqdn',
      template: 'Must be a valid domain name',
      longest: LONGEST_DOMAIN + (given.allowTrailingDot ? 1 : 0),
      validator: validFqdn,
      // Some scripts need the two joiners.
      forbidden: /(?![\u200c\u200d])[\p{Z}\p{Cf}\p{Cs}]/u,
      args: [inSnakeCase(given)],
    },
    message,
  );
});

/**
 * Requires a MAC address of 48 or 64 bits, or of the size in `eui`. It is written as pairs of digits with colons,
 * hyphens or spaces between, or as fours with dots. With `noSeparators`, only bare digits pass.
 *
 * An issue has the code `mac_address` and the default message `Must be a valid MAC address`.
 *
 * @example
 * ```ts
 * import { isMacAddress } from 'classvalid/formats';
 *
 * isMacAddress()('00:00:5e:00:53:01'); // => true
 * isMacAddress()('00005e005301'); // => false
 * isMacAddress({ noSeparators: true })('00005e005301'); // => true
 * ```
 *
 * @category Network
 */
export const isMacAddress = /* @__PURE__ */ ruleFactory(
  'isMacAddress',
  (options?: MessageOr<MacAddressOptions>): Checking<string> => {
    const [given, message] = readOptions<MacAddressOptions>(options, {
      eui: ['the number 48 or 64', (value) => value === 48 || value === 64],
      noSeparators: FLAG,
    });
    return formatRule(
      {
        code: 'mac_address',
        template: 'Must be a valid MAC address',
        longest: 23,
        validator: validMacAddress,
        args: [inSnakeCase(given)],
      },
      message,
    );
  },
);

/**
 * Requires a port from `0` to `65535`, as text. For a number, use `isInteger()` with bounds.
 *
 * An issue has the code `port` and the default message `Must be a port number, from 0 to 65535`.
 *
 * @example
 * ```ts
 * import { isPort } from 'classvalid/formats';
 *
 * isPort()('8080'); // => true
 * isPort()('65536'); // => false
 * isPort()(8080); // => false
 * ```
 *
 * @category Network
 */
export const isPort = /* @__PURE__ */ plainFormat('isPort', {
  code: 'port',
  template: 'Must be a port number, from 0 to 65535',
  pattern: /^[0-9]{1,5}$/,
  validator: validPort,
});

/**
 * Requires a data URI of RFC 2397, with a header of up to 1,024 characters. The data is not decoded.
 *
 * An issue has the code `data_uri` and the default message `Must be a valid data URI`.
 *
 * @example
 * ```ts
 * import { isDataUri } from 'classvalid/formats';
 *
 * isDataUri()('data:text/plain;base64,aGk='); // => true
 * isDataUri()('text/plain;base64,aGk='); // => false
 * ```
 *
 * @category Network
 */
export const isDataUri = /* @__PURE__ */ plainFormat('isDataUri', {
  code: 'data_uri',
  template: 'Must be a valid data URI',
  pattern: /^data:[^,]{0,1024},[\w\s!$&'()*+,;=.~:@/?%-]*$/,
  // Only the header is handed on, since `validator` would split the data at every comma.
  validator: (text) => bound(validDataUri)(text.slice(0, text.indexOf(',') + 1)),
});

/**
 * Requires a `magnet:?` link with an `xt` hash, and with no control characters.
 *
 * An issue has the code `magnet_uri` and the default message `Must be a valid magnet link`.
 *
 * @example
 * ```ts
 * import { isMagnetUri } from 'classvalid/formats';
 *
 * isMagnetUri()('magnet:?xt=urn:btih:0123456789abcdef0123456789abcdef01234567'); // => true
 * isMagnetUri()('magnet:?dn=notes.txt'); // => false
 * ```
 *
 * @category Network
 */
export const isMagnetUri = /* @__PURE__ */ plainFormat('isMagnetUri', {
  code: 'magnet_uri',
  forbidden: /[\p{Cc}\p{Cs}]/u,
  template: 'Must be a valid magnet link',
  pattern: /^magnet:\?/,
  validator: validMagnetUri,
});
