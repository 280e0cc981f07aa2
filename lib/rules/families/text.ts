import { demand } from '../../errors/mistake';
import { tagOf } from '../../support/objects';
import { demandCount, listOf } from '../core/arguments';
import { hasMatches, hasMaxLength, hasMinLength, visibleRuns } from '../grammars/counting';
import { ruleFactory } from '../core/create';
import type { Shortcut } from '../core/definition';
import { compile, literal, patternSchema } from '../grammars/regex';
import type { Checking } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { textRule } from '../core/text-rule';
import { lengthRule, type LengthOptions } from './length-unit';

// `\s` lacks one Unicode space: U+0085, next line.
const WHITESPACE = /[\s\x85]/;
const WORD = /* @__PURE__ */ visibleRuns();

/**
 * Requires text of at least `min` characters. For a list, use {@link minItems}.
 *
 * It counts code points, so `😀` is one character and a flag is two. With `{ unit: 'grapheme' }`, it
 * counts what a reader sees, and a flag is one. `parse` trims text before it is counted.
 *
 * An issue has the code `min_length`, the param `min` and the default message `Must be at least {min} characters long`.
 *
 * @example
 * ```ts
 * import { minLength, parse } from 'classvalid';
 *
 * minLength(3)('Ada'); // => true
 * minLength(3)('Al'); // => false
 * parse([minLength(3, 'Use {min} letters or more')], 'Al'); // throws Use 3 letters or more
 * ```
 *
 * @category Text rules
 */
export const minLength = /* @__PURE__ */ ruleFactory(
  'minLength',
  (min: number, options?: MessageOr<LengthOptions>): Checking<string> => {
    demandCount(min, 'the length');
    const test = (text: string): boolean => hasMinLength(text, min);
    const template = 'Must be at least {min} characters long';
    const shortcut: Shortcut = (text, code) => code`${text}.length >= ${2 * min - 1}`;
    return lengthRule(
      { code: 'min_length', params: { min }, template, test, shortcut, jsonSchema: { minLength: min } },
      options,
    );
  },
);

/**
 * Requires text of at most `max` characters. For a list, use {@link maxItems}.
 *
 * It counts code points, so `😀` is one character and a flag is two, unless you give `{ unit: 'grapheme' }`. For a
 * size in bytes, `classvalid/formats` has `isByteLength`.
 *
 * An issue has the code `max_length`, the param `max` and the default message `Must be at most {max} characters long`.
 *
 * @example
 * ```ts
 * import { maxLength } from 'classvalid';
 *
 * maxLength(3)('Ada'); // => true
 * maxLength(3)('Adam'); // => false
 * maxLength(1)('😀'); // => true
 * maxLength(1, { unit: 'grapheme' })('🇵🇱'); // => true
 * ```
 *
 * @category Text rules
 */
export const maxLength = /* @__PURE__ */ ruleFactory(
  'maxLength',
  (max: number, options?: MessageOr<LengthOptions>): Checking<string> => {
    demandCount(max, 'the length');
    const test = (text: string): boolean => hasMaxLength(text, max);
    const template = 'Must be at most {max} characters long';
    const shortcut: Shortcut = (text, code) => code`${text}.length <= ${max}`;
    return lengthRule(
      { code: 'max_length', params: { max }, template, test, shortcut, jsonSchema: { maxLength: max } },
      options,
    );
  },
);

/**
 * Requires text of `min` to `max` characters, both included. It counts as {@link minLength} does, and takes `unit`.
 *
 * An issue has the code `length_between`, the params `min` and `max`, and the default message
 * `Must be between {min} and {max} characters long`.
 *
 * @example
 * ```ts
 * import { lengthBetween } from 'classvalid';
 *
 * lengthBetween(2, 4)('Adam'); // => true
 * lengthBetween(2, 4)('A'); // => false
 * ```
 *
 * @category Text rules
 */
