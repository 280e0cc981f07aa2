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

/** The options of {@link isAlpha} and {@link isAlphanumeric}. */
export interface AlphabetOptions {
  /** Whose letters pass, such as `'es-ES'`. The default is `'en-US'`. */
  readonly locale?: string;
}

/** The options of {@link isByteLength}. Give one bound or both. */
export interface ByteLengthOptions {
  /** The least size, in bytes of UTF-8. */
  readonly min?: number;
  /** The greatest size, in bytes of UTF-8. */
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

/**
 * Requires text of letters alone, with no spaces. The letters are those of `locale`, which is `'en-US'` by default.
 *
 * The locales are those of the `validator` package, and an unknown one is a `TypeError`.
 *
 * An issue has the code `alpha`, the param `locale` and the default message `Must contain only letters`.
 *
 * @example
 * ```ts
 * import { isAlpha } from 'classvalid/formats';
 *
 * isAlpha()('Ann'); // => true
 * isAlpha()('Ann Lee'); // => false
 * isAlpha()('Begoña'); // => false
 * isAlpha({ locale: 'es-ES' })('Begoña'); // => true
 * ```
 *
 * @category Characters
 */
export const isAlpha = /* @__PURE__ */ ruleFactory(
  'isAlpha',
  (options?: MessageOr<AlphabetOptions>): Checking<string> =>
    alphabetRule('alpha', 'Must contain only letters', validAlpha, options),
);

/**
 * Requires text of letters and digits alone, with no spaces. They are those of `locale`, which is `'en-US'` by default.
 *
 * The locales are those of the `validator` package, and an unknown one is a `TypeError`.
 *
 * An issue has the code `alphanumeric`, the param `locale` and the default message
 * `Must contain only letters and digits`.
 *
 * @example
 * ```ts
 * import { isAlphanumeric } from 'classvalid/formats';
 *
 * isAlphanumeric()('ann42'); // => true
 * isAlphanumeric()('ann_42'); // => false
 * isAlphanumeric({ locale: 'de-DE' })('Größe42'); // => true
 * ```
 *
 * @category Characters
 */
export const isAlphanumeric = /* @__PURE__ */ ruleFactory(
  'isAlphanumeric',
  (options?: MessageOr<AlphabetOptions>): Checking<string> =>
    alphabetRule('alphanumeric', 'Must contain only letters and digits', validAlphanumeric, options),
);

/**
 * Requires text of ASCII characters alone. Control characters pass, and empty text fails.
 *
 * An issue has the code `ascii` and the default message `Must contain only ASCII characters`.
 *
 * @example
 * ```ts
 * import { isAscii } from 'classvalid/formats';
 *
 * isAscii()('cafe #1'); // => true
 * isAscii()('café'); // => false
 * ```
 *
 * @category Characters
 */
export const isAscii = /* @__PURE__ */ plainFormat('isAscii', {
  code: 'ascii',
  template: 'Must contain only ASCII characters',
  validator: validAscii,
});

/**
 * Requires text with no uppercase letter. Text with no letters passes, and so does empty text unless you add
 * `isRequired()`.
 *
 * An issue has the code `lowercase` and the default message `Must be in lower case`.
 *
 * @example
 * ```ts
 * import { isLowercase } from 'classvalid/formats';
 *
 * isLowercase()('ann-42'); // => true
 * isLowercase()('Ann'); // => false
 * ```
 *
 * @category Characters
 */
export const isLowercase = /* @__PURE__ */ plainFormat('isLowercase', {
  code: 'lowercase',
  template: 'Must be in lower case',
  validator: validLowercase,
});

/**
 * Requires text with no lowercase letter. Text with no letters passes, and so does empty text unless you add
 * `isRequired()`.
 *
 * An issue has the code `uppercase` and the default message `Must be in upper case`.
 *
 * @example
 * ```ts
 * import { isUppercase } from 'classvalid/formats';
 *
 * isUppercase()('SKU-42'); // => true
 * isUppercase()('Sku'); // => false
 * ```
 *
 * @category Characters
 */
export const isUppercase = /* @__PURE__ */ plainFormat('isUppercase', {
  code: 'uppercase',
  template: 'Must be in upper case',
  validator: validUppercase,
});

/**
 * Requires text with at least one character outside ASCII.
 *
 * An issue has the code `multibyte` and the default message `Must contain a character outside ASCII`.
 *
 * @example
 * ```ts
 * import { isMultibyte } from 'classvalid/formats';
 *
 * isMultibyte()('café'); // => true
 * isMultibyte()('cafe'); // => false
 * ```
 *
 * @category Characters
 */
export const isMultibyte = /* @__PURE__ */ plainFormat('isMultibyte', {
  code: 'multibyte',
  template: 'Must contain a character outside ASCII',
  validator: validMultibyte,
});

/**
 * Requires text with at least one character above U+FFFF, as most emoji are.
 *
 * An issue has the code `surrogate_pair` and the default message `Must contain a surrogate pair`.
 *
 * @example
 * ```ts
 * import { isSurrogatePair } from 'classvalid/formats';
 *
 * isSurrogatePair()('hi 😀'); // => true
 * isSurrogatePair()('café'); // => false
 * ```
 *
 * @category Characters
 */
export const isSurrogatePair = /* @__PURE__ */ plainFormat('isSurrogatePair', {
  code: 'surrogate_pair',
  template: 'Must contain a surrogate pair',
  validator: validSurrogatePair,
});

/**
 * Requires text with at least one character that is not half-width, as {@link isHalfWidth} defines it. So an accented
 * letter counts too.
 *
 * An issue has the code `full_width` and the default message `Must contain a full-width character`.
 *
 * @example
 * ```ts
 * import { isFullWidth } from 'classvalid/formats';
 *
 * isFullWidth()('ひらがな'); // => true
 * isFullWidth()('café'); // => true
 * isFullWidth()('abc'); // => false
 * ```
 *
 * @category Characters
 */
export const isFullWidth = /* @__PURE__ */ plainFormat('isFullWidth', {
  code: 'full_width',
  template: 'Must contain a full-width character',
  validator: validFullWidth,
});

/**
 * Requires text with at least one half-width character: printable ASCII, or a half-width form such as `ｶ`.
 *
 * An issue has the code `half_width` and the default message `Must contain a half-width character`.
 *
 * @example
 * ```ts
 * import { isHalfWidth } from 'classvalid/formats';
 *
 * isHalfWidth()('ｶﾀｶﾅ'); // => true
 * isHalfWidth()('カタカナ'); // => false
 * ```
 *
 * @category Characters
 */
export const isHalfWidth = /* @__PURE__ */ plainFormat('isHalfWidth', {
  code: 'half_width',
  template: 'Must contain a half-width character',
  validator: validHalfWidth,
});

/**
 * Requires text that passes both {@link isFullWidth} and {@link isHalfWidth}, so with at least one character of each
 * kind.
 *
 * An issue has the code `variable_width` and the default message
 * `Must contain both full-width and half-width characters`.
 *
 * @example
 * ```ts
 * import { isVariableWidth } from 'classvalid/formats';
 *
 * isVariableWidth()('ひらがなabc'); // => true
 * isVariableWidth()('abc'); // => false
 * ```
 *
 * @category Characters
 */
export const isVariableWidth = /* @__PURE__ */ plainFormat('isVariableWidth', {
  code: 'variable_width',
  template: 'Must contain both full-width and half-width characters',
  validator: validVariableWidth,
});

/**
 * Requires text whose size in UTF-8 is from `min` to `max` bytes, both included. Give one bound or both.
 *
 * A lone surrogate counts as the three bytes of its replacement.
 *
 * An issue has the code `byte_length`, the params `min` and `max`, and a default message such as
 * `Must be between {min} and {max} bytes long`.
 *
 * @example
 * ```ts
 * import { isByteLength } from 'classvalid/formats';
 *
 * isByteLength({ max: 4 })('cafe'); // => true
 * isByteLength({ max: 4 })('café'); // => false
 * ```
 *
 * @category Characters
 */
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
