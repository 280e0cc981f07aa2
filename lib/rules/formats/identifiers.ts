import validEan from 'validator/lib/isEAN.js';
import validIsrc from 'validator/lib/isISRC.js';
import validIssn from 'validator/lib/isISSN.js';
import validSemver from 'validator/lib/isSemVer.js';
import { FLAG } from '../../metadata/options';
import { ruleFactory } from '../core/create';
import type { Checking } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { plainSeparators } from '../grammars/pasted';
import { formatRule, plainFormat } from './format-rule';
import { inSnakeCase, readOptions } from './options';

export interface IssnOptions {
  readonly requireHyphen?: boolean;
  /** Refuses a lowercase `x` as the check digit. */
  readonly caseSensitive?: boolean;
}

/** A barcode number of 8, 13 or 14 digits, with the right check digit. */
export const isEan = /* @__PURE__ */ plainFormat('isEan', {
  code: 'ean',
  template: 'Must be a valid EAN',
  longest: 14,
  validator: validEan,
});

/** A periodical's number, with the right check digit. */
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

/** A recording's code, in upper case and with no hyphens. */
export const isIsrc = /* @__PURE__ */ plainFormat('isIsrc', {
  code: 'isrc',
  template: 'Must be a valid ISRC',
  longest: 12,
  validator: validIsrc,
});

// `validator` would take a leading 0x too, which no driver reads.
/** 24 hexadecimal digits. */
export const isMongoId = /* @__PURE__ */ plainFormat('isMongoId', {
  code: 'mongo_id',
  template: 'Must be a MongoDB id',
  pattern: /^[0-9A-Fa-f]{24}$/,
});

/** 20 characters of base64url. */
export const isFirebasePushId = /* @__PURE__ */ plainFormat('isFirebasePushId', {
  code: 'firebase_push_id',
  template: 'Must be a Firebase push id',
  pattern: /^[\w-]{20}$/,
});

/** Semantic Versioning 2.0.0, with no leading `v`, within npm's limit of 256 characters. */
export const isSemver = /* @__PURE__ */ plainFormat('isSemver', {
  code: 'semver',
  template: 'Must be a semantic version, such as 1.2.3',
  longest: 256,
  validator: validSemver,
});
