import { canGenerate } from '../../../engine';
import { isAbsent, isObject } from '../../../support/objects';
import type { MaybeLater } from '../core/later';
import { loadedValidator } from '../core/library';
import type { ValidatorOptions } from '../core/settings';
import { ValidationError } from '../errors/validation-error';
import { mayMeetOwnRules, runCheck } from './run';

function check(
  name: 'validate' | 'validateSync',
  given: object,
  settings: ValidatorOptions,
): MaybeLater<ValidationError[]> {
  if (isAbsent(given) || typeof given === 'string') throw new TypeError(`${name}() takes an object first`);
  if (!isObject(settings as unknown)) throw new TypeError(`${name}(): the options must be an object`);
  const object: object = Object(given);
  const loaded = loadedValidator();
  const isCompiled = !loaded || (canGenerate() && loaded.isTested);
  if (!isCompiled && object.constructor && !mayMeetOwnRules(object, settings))
    return loaded.library[name](object, settings);
  const TheirError = loaded?.library.ValidationError ?? ValidationError;
  return runCheck(object, name === 'validate' ? 'wait' : 'skip', {
    settings,
    TheirError,
    showsTarget: true,
    keyInMessage: true,
  });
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
  check('validateSync', object, options) as ValidationError[];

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
  check('validate', object, options);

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
