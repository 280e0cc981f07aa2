import { demandCount, listOf } from '../core/arguments';
import { hasMatches, hasMinLength } from '../grammars/counting';
import { optionsOf, ruleFactory } from '../core/create';
import type { Checking } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { textRule } from '../core/text-rule';

export interface PasswordOptions {
  /** In code points. 8 by default. */
  readonly minLength?: number;
  /** 1 by default. */
  readonly minUppercase?: number;
  /** 1 by default. */
  readonly minLowercase?: number;
  /** 1 by default. */
  readonly minDigits?: number;
  /** Punctuation and signs, but not spaces. 1 by default. */
  readonly minSymbols?: number;
}

const UPPERCASE = /\p{Lu}/gu;
const LOWERCASE = /\p{Ll}/gu;
const DIGIT = /\p{Nd}/gu;
const SYMBOL = /[\p{P}\p{S}]/gu;

/** By default 8 characters, with an uppercase letter, a lowercase letter, a digit and a symbol, of any script. */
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
    return textRule(
      {
        code: 'strong_password',
        params,
        template:
          'Must have at least {minLength} characters, including {minUppercase} uppercase, {minLowercase} lowercase, {minDigits} numeric and {minSymbols} special',
        test: (text) =>
          hasMinLength(text, minLength) &&
          hasMatches(text, UPPERCASE, minUppercase) &&
          hasMatches(text, LOWERCASE, minLowercase) &&
          hasMatches(text, DIGIT, minDigits) &&
          hasMatches(text, SYMBOL, minSymbols),
        jsonSchema: { minLength },
      },
      message,
    );
  },
);

/** Refuses the listed passwords, in any case. The list appears in no issue or schema. */
export const hasNoCommonPassword = /* @__PURE__ */ ruleFactory(
  'hasNoCommonPassword',
  (list: readonly string[] | ReadonlySet<string>, message?: MessageOr): Checking<string> => {
    const passwords = listOf(list, (item) => typeof item === 'string', 'strings');
    const common = new Set(passwords.map((password) => password.toLowerCase()));
    const test = (text: string): boolean => !common.has(text.toLowerCase());
    return textRule({ code: 'has_no_common_password', template: 'This password is too common', test }, message);
  },
);
