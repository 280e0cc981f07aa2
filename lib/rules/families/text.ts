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

// `\s` lacks one Unicode space: U+0085, next line.
const WHITESPACE = /[\s\x85]/;
const WORD = /* @__PURE__ */ visibleRuns();

/** Counts code points, so an emoji such as 😀 is one character. */
export const minLength = /* @__PURE__ */ ruleFactory(
  'minLength',
  (min: number, message?: MessageOr): Checking<string> => {
    demandCount(min, 'the length');
    const test = (text: string): boolean => hasMinLength(text, min);
    const template = 'Must be at least {min} characters long';
    const shortcut: Shortcut = (text, code) => code`${text}.length >= ${2 * min - 1}`;
    return textRule(
      { code: 'min_length', params: { min }, template, test, shortcut, jsonSchema: { minLength: min } },
      message,
    );
  },
);

/** Counts code points, so an emoji such as 😀 is one character. */
export const maxLength = /* @__PURE__ */ ruleFactory(
  'maxLength',
  (max: number, message?: MessageOr): Checking<string> => {
    demandCount(max, 'the length');
    const test = (text: string): boolean => hasMaxLength(text, max);
    const template = 'Must be at most {max} characters long';
    const shortcut: Shortcut = (text, code) => code`${text}.length <= ${max}`;
    return textRule(
      { code: 'max_length', params: { max }, template, test, shortcut, jsonSchema: { maxLength: max } },
      message,
    );
  },
);

/** Counts code points. Both bounds are included. */
export const lengthBetween = /* @__PURE__ */ ruleFactory(
  'lengthBetween',
  (min: number, max: number, message?: MessageOr): Checking<string> => {
    demandCount(min, 'the minimum');
    demandCount(max, 'the maximum');
    demand(min <= max, 'the minimum must not be above the maximum');
    const test = (text: string): boolean => hasMinLength(text, min) && hasMaxLength(text, max);
    const template = 'Must be between {min} and {max} characters long';
    const jsonSchema = { minLength: min, maxLength: max };
    return textRule({ code: 'length_between', params: { min, max }, template, test, jsonSchema }, message);
  },
);

/** Searches, as `RegExp.test` does: use `^` and `$` to match the whole text. `g` and `y` keep no state. */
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

/** Refuses every Unicode space and line break. */
export const noWhitespace = /* @__PURE__ */ ruleFactory('noWhitespace', (message?: MessageOr): Checking<string> => {
  const test = (text: string): boolean => !WHITESPACE.test(text);
  const template = 'Must not contain whitespace';
  return textRule({ code: 'no_whitespace', template, test, jsonSchema: { pattern: '^\\S*$' } }, message);
});

/** A word is whatever can be seen between whitespace. */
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

/** A file name that ends in one of these, in any case. Write them with or without the dot: `'png'`, `'.tar.gz'`. */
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
