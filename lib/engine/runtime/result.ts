import { withShortJson, type Issue } from '../../errors/issue';
import { ValidationException } from '../../errors/validation-exception';
import { configuration } from './configure';
import type { InnerOptions } from './options';

/**
 * The {@link Result} for good data.
 *
 * @category Errors
 */
export interface Success<T> {
  readonly success: true;
  /** The checked value. */
  readonly data: T;
  readonly issues?: undefined;
  readonly error?: undefined;
}

/**
 * The {@link Result} for bad data.
 *
 * @category Errors
 */
export interface Failure {
  readonly success: false;
  readonly data?: undefined;
  /** Every issue, in field order. */
  readonly issues: readonly Issue[];
  /**
   * The exception that the throwing call would give. It is built when it is first read, so a failure pays for no stack
   * trace until then.
   */
  readonly error: ValidationException;
}

/**
 * What {@link safeParse} and the other safe calls give. Test `success` to tell the two kinds apart.
 *
 * @category Errors
 */
export type Result<T> = Success<T> | Failure;

class LazyFailure implements Failure {
  readonly success = false;
  readonly issues: readonly Issue[];
  readonly #model: string;
  readonly #statusCode: number | undefined;
  #error: ValidationException | undefined;

  constructor(issues: readonly Issue[], model: string, statusCode: number | undefined) {
    this.issues = issues;
    this.#model = model;
    this.#statusCode = statusCode;
  }

  get error(): ValidationException {
    return (this.#error ??= new ValidationException(this.issues, this.#statusCode, this.#model));
  }
}

/** Every failed call ends here. */
/** Makes the result of a call that has found issues. */
export type Refuse<Refusal> = (model: string, found: readonly Issue[], options: InnerOptions | undefined) => Refusal;

/** For a caller that needs no exception, as a form does, whose bundle then lacks it. */
export const bareFailure: Refuse<Pick<Failure, 'issues' | 'data'>> = (model, found, options) => {
  const issues = found.map(withShortJson);
  if (!options?.isRetried?.(issues)) configuration.onFailure?.({ model, issues });
  return { issues };
};

export const failure: Refuse<Failure> = (model, found, options) =>
  new LazyFailure(bareFailure(model, found, options).issues, model, options?.statusCode);

export function unwrap<T>(result: Result<T>): T {
  if (result.success) return result.data;
  throw result.error;
}
