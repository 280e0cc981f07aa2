import type { Issue, PathKey } from '../../errors/issue';
import type { Outcome } from './outcome';

// What a call keeps about the objects that it meets. None of it outlives the call.

/** What building could not say through the built value, for the check that follows. Few objects have a note. */
export interface Note<Check> {
  /** The object was in the input as an instance, and is checked as `validate` would check it. */
  kept?: boolean;
  /** The issues that refuse the object as a whole, with paths from it. */
  rejection?: readonly Issue[];
  /** Comes once the object's async `before` validators have run. It is cleared once the check has waited for it. */
  filled?: Outcome;
  unknownKeys?: string[];
  /** By field name. */
  fields?: Map<string, FieldNote<Check>>;
  /** For a Set: its elements as they were sent, with the repeats. */
  elements?: readonly unknown[];
  /** For a list or a Set that has dropped blanks: the index that each of `elements` had in the input. */
  indexes?: readonly number[];
  /** For a Map: its entries as they were sent. */
  entries?: readonly Entry[];
}

export interface FieldNote<Check> {
  /** The key that the field was sent under, if that is not the preferred one. */
  label?: string;
  /** Runs in place of the field's chain. */
  check?: Check;
}

export interface Entry {
  /** The key as a path shows it. */
  readonly label: PathKey;
  readonly key: unknown;
  readonly value: unknown;
}

/** The check of one object of a recursive class. */
export interface Visit {
  /** Until the check is done: the visits that wait for it. */
  waiters?: Visit[] | undefined;
  pending?: Outcome;
  issues?: readonly Issue[];
  /** Where the paths of those issues reach the object. */
  depth?: number;
}
