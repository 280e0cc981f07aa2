import { demandCount, listOf } from '../core/arguments';
import { hasMatches, hasMinLength } from '../grammars/counting';
import { optionsOf, ruleFactory } from '../core/create';
import type { Checking } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { textRule } from '../core/text-rule';

/** The options of {@link isStrongPassword}. Each is a least count, and `0` turns its check off. */
export interface PasswordOptions {
  /** The least length, in code points. The default is 8. */
  readonly minLength?: number;
  /** The least number of uppercase letters. The default is 1. */
  readonly minUppercase?: number;
  /** The least number of lowercase letters. The default is 1. */
  readonly minLowercase?: number;
  /** The least number of digits. The default is 1. */
  readonly minDigits?: number;
  /** The least number of punctuation marks and signs. A space is neither. The default is 1. */
  readonly minSymbols?: number;
}

const UPPERCASE = /\p{Lu}/gu;
const LOWERCASE = /\p{Ll}/gu;
const DIGIT = /\p{Nd}/gu;
const SYMBOL = /[\p{P}\p{S}]/gu;

const STRONG =
  'Must have at least {minLength} characters, including {minUppercase} uppercase, {minLowercase} lowercase, {minDigits} numeric and {minSymbols} special';

/**
 * Requires a password of 8 characters or more, with an uppercase letter, a lowercase letter, a digit and a symbol. The
 * options `minLength`, `minUppercase`, `minLowercase`, `minDigits` and `minSymbols` change these counts.
 *
 * Letters and digits of any script count, and a space is no symbol. `parse` trims text, so give a password
 * {@link isSecret} or `{ trim: false }`.
 *
 * An issue has the code `strong_password`, the params `minLength`, `minUppercase`, `minLowercase`, `minDigits` and
 * `minSymbols`, and the default message `Must have at least {minLength} characters, including {minUppercase} uppercase,
 * {minLowercase} lowercase, {minDigits} numeric and {minSymbols} special`. The further param `missing` lists what the
 * password lacks, out of `length`, `uppercase`, `lowercase`, `digit` and `symbol`.
 *
 * @example
 * ```ts
 * import { isStrongPassword } from 'classvalid';
 *
 * isStrongPassword()('Tr0ub4dor&3'); // => true
 * isStrongPassword()('Tr0ub4dor'); // => false
 * isStrongPassword({ minSymbols: 0 })('Tr0ub4dor'); // => true
 * ```
 *
 * @category Text rules
 */
export const isStrongPassword = /* @__PURE__ */ ruleFactory(
  'isStrongPassword',
  (options?: MessageOr<PasswordOptions>): Checking<string> => {
    const {
      minLength = 8,
      minUppercase = 1,
      minLowercase = 1,
      minDigits = 1,
      minSymbols = 1,
      message,
    } = optionsOf<PasswordOptions>(options, 'minLength', 'minUppercase', 'minLowercase', 'minDigits', 'minSymbols');
    const params = { minLength, minUppercase, minLowercase, minDigits, minSymbols };
    for (const [name, count] of Object.entries(params)) demandCount(count, name);
    const parts: [name: string, isIn: (text: string) => boolean][] = [
      ['length', (text) => hasMinLength(text, minLength)],
      ['uppercase', (text) => hasMatches(text, UPPERCASE, minUppercase)],
      ['lowercase', (text) => hasMatches(text, LOWERCASE, minLowercase)],
      ['digit', (text) => hasMatches(text, DIGIT, minDigits)],
      ['symbol', (text) => hasMatches(text, SYMBOL, minSymbols)],
    ];
    const missingFrom = (value: unknown): string[] =>
      parts.flatMap(([name, isIn]) => (isIn(typeof value === 'string' ? value : '') ? [] : name));
    return textRule(
      {
        code: 'strong_password',
        params,
        template: STRONG,
        test: (text) => parts.every(([, isIn]) => isIn(text)),
        explain: (value) => ({ template: STRONG, params: { ...params, missing: missingFrom(value) } }),
        jsonSchema: { minLength },
      },
      message,
    );
  },
);

/**
 * Refuses the passwords in your array or Set, in any case. No list is built in, and yours appears in no issue or
 * schema.
 *
 * An issue has the code `has_no_common_password` and the default message `This password is too common`.
 *
 * @example
 * ```ts
 * import { hasNoCommonPassword } from 'classvalid';
 *
 * const notCommon = hasNoCommonPassword(['password', '12345678']);
 *
 * notCommon('correct horse'); // => true
 * notCommon('PassWord'); // => false
 * ```
 *
 * @category Text rules
 */
export const hasNoCommonPassword = /* @__PURE__ */ ruleFactory(
  'hasNoCommonPassword',
  (list: readonly string[] | ReadonlySet<string>, message?: MessageOr): Checking<string> => {
    const passwords = listOf(list, (item) => typeof item === 'string', 'strings');
    const common = new Set(passwords.map((password) => password.toLowerCase()));
    const test = (text: string): boolean => !common.has(text.toLowerCase());
    return textRule({ code: 'has_no_common_password', template: 'This password is too common', test }, message);
  },
);
