import type { Params } from '../../errors/issue';
import { ruleFactory } from '../core/create';
import { orPasted } from '../grammars/pasted';
import { patternSchema } from '../grammars/regex';
import type { Checking } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { textRule } from '../core/text-rule';

/** A function of the `validator` package, or one like it. Its arguments are checked at run time, not by its types. */
export type Validator = (text: string, ...args: never[]) => boolean;

/** Text must pass `longest`, `pattern` and `validator`, in that order. The first two are also its JSON Schema. */
export interface Format {
  readonly code: string;
  readonly template: string;
  readonly params?: Params;
  /** Keeps long text from a validator that would backtrack on it, or split it into millions of parts. */
  readonly longest?: number;
  readonly pattern?: RegExp;
  readonly validator?: Validator;
  /** What the validator is given after the text. */
  readonly args?: readonly unknown[];
  /** Characters that the validator lets through, though the format has no place for them. */
  readonly forbidden?: RegExp;
  /** Makes pasted text plain, for a second try by the validator. */
  readonly toPlain?: (text: string) => string;
}

/** Where a validator's module has named exports too, Node's `import` gives the whole module. */
export const functionOf = (imported: Validator): Validator =>
  typeof imported === 'function' ? imported : (imported as { default: Validator }).default;

/** Binds a validator's arguments. */
export function bound(imported: Validator, ...args: readonly unknown[]): (text: string) => boolean {
  const validator = functionOf(imported);
  return (text) => validator(text, ...(args as never[]));
}

export function formatRule(format: Format, message?: MessageOr): Checking<string> {
  const { longest, pattern, validator, args = [], forbidden, toPlain, ...fault } = format;
  const passesAsItIs = validator && bound(validator, ...args);
  const passes = passesAsItIs && toPlain ? orPasted(passesAsItIs, toPlain) : passesAsItIs;
  const test = (text: string): boolean =>
    (!longest || text.length <= longest) &&
    (!pattern || pattern.test(text)) &&
    !forbidden?.test(text) &&
    (!passes || passes(text));
  const jsonSchema = { ...(longest && { maxLength: longest }), ...(pattern && patternSchema(pattern)) };
  return textRule({ ...fault, test, jsonSchema }, message);
}

/** The factory of a format that takes only a message. */
export const plainFormat = (name: string, format: Format): ((message?: MessageOr) => Checking<string>) =>
  ruleFactory(name, (message?: MessageOr) => formatRule(format, message));
