import type { FieldArguments } from '../metadata/field-arguments';
import { fieldDecorator } from '../metadata/validated';
import { strictRules } from './absence';
import type { DecoratorFor } from './field-typing';

/**
 * Declares a field as the main entry's `Validated` does, and compiles only if whatever its rules let through has the
 * field's type. The compiler's error holds one sentence, in brackets, that says what to add.
 *
 * At run time `null` is refused unless the chain says `nullable()`, and `nullable()` on an element allows `null` alone,
 * not `undefined`. It needs `strictNullChecks`, and works under standard and experimental decorators on TypeScript 5.9
 * and 6.
 *
 * **What counts as proof.**
 *
 * - A field is present if it has `isRequired()`, `isDefined()`, `isNotEmpty()` or the option `default`. The compiler
 *   cannot see an initialiser, so write `limit = 20` as `{ default: 20 }`. If `new Search()` must have the value too,
 *   keep the initialiser beside the option.
 * - A type guard proves the type that it names, and `defineRule` proves its `type`. A rule that you annotate as
 *   `Rule<string>` loses its proof, so let the compiler infer its type.
 * - A `transform` gives the type that its function returns, once the rules before it have proved the function's
 *   parameter.
 * - A rule under `when` proves nothing, and a decorator with `groups` proves no presence.
 * - A map can be sent as pairs, whose keys may have any type, so `mapOf` needs its option `keys`.
 * - A list of rules that you spread must be `as const`.
 *
 * **What the proof leaves out.** Each decorator is judged alone, so put a field's rules in one. The proof is about what
 * `parse` returns, and does not cover:
 *
 * - A call with `partial`, which lets any field be missing. `PartialType` says so in its type.
 * - Drafts. An instance from `new Order()` or `plainToInstance` holds whatever it was given.
 * - Inherited chains and other decorators on the field. A parent's `transform` still runs, and a subclass may replace
 *   it.
 * - The fields of a nested class that is not strict itself, and fields with no decorator.
 * - Your own word: a type guard that is wrong, an `after` function that returns `any`, and a getter.
 *
 * @example
 * ```ts
 * import { isEmail, isInteger, isRequired, isString, parse } from 'classvalid';
 * import { Validated } from 'classvalid/strict';
 *
 * class Search {
 *   @Validated(isRequired(), isEmail()) email!: string;
 *   @Validated(isString()) nick?: string;
 *   @Validated(isInteger(), { default: 20 }) limit!: number;
 * }
 *
 * parse(Search, { email: 'ann@example.com', nick: null }); // throws nick: Must not be null
 * ```
 *
 * @category Proving types
 */
export function Validated<const Args extends FieldArguments>(...args: Args): DecoratorFor<Args> {
  return fieldDecorator(args, strictRules);
}
