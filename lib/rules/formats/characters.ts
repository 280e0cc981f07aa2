import validAlpha from 'validator/lib/isAlpha.js';
import validAlphanumeric from 'validator/lib/isAlphanumeric.js';
import validAscii from 'validator/lib/isAscii.js';
import validFullWidth from 'validator/lib/isFullWidth.js';
import validHalfWidth from 'validator/lib/isHalfWidth.js';
import validLowercase from 'validator/lib/isLowercase.js';
import validMultibyte from 'validator/lib/isMultibyte.js';
import validSurrogatePair from 'validator/lib/isSurrogatePair.js';
import validUppercase from 'validator/lib/isUppercase.js';
import validVariableWidth from 'validator/lib/isVariableWidth.js';
import type { Message } from '../../errors/messages';
import { demand } from '../../errors/mistake';
import { ruleFactory } from '../core/create';
import type { Checking } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { formatRule, plainFormat, type Validator } from './format-rule';
import { demandLocale, isCount, LOCALE, readOptions, takes, type Expectation } from './options';

export interface AlphabetOptions {
  /** Whose letters pass, such as `'es-ES'`. The default is `'en-US'`. */
  readonly locale?: string;
}

export interface ByteLengthOptions {
  readonly min?: number;
  readonly max?: number;
}

function alphabetRule(
  code: string,
  template: string,
  validator: Validator,
  options?: MessageOr<AlphabetOptions>,
): Checking<string> {
  const [{ locale = 'en-US' }, message] = readOptions<AlphabetOptions>(options, { locale: LOCALE });
  demandLocale(locale, 'es-ES', (name) => takes(validator, name));
  return formatRule({ code, template, params: { locale }, validator, args: [locale] }, message);
}

/** Letters of one alphabet, and no spaces. */
export const isAlpha = /* @__PURE__ */ ruleFactory(
  'isAlpha',
  (options?: MessageOr<AlphabetOptions>): Checking<string> =>
    alphabetRule('alpha', 'Must contain only letters', validAlpha, options),
);

/** Letters and digits of one alphabet, and no spaces. */
export const isAlphanumeric = /* @__PURE__ */ ruleFactory(
  'isAlphanumeric',
  (options?: MessageOr<AlphabetOptions>): Checking<string> =>
    alphabetRule('alphanumeric', 'Must contain only letters and digits', validAlphanumeric, options),
);

/** Control characters pass, and empty text fails. */
export const isAscii = /* @__PURE__ */ plainFormat('isAscii', {
  code: 'ascii',
  template: 'Must contain only ASCII characters',
  validator: validAscii,
});

/** No uppercase letter. Text with no letters passes. */
export const isLowercase = /* @__PURE__ */ plainFormat('isLowercase', {
  code: 'lowercase',
  template: 'Must be in lower case',
  validator: validLowercase,
});

/** No lowercase letter. Text with no letters passes. */
export const isUppercase = /* @__PURE__ */ plainFormat('isUppercase', {
  code: 'uppercase',
  template: 'Must be in upper case',
  validator: validUppercase,
});

/** At least one character outside ASCII. */
export const isMultibyte = /* @__PURE__ */ plainFormat('isMultibyte', {
  code: 'multibyte',
  template: 'Must contain a character outside ASCII',
  validator: validMultibyte,
});

/** At least one character above U+FFFF. */
export const isSurrogatePair = /* @__PURE__ */ plainFormat('isSurrogatePair', {
  code: 'surrogate_pair',
  template: 'Must contain a surrogate pair',
  validator: validSurrogatePair,
});

/** At least one character that is not half-width. */
export const isFullWidth = /* @__PURE__ */ plainFormat('isFullWidth', {
  code: 'full_width',
  template: 'Must contain a full-width character',
  validator: validFullWidth,
});

/** At least one printable ASCII character or half-width form. */
export const isHalfWidth = /* @__PURE__ */ plainFormat('isHalfWidth', {
  code: 'half_width',
  template: 'Must contain a half-width character',
  validator: validHalfWidth,
});

/** Passes both `isFullWidth` and `isHalfWidth`. */
export const isVariableWidth = /* @__PURE__ */ plainFormat('isVariableWidth', {
  code: 'variable_width',
  template: 'Must contain both full-width and half-width characters',
  validator: validVariableWidth,
});

/** The size in UTF-8, bounds included. A lone surrogate counts as the three bytes of its replacement. */
export const isByteLength = /* @__PURE__ */ ruleFactory(
  'isByteLength',
  (options: ByteLengthOptions & { readonly message?: Message }): Checking<string> => {
    const count: Expectation = ['a whole number, 0 or more', isCount];
    const [bounds, message] = readOptions<ByteLengthOptions>(options, { min: count, max: count });
    demand(bounds.min !== undefined || bounds.max !== undefined, 'give it { min }, { max } or both');
    const { min = 0, max = Infinity } = bounds;
    demand(min <= max, 'the minimum must not be above the maximum');
    // The function of this name in `validator` throws on a lone surrogate.
    const validator = (text: string): boolean => {
      const { length } = new TextEncoder().encode(text);
      return length >= min && length <= max;
    };
    const limits =
      max === Infinity
        ? { template: 'Must be at least {min} bytes long', params: { min } }
        : {
            template: `Must be ${min > 0 ? 'between {min} and' : 'at most'} {max} bytes long`,
            params: { min, max },
            longest: max,
          };
    return formatRule({ code: 'byte_length', ...limits, validator }, message);
  },
);