export const lengthBetween = /* @__PURE__ */ ruleFactory(
  'lengthBetween',
  (min: number, max: number, options?: MessageOr<LengthOptions>): Checking<string> => {
    demandCount(min, 'the minimum');
    demandCount(max, 'the maximum');
    demand(min <= max, 'the minimum must not be above the maximum');
    const test = (text: string): boolean => hasMinLength(text, min) && hasMaxLength(text, max);
    const template = 'Must be between {min} and {max} characters long';
    const jsonSchema = { minLength: min, maxLength: max };
    return lengthRule({ code: 'length_between', params: { min, max }, template, test, jsonSchema }, options);
  },
);

/**
 * Requires text in which a RegExp, or the source of one, finds a match.
 *
 * It searches, as `RegExp.test` does, so use `^` and `$` to match the whole text. The flags `g` and `y` keep no state
 * between values. Your pattern runs as you wrote it, so put {@link maxLength} before one that may backtrack.
 *
 * An issue has the code `matches_regex`, the param `pattern` and the default message
 * `Must match the pattern {pattern}`.
 *
 * @example
 * ```ts
 * import { matchesRegex } from 'classvalid';
 *
 * matchesRegex(/^[A-Z]{3}$/)('MAD'); // => true
 * matchesRegex(/^[A-Z]{3}$/)('MADRID'); // => false
 * matchesRegex(/[A-Z]{3}/)('MADRID'); // => true
 * ```
 *
 * @category Text rules
 */
export const matchesRegex = /* @__PURE__ */ ruleFactory(
  'matchesRegex',
  (pattern: RegExp | string, message?: MessageOr): Checking<string> => {
    const regex = typeof pattern === 'string' ? compile(pattern) : tagOf(pattern) === 'RegExp' && new RegExp(pattern);
    demand(regex, 'give it a RegExp, or the source of a valid one');
    const test = (text: string): boolean => {
      regex.lastIndex = 0;
      return regex.test(text);
    };
    const params = { pattern: regex.source };
    const template = 'Must match the pattern {pattern}';
    return textRule({ code: 'matches_regex', params, template, test, jsonSchema: patternSchema(regex) }, message);
  },
);

/**
 * Requires text with no Unicode space or line break in it. `parse` trims text first, unless `trim` is off, so spaces at
 * its ends are dropped and not refused.
 *
 * An issue has the code `no_whitespace` and the default message `Must not contain whitespace`.
 *
 * @example
 * ```ts
 * import { noWhitespace } from 'classvalid';
 *
 * noWhitespace()('ann_lee'); // => true
 * noWhitespace()('ann lee'); // => false
 * ```
 *
 * @category Text rules
 */
export const noWhitespace = /* @__PURE__ */ ruleFactory('noWhitespace', (message?: MessageOr): Checking<string> => {
  const test = (text: string): boolean => !WHITESPACE.test(text);
  const template = 'Must not contain whitespace';
  return textRule({ code: 'no_whitespace', template, test, jsonSchema: { pattern: '^\\S*$' } }, message);
});

/**
 * Requires text of at least `min` words. A word is whatever can be seen between whitespace.
 *
 * An issue has the code `min_words`, the param `min` and the default message `Must have {min} or more words`.
 *
 * @example
 * ```ts
 * import { minWords } from 'classvalid';
 *
 * minWords(2)('Ann Lee'); // => true
 * minWords(2)('Ann-Lee'); // => false
 * ```
 *
 * @category Text rules
 */
export const minWords = /* @__PURE__ */ ruleFactory(
  'minWords',
  (min: number, message?: MessageOr): Checking<string> => {
    demandCount(min, 'the number of words');
    const test = (text: string): boolean => hasMatches(text, WORD, min);
    const template = 'Must have {min} or more words';
    const jsonSchema = min > 0 ? { pattern: `^\\s*(?:\\S+\\s+){${min - 1}}\\S` } : undefined;
    return textRule({ code: 'min_words', params: { min }, template, test, jsonSchema }, message);
  },
);

