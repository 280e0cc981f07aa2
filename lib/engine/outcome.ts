import { FAILED } from '../rules/core/definition';
import { isObject } from '../support/objects';

const LATER = /* @__PURE__ */ Symbol.for('classvalid.later');

/** The value to go on with, `FAILED`, or a `Later`. One set of functions thus serves sync and async calls. */
export type Outcome = unknown;

/** An outcome that is still to come. It is boxed, since a value under validation may have a `then` of its own. */
export interface Later {
  readonly [LATER]: Promise<[Outcome]>;
}

export const isLater = (outcome: Outcome): outcome is Later => isObject(outcome) && LATER in outcome;

export function later(promise: Promise<[Outcome]>): Later {
  // When one branch throws, nobody waits for the others.
  promise.catch(() => {});
  return { [LATER]: promise };
}

export const settled = (outcome: Outcome): Promise<[Outcome]> | [Outcome] =>
  isLater(outcome) ? outcome[LATER] : [outcome];

export const then = (outcome: Outcome, next: (outcome: Outcome) => Outcome): Outcome =>
  isLater(outcome) ? later(outcome[LATER].then(([value]) => settled(next(value)))) : next(outcome);

export const ifPassed = (outcome: Outcome, next: (value: unknown) => Outcome): Outcome =>
  then(outcome, (value) => (value === FAILED ? value : next(value)));
