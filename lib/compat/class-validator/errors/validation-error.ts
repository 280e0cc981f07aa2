import type { Issue } from '../../../errors/issue';
import { isObject, type Dictionary } from '../../../support/objects';
import type { ValidatorOptions } from '../core/settings';
import { errorTreeOf, type ValidationError as Node } from './error-tree';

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

/** Clients show these messages with no path beside them, and ours do not name their field. */
function worded(issue: Issue, { dismissDefaultMessages }: ValidatorOptions): Issue {
  const { wording } = issue.params;
  if (dismissDefaultMessages && wording !== 'own' && issue.code !== 'unknown_field') return { ...issue, message: '' };
  return wording || issue.path.length === 0 ? issue : { ...issue, message: `${issue.path.at(-1)}: ${issue.message}` };
}

function filled(
  { property, constraints, children }: Node,
  target: unknown,
  options: ValidatorOptions,
): ValidationError {
  const value = isObject(target) ? (target as Dictionary)[property] : undefined;
  return Object.assign(
    new ValidationError(),
    options.validationError?.target !== false && { target },
    options.validationError?.value !== false && { value },
    { property, children: children.map((child) => filled(child, value, options)) },
    constraints && { constraints },
  );
}

function addContext(errors: ValidationError[], { path, params }: Issue): void {
  let error = { children: errors } as ValidationError;
  for (const key of path) error = error.children!.find(({ property }) => property === String(key))!;
  error.contexts = { ...error.contexts, [String(params.constraint)]: params.context };
}

/** @param checked The object that the issues are about. */
export function errorsOf(issues: readonly Issue[], checked: unknown, options: ValidatorOptions): ValidationError[] {
  if (issues.length === 0) return [];
  const errors = errorTreeOf(issues.map((issue) => worded(issue, options))).map((node) =>
    filled(node, checked, options),
  );
  for (const issue of issues) if (issue.params.context) addContext(errors, issue);
  return errors;
}
