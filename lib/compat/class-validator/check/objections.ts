import type { Issue, PathKey } from '../../../errors/issue';
import type { Metadata } from '../core/storage';

// What a check has against an object. It becomes class-validator's errors in a classic call, and issues in one of ours.

/** One decorator's refusal. */
export interface Failure {
  /** Its key in `constraints`. */
  readonly name: string;
  readonly message: string;
  readonly metadata: Metadata;
  /** It came with a promise. */
  readonly isLate: boolean;
}

/** To a field, or to an element of a nested one. While the call waits, it may be empty and may still grow. */
export interface ToValue {
  readonly kind: 'value';
  readonly holder: object;
  readonly key: PathKey;
  readonly value: unknown;
  /** All that judge the value. */
  readonly decorators: readonly Metadata[];
  readonly failures: Failure[];
  children: readonly Objection[];
}

export interface ToUnknownKey {
  readonly kind: 'unknownKey';
  readonly holder: object;
  readonly key: string;
  readonly value: unknown;
}

/** To an object whose class has no rules. */
export interface ToUnknownObject {
  readonly kind: 'unknownObject';
  readonly holder: object;
}

/** To an object whose class has our rules. It is filled in when the call ends. */
export interface ToModel {
  readonly kind: 'model';
  readonly holder: object;
  readonly issues: () => readonly Issue[];
}

export type Objection = ToValue | ToUnknownKey | ToUnknownObject | ToModel;

const NONE: readonly Objection[] = [];

export const objectionTo = (
  holder: object,
  key: PathKey,
  value: unknown,
  decorators: readonly Metadata[],
): ToValue => ({
  kind: 'value',
  holder,
  key,
  value,
  decorators,
  failures: [],
  children: NONE,
});
