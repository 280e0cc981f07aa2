import validBase32 from 'validator/lib/isBase32.js';
import validBase58 from 'validator/lib/isBase58.js';
import validBase64 from 'validator/lib/isBase64.js';
import validHash from 'validator/lib/isHash.js';
import validHexadecimal from 'validator/lib/isHexadecimal.js';
import validJwt from 'validator/lib/isJWT.js';
import validMimeType from 'validator/lib/isMimeType.js';
import validOctal from 'validator/lib/isOctal.js';
import { demand } from '../../errors/mistake';
import { scanJson } from '../../calls/json-scan';
import { FLAG } from '../../metadata/options';
import { ruleFactory } from '../core/create';
import type { Checking } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { formatRule, plainFormat } from './format-rule';
import { readOptions } from './options';

export interface Base64Options {
  /** The alphabet with `-` and `_`. */
  readonly urlSafe?: boolean;
  /** Whether `=` must fill the last group, or must not. The default is `true`, or `false` with `urlSafe`. */
  readonly padding?: boolean;
}

const HASH_ALGORITHMS = [
  'md4',
  'md5',
  'sha1',
  'sha256',
  'sha384',
  'sha512',
  'ripemd128',
  'ripemd160',
  'tiger128',
  'tiger160',
  'tiger192',
  'crc32',
  'crc32b',
] as const;

export type HashAlgorithm = (typeof HASH_ALGORITHMS)[number];

/** RFC 4648, in upper case and padded. */
export const isBase32 = /* @__PURE__ */ plainFormat('isBase32', {
  code: 'base32',
  template: 'Must be valid base32',
  pattern: /^[A-Z2-7]+={0,6}$/,
  validator: validBase32,
});

/** The Bitcoin alphabet. Empty text passes. */
export const isBase58 = /* @__PURE__ */ plainFormat('isBase58', {
  code: 'base58',
  template: 'Must be valid base58',
  validator: validBase58,
});

/** RFC 4648, with no line breaks. Empty text passes. To get the bytes, use `isBytes()` instead. */
export const isBase64 = /* @__PURE__ */ ruleFactory(
  'isBase64',
  (options?: MessageOr<Base64Options>): Checking<string> => {
    const [given, message] = readOptions<Base64Options>(options, { urlSafe: FLAG, padding: FLAG });
    const template = given.urlSafe ? 'Must be valid base64url' : 'Must be valid base64';
    const params = { urlSafe: given.urlSafe ?? false };
    return formatRule({ code: 'base64', template, params, validator: validBase64, args: [given] }, message);
  },
);

/** Digits in any case, after an optional `0x` or `0h`. */
export const isHexadecimal = /* @__PURE__ */ plainFormat('isHexadecimal', {
  code: 'hexadecimal',
  template: 'Must be a hexadecimal number',
  validator: validHexadecimal,
});

/** Digits after an optional `0o`. */
export const isOctal = /* @__PURE__ */ plainFormat('isOctal', {
  code: 'octal',
  template: 'Must be an octal number',
  validator: validOctal,
});

/** Hexadecimal digits, as many as the algorithm gives. */
export const isHash = /* @__PURE__ */ ruleFactory(
  'isHash',
  (algorithm: HashAlgorithm, message?: MessageOr): Checking<string> => {
    demand(HASH_ALGORITHMS.includes(algorithm), `the algorithm must be one of ${HASH_ALGORITHMS.join(', ')}`);
    return formatRule(
      {
        code: 'hash',
        template: 'Must be a valid {algorithm} hash',
        params: { algorithm },
        pattern: /^[0-9A-Fa-f]{8,128}$/,
        validator: validHash,
        args: [algorithm],
      },
      message,
    );
  },
);

const JSON_LIMITS = { maxDepth: 256, maxItems: Infinity, maxJsonBytes: Infinity, maxIssues: 1 };

/** The text of a JSON object or array, up to 256 levels deep. A bare number, string or `null` fails. */
export const isJson = /* @__PURE__ */ plainFormat('isJson', {
  code: 'json',
  template: 'Must be a JSON object or array, as text',
  pattern: /^\s*[[{]/,
  // `validator` would build the whole value, at many times the size of its text.
  validator: (text) => scanJson(text, JSON_LIMITS) === undefined,
});

/** The shape only: three parts in base64url. Nothing is decoded, and no signature is verified. */
export const isJwt = /* @__PURE__ */ plainFormat('isJwt', {
  code: 'jwt',
  template: 'Must be a JSON Web Token',
  pattern: /^[\w-]+\.[\w-]+\.[\w-]*$/,
  validator: validJwt,
});

/** A media type such as `image/png`. Only text and multipart types may have parameters. */
export const isMimeType = /* @__PURE__ */ plainFormat('isMimeType', {
  code: 'mime_type',
  template: 'Must be a media type, such as image/png',
  longest: 512,
  validator: validMimeType,
});
