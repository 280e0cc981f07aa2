import validEan from 'validator/lib/isEAN.js';
import validIsrc from 'validator/lib/isISRC.js';
import validIssn from 'validator/lib/isISSN.js';
import validSemver from 'validator/lib/isSemVer.js';
import { FLAG } from '../../errors/expectations';
import { ruleFactory } from '../core/create';
import type { Checking } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { plainSeparators } from '../grammars/pasted';
import { formatRule, plainFormat } from './format-rule';
import { inSnakeCase, readOptions } from './options';

/** The options of {@link isIssn}. Both are off by default. */
export interface IssnOptions {
  /** Refuses a number with no hyphen in the middle. */
  readonly requireHyphen?: boolean;
  /** Refuses a lowercase `x` as the check digit. */
  readonly caseSensitive?: boolean;
}

/**
 * Requires a barcode number of 8, 13 or 14 digits, with the right check digit.
 *
 * An issue has the code `ean` and the default message `Must be a valid EAN`.
 *
 * @example
 * ```ts
 * import { isEan } from 'classvalid/formats';
 *
 * isEan()('4006381333931'); // => true
 * isEan()('4006381333932'); // => false
 * ```
 *
 * @category Identifiers
 */
export const isEan = /* @__PURE__ */ plainFormat('isEan', {
  code: 'ean',
  template: 'Must be a valid EAN',
  longest: 14,
  validator: validEan,
});

/**
 * Requires the ISSN of a periodical, with the right check digit. The hyphen is optional unless you give
 * `requireHyphen`, and `caseSensitive` refuses a lowercase `x` as the check digit.
 *
 * An issue has the code `issn` and the default message `Must be a valid ISSN`.
 *
 * @example
 * ```ts
 * import { isIssn } from 'classvalid/formats';
 *
 * isIssn()('0378-5955'); // => true
 * isIssn()('0378-5954'); // => false
 * isIssn({ requireHyphen: true })('03785955'); // => false
 * ```
 *
 * @category Identifiers
 */
export const isIssn = /* @__PURE__ */ ruleFactory('isIssn', (options?: MessageOr<IssnOptions>): Checking<string> => {
  const [given, message] = readOptions<IssnOptions>(options, { requireHyphen: FLAG, caseSensitive: FLAG });
  return formatRule(
    {
      code: 'issn',
      template: 'Must be a valid ISSN',
      longest: 9,
      validator: validIssn,
      args: [inSnakeCase(given)],
      toPlain: plainSeparators,
    },
    message,
  );
});

/**
 * Requires the ISRC of a recording, in upper case and with no hyphens.
 *
 * An issue has the code `isrc` and the default message `Must be a valid ISRC`.
 *
 * @example
 * ```ts
 * import { isIsrc } from 'classvalid/formats';
 *
 * isIsrc()('USAT29900609'); // => true
 * isIsrc()('US-AT2-99-00609'); // => false
 * ```
 *
 * @category Identifiers
 */
export const isIsrc = /* @__PURE__ */ plainFormat('isIsrc', {
  code: 'isrc',
  template: 'Must be a valid ISRC',
  longest: 12,
  validator: validIsrc,
});

// `validator` would take a leading 0x too, which no driver reads.
/**
 * Requires a MongoDB id as text: 24 hexadecimal digits, with no `0x` in front.
 *
 * An issue has the code `mongo_id` and the default message `Must be a MongoDB id`.
 *
 * @example
 * ```ts
 * import { isMongoId } from 'classvalid/formats';
 *
 * isMongoId()('507f1f77bcf86cd799439011'); // => true
 * isMongoId()('507f1f77'); // => false
 * ```
 *
 * @category Identifiers
 */
export const isMongoId = /* @__PURE__ */ plainFormat('isMongoId', {
  code: 'mongo_id',
  template: 'Must be a MongoDB id',
  pattern: /^[0-9A-Fa-f]{24}$/,
});

/**
 * Requires a Firebase push id: 20 characters of base64url.
 *
 * An issue has the code `firebase_push_id` and the default message `Must be a Firebase push id`.
 *
 * @example
 * ```ts
 * import { isFirebasePushId } from 'classvalid/formats';
 *
 * isFirebasePushId()('-JhLeOlGIEjaIOFHR0xd'); // => true
 * isFirebasePushId()('-JhLeOlG'); // => false
 * ```
 *
 * @category Identifiers
 */
export const isFirebasePushId = /* @__PURE__ */ plainFormat('isFirebasePushId', {
  code: 'firebase_push_id',
  template: 'Must be a Firebase push id',
  pattern: /^[\w-]{20}$/,
});

/**
 * Requires a version of Semantic Versioning 2.0.0, with no `v` in front, within npm's limit of 256 characters. A range
 * fails.
 *
 * An issue has the code `semver` and the default message `Must be a semantic version, such as 1.2.3`.
 *
 * @example
 * ```ts
 * import { isSemver } from 'classvalid/formats';
 *
 * isSemver()('1.2.3-rc.1'); // => true
 * isSemver()('v1.2.3'); // => false
 * isSemver()('^1.2.3'); // => false
 * ```
 *
 * @category Identifiers
 */
export const isSemver = /* @__PURE__ */ plainFormat('isSemver', {
  code: 'semver',
  template: 'Must be a semantic version, such as 1.2.3',
  longest: 256,
  validator: validSemver,
});
