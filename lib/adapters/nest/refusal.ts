import type { PathKey } from '../../errors/issue';
import { ValidationException } from '../../errors/validation-exception';
import { isThenable } from '../../support/objects';
import { toHttpException } from './http-exception';
import type { AnyPipeOptions } from './options';
import { errorTreeOf } from './validation-errors';

/** What the client is told of the parameter that failed. */
export interface Naming {
  /** The issues of `@Param('id')` are those of `id`, and not of the root. */
  readonly name: string | undefined;
  /** Nest's own pipe lists the fields of a class without the parameter's name above them. */
  readonly isClass: boolean;
}

const throwing = (error: unknown): never => {
  throw error;
};

/** Throws what the application wants for bad input. Any other error goes on unchanged. */
export function refuse(
  thrown: unknown,
  { name, isClass }: Naming,
  exceptionFactory: AnyPipeOptions['exceptionFactory'],
): PromiseLike<never> {
  if (!(thrown instanceof ValidationException)) throw thrown;
  const prefix: PathKey[] = name === undefined ? [] : [name];
  const issues = thrown.issues.map((issue) => ({ ...issue, path: [...prefix, ...issue.path] }));
  const exception = name === undefined ? thrown : new ValidationException(issues, thrown.statusCode);
  if (!exceptionFactory) throw toHttpException(exception);
  const listed = thrown.issues.map((issue, index) => (isClass && issue.path.length > 0 ? issue : issues[index]!));
  // A factory that forgets to return must not turn a refusal into a throw of nothing.
  const fail = (made: unknown): never => throwing(made ?? toHttpException(exception));
  const made = exceptionFactory(errorTreeOf(listed), exception);
  return isThenable(made) ? made.then(fail) : fail(made);
}
