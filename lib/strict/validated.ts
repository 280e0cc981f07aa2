import type { FieldArguments } from '../metadata/field-arguments';
import { fieldDecorator } from '../metadata/validated';
import { strictRules } from './absence';
import type { DecoratorFor } from './field-typing';

/**
 * Declares a field as the main entry's `Validated` does, and compiles only if whatever its rules let through has the
 * field's type. At run time `null` is refused unless the chain says `nullable()`, and `nullable()` on an element allows
 * `null` alone, not `undefined`.
 *
 * Each decorator is judged alone. The compiler cannot see an initialiser, so write `limit = 20` as `{ default: 20 }`.
 * A map can be sent as pairs, whose keys may have any type, so `mapOf` needs its option `keys`.
 *
 * @example
 * ```ts
 * import { isEmail, isInteger, isRequired, isString, safeParse } from 'classvalid';
 * import { Validated } from 'classvalid/strict';
 *
 * class Search {
 *   @Validated(isRequired(), isEmail()) email!: string;
 *   @Validated(isString()) nick?: string;
 *   @Validated(isInteger(), { default: 20 }) limit!: number;
 * }
 *
 * console.log(safeParse(Search, { email: 'a@example.com', nick: null }).error?.validations); // { nick: 'Must not be null' }
 * ```
 */
export function Validated<const Args extends FieldArguments>(...args: Args): DecoratorFor<Args> {
  return fieldDecorator(args, strictRules);
}
