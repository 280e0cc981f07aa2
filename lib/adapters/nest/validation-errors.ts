import { pathToKey, type Issue } from '../../errors/issue';
import { ValidationException } from '../../errors/validation-exception';
import { isObject, setOwn } from '../../support/objects';
import { constraintNameOf } from './constraint-names';

/** One node of the tree that Nest's own pipe hands to its `exceptionFactory`, without `value` and `target`. */
export interface ValidationError {
  /** A field's key, an index as text, or `_root` for the value as a whole. */
  property: string;
  /** Messages by class-validator's name for the rule. It is missing where only the children failed. */
  constraints?: Record<string, string>;
  children: ValidationError[];
}

export function errorTreeOf(issues: readonly Issue[]): ValidationError[] {
  const root: ValidationError = { property: '', children: [] };
  const byPath = new Map<string, ValidationError>();
  for (const issue of issues) {
    let node = root;
    let trail = '';
    for (const property of issue.path.length > 0 ? issue.path.map(String) : [pathToKey([])]) {
      trail += JSON.stringify(property);
      if (!byPath.has(trail)) byPath.set(trail, node.children[node.children.push({ property, children: [] }) - 1]!);
      node = byPath.get(trail)!;
    }
    const name = constraintNameOf(issue);
    if (!Object.hasOwn((node.constraints ??= {}), name)) setOwn(node.constraints, name, issue.message);
  }
  return root.children;
}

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
