import { leftoverFieldsOf } from '../compat/class-validator/core/fields';
import { planOf } from '../plan/plan';
import { isClassTarget } from '../plan/target';
import type { Class } from '../support/objects';
import { findingsIn } from './class-findings';
import type { Finding } from './finding';
import { withNestedClasses } from './walk';

/**
 * Lists the holes in a class, and in the classes nested in it, that only run time shows. It gives `[]` for a sound
 * class, which makes it a one-line test. It works in JavaScript, and with either `Validated`.
 *
 * - A class that is reached in several ways is reported once, under the shortest path.
 * - It makes one instance of each class with no arguments, to see its undecorated state. A constructor that throws
 *   hides that state.
 * - A synchronous function of your own counts as a check of type and content, since it may be a type guard. A rule
 *   under `when` does not.
 * - It does not read class-transformer, so it lists state that has `@Exclude()`.
 * - It throws the `TypeError` that `parse` would for a mistake in a declaration.
 *
 * @example
 * ```ts
 * import { Validated, isEmail } from 'classvalid';
 * import { audit } from 'classvalid/strict';
 *
 * class SignUp {
 *   @Validated(isEmail()) email?: string;
 *   isAdmin = false;
 * }
 *
 * audit(SignUp).map(({ field, code }) => `${field}: ${code}`); // => ['isAdmin: undecorated_state']
 * ```
 *
 * @category Auditing
 */
export function audit(model: Class): Finding[] {
  if (!isClassTarget(model) || !model.prototype) throw new TypeError('audit() takes a class');
  // A class that declares nothing is a mistake, but one that is still written for class-validator is worth a report.
  if (leftoverFieldsOf(model).length === 0) planOf(model);
  return withNestedClasses([{ model, path: [] }]).flatMap((reached) =>
    findingsIn(reached).map((finding) => ({ ...finding, field: [...reached.path, finding.field].join('.') })),
  );
}
