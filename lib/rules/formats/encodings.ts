import validBase32 from 'validator/lib/isBase32.js';
import validBase58 from 'validator/lib/isBase58.js';
import validBase64 from 'validator/lib/isBase64.js';
import validHash from 'validator/lib/isHash.js';
import validHexadecimal from 'validator/lib/isHexadecimal.js';
import validJwt from 'validator/lib/isJWT.js';
import validMimeType from 'validator/lib/isMimeType.js';
import validOctal from 'validator/lib/isOctal.js';
import { demand } from '../../errors/mistake';
import { scanJson } from '../grammars/json-scan';
import { FLAG } from '../../errors/expectations';
import { ruleFactory } from '../core/create';
import type { Checking } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { formatRule, plainFormat } from './format-rule';
import { readOptions } from './options';

/** The options of {@link isBase64}. */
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

/** An algorithm whose length {@link isHash} knows. */
export type HashAlgorithm = (typeof HASH_ALGORITHMS)[number];

/**
 * Requires base32 text of RFC 4648, in upper case and padded.
 *
 * An issue has the code `base32` and the default message `Must be valid base32`.
 *
 * @example
 * ```ts
 * import { isBase32 } from 'classvalid/formats';
 *
 * isBase32()('NBUQ===='); // => true
 * isBase32()('NBUQ'); // => false
 * ```
 *
 * @category Encodings
 */
export const isBase32 = /* @__PURE__ */ plainFormat('isBase32', {
  code: 'base32',
  template: 'Must be valid base32',
  pattern: /^[A-Z2-7]+={0,6}$/,
  validator: validBase32,
});

/**
 * Requires text in the base58 alphabet of Bitcoin, which has no `0`, `O`, `I` or `l`. Empty text passes unless you add
 * `isRequired()`.
 *
 * An issue has the code `base58` and the default message `Must be valid base58`.
 *
 * @example
 * ```ts
 * import { isBase58 } from 'classvalid/formats';
 *
 * isBase58()('3yZe7d'); // => true
 * isBase58()('0yZe7d'); // => false
 * ```
 *
 * @category Encodings
 */
export const isBase58 = /* @__PURE__ */ plainFormat('isBase58', {
  code: 'base58',
  template: 'Must be valid base58',
  validator: validBase58,
});

/**
 * Requires base64 text of RFC 4648, with no line breaks. The value stays text; to get the bytes, use `isBytes()` of the
 * main entry.
 *
 * `urlSafe` takes the alphabet with `-` and `_`. `padding` says whether `=` must fill the last group or must not; it is
 * `true` by default, and `false` with `urlSafe`. Empty text passes unless you add `isRequired()`.
 *
 * An issue has the code `base64`, the param `urlSafe` and the default message `Must be valid base64`.
 *
 * @example
 * ```ts
 * import { isBase64 } from 'classvalid/formats';
 *
 * isBase64()('aGk='); // => true
 * isBase64()('aGk'); // => false
 * isBase64({ urlSafe: true })('aGk'); // => true
 * ```
 *
 * @category Encodings
 */
export const isBase64 = /* @__PURE__ */ ruleFactory(
  'isBase64',
  (options?: MessageOr<Base64Options>): Checking<string> => {
    const [given, message] = readOptions<Base64Options>(options, { urlSafe: FLAG, padding: FLAG });
    const template = given.urlSafe ? 'Must be valid base64url' : 'Must be valid base64';
    const params = { urlSafe: given.urlSafe ?? false };
    return formatRule({ code: 'base64', template, params, validator: validBase64, args: [given] }, message);
  },
);

/**
 * Requires hexadecimal digits in any case, after an optional `0x` or `0h`.
 *
 * An issue has the code `hexadecimal` and the default message `Must be a hexadecimal number`.
 *
 * @example
 * ```ts
 * import { isHexadecimal } from 'classvalid/formats';
 *
 * isHexadecimal()('0xFF80'); // => true
 * isHexadecimal()('#ff80'); // => false
 * ```
 *
 * @category Encodings
 */
