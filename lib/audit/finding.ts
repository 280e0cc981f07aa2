/** A hole that `audit` has found in a class. */
export interface Finding {
  /** The field's name. For a field of a nested class, the names on the way to it, as in `address.city`. */
  readonly field: string;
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
