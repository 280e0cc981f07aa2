import type { Issue } from '../../../errors/issue';
import { CallScope } from '../../../rules/core/scope';
import { isAbsent, isObject } from '../../../support/objects';
import { metaOf, type ValidatorOptions } from '../core/settings';
import { errorsOf, type ValidationError } from '../errors/validation-error';
import type { Found } from './found';
import { inspect } from './inspect';

function issuesOf(name: string, object: object, options: ValidatorOptions, waits: boolean): Found {
  if (isAbsent(object) || typeof object === 'string') throw new TypeError(`${name}() takes an object first`);
  if (!isObject(options as unknown)) throw new TypeError(`${name}(): the options must be an object`);
  const meta = metaOf({ ...options, skipsAsync: !waits });
  return inspect(Object(object), { scope: new CallScope([], object, { meta }), waits });
}

/**
 * class-validator's `validateSync`, for a class with the decorators of either library. It skips async constraints.
 * Under a `skip…Properties` option, the one rule that still refuses a skipped value is `classic.isDefined()`.
 *
 * @example
 * ```ts
 * import { Validated, isDefined } from 'classvalid';
 * import { validateSync } from 'classvalid/classic';
 *
 * class Login {
 *   @Validated(isDefined()) name!: string;
 * }
 *
 * validateSync(new Login())[0]?.constraints; // => { isDefined: 'name: Must be defined' }
 * ```
 *
 * @category Checking instances
 */
export const validateSync = (object: object, options: ValidatorOptions = {}): ValidationError[] =>
  errorsOf(issuesOf('validateSync', object, options, false) as Issue[], object, options);

/**
 * class-validator's `validate`, for a class with the decorators of either library. It resolves to a list of errors.
 *
 * @example
 * ```ts
 * import { Validated, isDefined } from 'classvalid';
 * import { validate } from 'classvalid/classic';
 *
 * class Login {
 *   @Validated(isDefined()) name!: string;
 * }
 *
 * (await validate(new Login())).length; // => 1
 * ```
 *
 * @category Checking instances
 */
export const validate = async (object: object, options: ValidatorOptions = {}): Promise<ValidationError[]> =>
  errorsOf(await issuesOf('validate', object, options, true), object, options);

/**
 * class-validator's `validateOrReject`, for a class with the decorators of either library. It rejects with the list.
 *
 * @example
 * ```ts
 * import { Validated, isDefined } from 'classvalid';
 * import { validateOrReject } from 'classvalid/classic';
 *
 * class Login {
 *   @Validated(isDefined()) name!: string;
 * }
 *
 * await validateOrReject(new Login()).catch((errors) => errors[0].property); // => 'name'
 * ```
 *
 * @category Checking instances
 */
export async function validateOrReject(object: object, options?: ValidatorOptions): Promise<void> {
  const errors = await validate(object, options);
  if (errors.length > 0) throw errors;
}
