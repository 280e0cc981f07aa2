import { isObject } from '../../../support/objects';

/* eslint-disable @typescript-eslint/no-explicit-any -- code that was written for class-validator must compile */

/**
 * One node of the tree of errors that the classic calls and pipe give, in class-validator's shape.
 *
 * @example
 * ```ts
 * import { Validated, isDefined } from 'classvalid';
 * import { ValidationError, validateSync } from 'classvalid/classic';
 *
 * class Login {
 *   @Validated(isDefined()) name!: string;
 * }
 *
 * validateSync(new Login())[0] instanceof ValidationError; // => true
 * ```
 *
 * @category Errors
 */
export class ValidationError {
  declare target?: object;
  declare value?: any;
  declare property: string;
  declare children?: ValidationError[];
  declare constraints?: Record<string, string>;
  /** The `context` options of the decorators that failed, where the field has kept them. */
  declare contexts?: Record<string, any>;

  /** One line for each failure. The arguments are class-validator's, and have no effect. */
  toString(...ignored: unknown[]): string {
    void ignored;
    return messagesOf([this]).join('\n');
  }

  /** Recognises class-validator's own errors too, since an application that moves in steps meets both. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return isObject(value) && value.constructor?.name === 'ValidationError';
  }
}

/* eslint-enable @typescript-eslint/no-explicit-any */

/** The messages as Nest lists them: each follows the path of the object that it is about. */
const messagesOf = (errors: readonly ValidationError[], prefix = ''): string[] =>
  errors.flatMap(({ property, constraints = {}, children = [] }) => [
    ...Object.values(constraints).map((message) => prefix + message),
    ...messagesOf(children, `${prefix}${property}.`),
  ]);
