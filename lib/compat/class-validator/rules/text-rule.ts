import validator from 'validator';
import type { Checking } from '../../../rules/core/proof';
import { STRING } from '../../../rules/core/value-types';
import type { Dictionary } from '../../../support/objects';
import { classicRule, type BuiltIn, type ClassicFactory } from './classic-rule';

const VALIDATORS = validator as unknown as Dictionary<(text: string, ...args: unknown[]) => unknown>;

/** Asks the `validator` package, which is what class-validator asks. Anything but text fails. */
export function askValidator(name: string, value: unknown, first?: unknown, second?: unknown): boolean {
  try {
    return typeof value === 'string' && !!VALIDATORS[name]!(value, first, second);
  } catch (error) {
    // It counts bytes with `encodeURI`, which throws on half a surrogate pair.
    if (error instanceof URIError) return false;
    throw error;
  }
}

export type TextFactory<Args extends unknown[]> = ClassicFactory<Args, Checking<string>>;

export const textRule = <Args extends unknown[]>(builtIn: BuiltIn<Args>): TextFactory<Args> =>
  classicRule({ ...builtIn, declares: STRING });