export const isHexadecimal = /* @__PURE__ */ plainFormat('isHexadecimal', {
  code: 'hexadecimal',
  template: 'Must be a hexadecimal number',
  validator: validHexadecimal,
});

/**
 * Requires octal digits, after an optional `0o`.
 *
 * An issue has the code `octal` and the default message `Must be an octal number`.
 *
 * @example
 * ```ts
 * import { isOctal } from 'classvalid/formats';
 *
 * isOctal()('0o755'); // => true
 * isOctal()('789'); // => false
 * ```
 *
 * @category Encodings
 */
export const isOctal = /* @__PURE__ */ plainFormat('isOctal', {
  code: 'octal',
  template: 'Must be an octal number',
  validator: validOctal,
});

/**
 * Requires as many hexadecimal digits as a hash of the algorithm has, in any case.
 *
 * The algorithms are `md4`, `md5`, `sha1`, `sha256`, `sha384`, `sha512`, `ripemd128`, `ripemd160`, `tiger128`,
 * `tiger160`, `tiger192`, `crc32` and `crc32b`.
 *
 * An issue has the code `hash`, the param `algorithm` and the default message `Must be a valid {algorithm} hash`.
 *
 * @example
 * ```ts
 * import { isHash } from 'classvalid/formats';
 *
 * const digest = 'd41d8cd98f00b204e9800998ecf8427e';
 *
 * isHash('md5')(digest); // => true
 * isHash('sha256')(digest); // => false
 * ```
 *
 * @category Encodings
 */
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

/**
 * Requires the text of a JSON object or array, up to 256 levels deep. A bare number, string or `null` fails. The value
 * stays text.
 *
 * An issue has the code `json` and the default message `Must be a JSON object or array, as text`.
 *
 * @example
 * ```ts
 * import { isJson } from 'classvalid/formats';
 *
 * isJson()('{"dark":true}'); // => true
 * isJson()('{dark:true}'); // => false
 * isJson()('42'); // => false
 * ```
 *
 * @category Encodings
 */
export const isJson = /* @__PURE__ */ plainFormat('isJson', {
  code: 'json',
  template: 'Must be a JSON object or array, as text',
  pattern: /^\s*[[{]/,
  // `validator` would build the whole value, at many times the size of its text.
  validator: (text) => scanJson(text, JSON_LIMITS) === undefined,
});

/**
 * Requires the shape of a JSON Web Token: three parts in base64url. Nothing is decoded and no signature is verified, so
 * a token that passes proves nothing.
 *
 * An issue has the code `jwt` and the default message `Must be a JSON Web Token`.
 *
 * @example
 * ```ts
 * import { isJwt } from 'classvalid/formats';
 *
 * isJwt()('eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.c2ln'); // => true
 * isJwt()('eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0'); // => false
 * ```
 *
 * @category Encodings
 */
export const isJwt = /* @__PURE__ */ plainFormat('isJwt', {
  code: 'jwt',
  template: 'Must be a JSON Web Token',
  pattern: /^[\w-]+\.[\w-]+\.[\w-]*$/,
  validator: validJwt,
});

/**
 * Requires a media type such as `image/png`, of up to 512 characters. Only text and multipart types may have
 * parameters.
 *
 * An issue has the code `mime_type` and the default message `Must be a media type, such as image/png`.
 *
 * @example
 * ```ts
 * import { isMimeType } from 'classvalid/formats';
 *
 * isMimeType()('image/png'); // => true
 * isMimeType()('text/html; charset=utf-8'); // => true
 * isMimeType()('application/json; charset=utf-8'); // => false
 * ```
 *
 * @category Encodings
 */
export const isMimeType = /* @__PURE__ */ plainFormat('isMimeType', {
  code: 'mime_type',
  template: 'Must be a media type, such as image/png',
  longest: 512,
  validator: validMimeType,
});
