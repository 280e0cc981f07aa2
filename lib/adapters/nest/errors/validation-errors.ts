import { errorTreeOf, type ValidationError } from '../../../compat/class-validator/errors/error-tree';
import { ValidationException } from '../../../errors/validation-exception';
import { isObject } from '../../../support/objects';

export type { ValidationError };

/**
 * Gives the issues of an exception as class-validator's tree of errors, for code that reads `constraints`. It also
 * takes the `BadRequestException` that the pipe throws.
 *
 * - The tree has no values or targets, and an index is a child's `property`.
 * - The keys of `constraints` are class-validator's where a rule has a counterpart, such as `isEmail`, `min`,
 *   `isNotEmpty` for `isRequired()` and `whitelistValidation` for an unknown key. Other rules give their `code`.
 * - A field stops at its first failure, and its type is checked first, so `42` for an email address gives `isString`.
 * - An issue of the value as a whole has the parameter's name as its `property`, or else `_root`.
 *
 * @example
 * ```ts
 * import { Validated, isEmail, safeParse } from 'classvalid';
 * import { toValidationErrors } from 'classvalid/nest';
 *
 * class Contact {
 *   @Validated(isEmail()) email?: string;
 * }
 *
 * const { error } = safeParse(Contact, { email: 'ann' });
 * toValidationErrors(error!)[0]?.constraints; // => { isEmail: 'Invalid email format' }
 * ```
 *
 * @category Errors
 */
export function toValidationErrors(exception: Error): ValidationError[] {
  const found = exception instanceof ValidationException || !isObject(exception) ? exception : exception.cause;
  if (found instanceof ValidationException) return errorTreeOf(found.issues);
  throw new TypeError('toValidationErrors() takes a ValidationException, or an error that has one as its cause');
}
