import validDataUri from 'validator/lib/isDataURI.js';
import validFqdn from 'validator/lib/isFQDN.js';
import validMacAddress from 'validator/lib/isMACAddress.js';
import validMagnetUri from 'validator/lib/isMagnetURI.js';
import validPort from 'validator/lib/isPort.js';
import { FLAG } from '../../metadata/options';
import { ruleFactory } from '../core/create';
import type { Checking } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { bound, formatRule, plainFormat } from './format-rule';
import { inSnakeCase, readOptions } from './options';

export interface FqdnOptions {
  /** `false` lets `localhost` pass. */
  readonly requireTld?: boolean;
  readonly allowUnderscores?: boolean;
  readonly allowTrailingDot?: boolean;
  readonly allowNumericTld?: boolean;
  /** Takes a leading `*.`. */
  readonly allowWildcard?: boolean;
}

export interface MacAddressOptions {
  /** The size in bits. Without it, both pass. */
  readonly eui?: 48 | 64;
  /** Takes bare digits, and nothing else. */
  readonly noSeparators?: boolean;
}

const LONGEST_DOMAIN = 253;

/** A domain name of up to 253 characters, in ASCII or Unicode. */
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

/** Pairs of digits with colons, hyphens or spaces between, or fours with dots. */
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

/** Text from `0` to `65535`. For a number, use `isInteger()` with bounds. */
export const isPort = /* @__PURE__ */ plainFormat('isPort', {
  code: 'port',
  template: 'Must be a port number, from 0 to 65535',
  pattern: /^[0-9]{1,5}$/,
  validator: validPort,
});

/** RFC 2397. The data is not decoded. */
export const isDataUri = /* @__PURE__ */ plainFormat('isDataUri', {
  code: 'data_uri',
  template: 'Must be a valid data URI',
  pattern: /^data:[^,]{0,1024},[\w\s!$&'()*+,;=.~:@/?%-]*$/,
  // Only the header is handed on, since `validator` would split the data at every comma.
  validator: (text) => bound(validDataUri)(text.slice(0, text.indexOf(',') + 1)),
});

/** A `magnet:?` link with an `xt` hash. */
export const isMagnetUri = /* @__PURE__ */ plainFormat('isMagnetUri', {
  code: 'magnet_uri',
  forbidden: /[\p{Cc}\p{Cs}]/u,
  template: 'Must be a valid magnet link',
  pattern: /^magnet:\?/,
  validator: validMagnetUri,
});
