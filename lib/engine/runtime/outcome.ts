import { FAILED } from '../../rules/core/definition';
import { isObject } from '../../support/objects';

export const LATER = /* @__PURE__ */ Symbol.for('classvalid.later');

/** The value to go on with, `FAILED`, or a `Later`. One set of functions thus serves sync and async calls. */
export type Outcome = unknown;

/** An outcome that is still to come. It is no promise, since a value under validation may have a `then` of its own. */
export interface Later {
  readonly [LATER]: true;
  chain(next: (outcome: Outcome) => Outcome): Later;
}

export const isLater = (outcome: Outcome): outcome is Later => isObject(outcome) && LATER in outcome;

export const then = (outcome: Outcome, next: (outcome: Outcome) => Outcome): Outcome =>
  isLater(outcome) ? outcome.chain(next) : next(outcome);

export const ifPassed = (outcome: Outcome, next: (value: unknown) => Outcome): Outcome =>
  then(outcome, (value) => (value === FAILED ? value : next(value)));
