/**
 * A hole that {@link audit} has found in a class.
 *
 * @category Auditing
 */
export interface Finding {
  /** The field's name. For a field of a nested class, the names on the way to it, as in `address.city`. */
  readonly field: string;
  /**
   * The kind of hole.
   *
   * - `unchecked_type`: a field whose type neither a rule nor `emitDecoratorMetadata` gives.
   * - `unchecked_content`: a list, set, map or record with unchecked values, or a foreign class such as `ObjectId`, for
   *   which `{ "$ne": null }` passes.
   * - `undecorated_state`: a property with no decorator, such as `isAdmin = false`.
   * - `class_validator_decorator`: a leftover class-validator decorator, which does not run.
   * - `replaced_rule`: a `transform`, or a parent's structure rule such as `each`, that a later one replaces.
   * - `setter_before_rules`: a setter, which is given the input before the field's rules have passed.
   */
  readonly code:
    | 'unchecked_type'
    | 'unchecked_content'
    | 'undecorated_state'
    | 'class_validator_decorator'
    | 'replaced_rule'
    | 'setter_before_rules';
  /** Names the class and the field, and says what to do. */
  readonly message: string;
}

/** A finding, before it is known where it stands. Its message lacks the names. */
export type Flaw = Omit<Finding, 'field'>;
