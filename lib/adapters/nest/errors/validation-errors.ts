import { errorTreeOf, type ValidationError } from '../../../compat/class-validator/errors/error-tree';
import { ValidationException } from '../../../errors/validation-exception';
import { isObject } from '../../../support/objects';

export type { ValidationError };

/**
 * Gives the issues of an exception as class-validator's tree of errors, for code that reads `constraints`. It also takes
 * the `BadRequestException` that the pipe throws.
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
 * if (error) console.log(toValidationErrors(error)[0]?.constraints); // { isEmail: 'Invalid email format' }
 * ```
 */
export function toValidationErrors(exception: Error): ValidationError[] {
  const found = exception instanceof ValidationException || !isObject(exception) ? exception : exception.cause;
  if (found instanceof ValidationException) return errorTreeOf(found.issues);
  throw new TypeError('toValidationErrors() takes a ValidationException, or an error that has one as its cause');
}
