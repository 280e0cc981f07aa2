import type { Checking } from '../../../rules/core/proof';
import { STRING } from '../../../rules/core/value-types';
import { functionOf, type Validator } from '../../../rules/formats/format-rule';
import { classicRule, type BuiltIn, type ClassicFactory } from './classic-rule';

/** Asks the `validator` package, which is what class-validator asks. Anything but text fails. */
export function askValidator(validator: Validator, value: unknown, first?: unknown, second?: unknown): boolean {
  try {
    return typeof value === 'string' && !!functionOf(validator)(value, first as never, second as never);
  } catch (error) {
    // It counts bytes with `encodeURI`, which throws on half a surrogate pair.
    if (error instanceof URIError) return false;
    throw error;
  }
}

export type TextFactory<Args extends unknown[]> = ClassicFactory<Args, Checking<string>>;

export const textRule = <Args extends unknown[]>(builtIn: BuiltIn<Args>): TextFactory<Args> =>
  classicRule({ ...builtIn, declares: STRING });