/**
 * Requires text that starts with `prefix`, in the same case.
 *
 * An issue has the code `starts_with`, the param `prefix` and the default message `Must start with "{prefix}"`.
 *
 * @example
 * ```ts
 * import { startsWith } from 'classvalid';
 *
 * startsWith('SKU-')('SKU-42'); // => true
 * startsWith('SKU-')('sku-42'); // => false
 * ```
 *
 * @category Text rules
 */
export const startsWith = /* @__PURE__ */ ruleFactory(
  'startsWith',
  (prefix: string, message?: MessageOr): Checking<string> => {
    demand(typeof prefix === 'string', 'the prefix must be a string');
    const test = (text: string): boolean => text.startsWith(prefix);
    const template = 'Must start with "{prefix}"';
    const jsonSchema = { pattern: `^${literal(prefix)}` };
    return textRule({ code: 'starts_with', params: { prefix }, template, test, jsonSchema }, message);
  },
);

/**
 * Requires text that ends with `suffix`, in the same case. For a file name, use {@link hasExtension}.
 *
 * An issue has the code `ends_with`, the param `suffix` and the default message `Must end with "{suffix}"`.
 *
 * @example
 * ```ts
 * import { endsWith } from 'classvalid';
 *
 * endsWith('.example.com')('api.example.com'); // => true
 * endsWith('.example.com')('api.example.org'); // => false
 * ```
 *
 * @category Text rules
 */
export const endsWith = /* @__PURE__ */ ruleFactory(
  'endsWith',
  (suffix: string, message?: MessageOr): Checking<string> => {
    demand(typeof suffix === 'string', 'the suffix must be a string');
    const test = (text: string): boolean => text.endsWith(suffix);
    const template = 'Must end with "{suffix}"';
    const jsonSchema = { pattern: `${literal(suffix)}$` };
    return textRule({ code: 'ends_with', params: { suffix }, template, test, jsonSchema }, message);
  },
);

/**
 * Requires text that has `part` in it, in the same case. For a list, use {@link containsItems}.
 *
 * An issue has the code `contains`, the param `part` and the default message `Must contain "{part}"`.
 *
 * @example
 * ```ts
 * import { contains } from 'classvalid';
 *
 * contains('/')('owner/name'); // => true
 * contains('/')('name'); // => false
 * ```
 *
 * @category Text rules
 */
export const contains = /* @__PURE__ */ ruleFactory(
  'contains',
  (part: string, message?: MessageOr): Checking<string> => {
    demand(typeof part === 'string', 'the part must be a string');
    const test = (text: string): boolean => text.includes(part);
    const template = 'Must contain "{part}"';
    const jsonSchema = { pattern: literal(part) };
    return textRule({ code: 'contains', params: { part }, template, test, jsonSchema }, message);
  },
);

/**
 * Requires a file name that ends in one of these extensions, in any case. Write them with or without the dot.
 *
 * Only the name is checked, which says nothing of what the file holds.
 *
 * An issue has the code `has_extension`, the param `extensions` and the default message
 * `Must have one of these extensions: {extensions}`.
 *
 * @example
 * ```ts
 * import { hasExtension } from 'classvalid';
 *
 * const isUpload = hasExtension(['png', '.tar.gz']);
 *
 * isUpload('Photo.PNG'); // => true
 * isUpload('backup.tar.gz'); // => true
 * isUpload('photo.png.exe'); // => false
 * ```
 *
 * @category Text rules
 */
export const hasExtension = /* @__PURE__ */ ruleFactory(
  'hasExtension',
  (list: readonly string[], message?: MessageOr): Checking<string> => {
    const extensions = listOf(list, (item) => typeof item === 'string' && /^\.?[^.]/.test(item), 'file extensions');
    demand(extensions.length > 0, 'give it at least one extension');
    const ending = new RegExp(`\\.(?:${extensions.map((item) => literal(item.replace(/^\./, ''))).join('|')})$`, 'i');
    const test = (text: string): boolean => ending.test(text);
    const template = 'Must have one of these extensions: {extensions}';
    return textRule({ code: 'has_extension', params: { extensions }, template, test }, message);
  },
);
