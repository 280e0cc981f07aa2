import { HttpException } from '@nestjs/common';
import { errorTreeOf } from '../../../compat/class-validator/errors/error-tree';
import { ValidationException } from '../../../errors/validation-exception';
import { isObject, isThenable } from '../../../support/objects';
import { shared } from '../../../support/shared';
import { toHttpException } from './http-exception';
import type { AnyPipeOptions } from '../options';

/** What the client is told of the parameter that failed. */
export interface Naming {
  /** The issues of `@Param('id')` are those of `id`, and not of the root. */
  readonly name: string | undefined;
  /** Nest's own pipe lists the fields of a class without the parameter's name above them. */
  readonly isClass: boolean;
}

/** By what a pipe has thrown. An `exceptionFactory` may give anything, so there is no other way to know it again. */
const failures = shared('nest.failures', new WeakMap<object, ValidationException>());

/** The failure that this error reports, if it is a pipe's refusal or a `ValidationException`. */
export const failureBehind = (error: unknown): ValidationException | undefined =>
  error instanceof ValidationException ? error : failures.get(error as object);

function named(exception: ValidationException, name: string | undefined): ValidationException {
  if (name === undefined) return exception;
  const issues = exception.issues.map((issue) => ({ ...issue, path: [name, ...issue.path] }));
  return new ValidationException(issues, exception.statusCode);
}

/** What the application wants thrown for bad input. */
export type Wording = Pick<AnyPipeOptions, 'exceptionFactory' | 'problemDetails'>;

/** Adds the issues to the refusal of a pipe such as `ParseIntPipe`, unless the user has worded it. */
export function withValidations(
  error: unknown,
  cause: ValidationException,
  name: string | undefined,
  { problemDetails }: Wording,
): unknown {
  const body = error instanceof HttpException && error.getResponse();
  if (!isObject(body) || !String(body.message).startsWith('Validation failed (')) return error;
  const exception = named(cause, name);
  if (problemDetails)
    return toHttpException(new ValidationException(exception.issues, (error as HttpException).getStatus()), true);
  body.validations = exception.validations;
  failures.set(error as object, exception);
  return error;
}

/** Throws what the application wants for bad input. Any other error goes on unchanged. */
export function refuse(
  thrown: unknown,
  { name, isClass }: Naming,
  { exceptionFactory, problemDetails }: Wording,
): PromiseLike<never> {
  if (!(thrown instanceof ValidationException)) throw thrown;
  const exception = named(thrown, name);
  const fail = (made?: unknown): never => {
    // A factory that forgets to return must not turn a refusal into a throw of nothing.
    const error = made ?? toHttpException(exception, problemDetails);
    if (isObject(error)) failures.set(error, exception);
    throw error;
  };
  if (!exceptionFactory) return fail();
  const listed = thrown.issues.map((issue, index) =>
    isClass && issue.path.length > 0 ? issue : exception.issues[index]!,
  );
  const made = exceptionFactory(errorTreeOf(listed), exception);
  return isThenable(made) ? made.then(fail) : fail(made);
}
