import { located } from '../../errors/mistake';
import { FAILED } from '../../rules/core/definition';
import type { Scope } from '../../rules/core/rule';
import { passed } from '../../rules/core/verdict';
import { isAbsent, type Dictionary } from '../../support/objects';
import { reportOn } from '../runtime/faults';
import type { ChainNode } from '../runtime/nodes';
import { ifPassed, isLater, then, type Outcome } from '../runtime/outcome';
import type { CheckPart, CheckValue, Run } from '../runtime/run';
import type { Predicate, Step } from '../runtime/steps';

/** A built-in predicate reads no scope. */
export const NO_SCOPE = undefined as unknown as Scope;

/** The outcome for a value, given what the predicate's test returned. Both engines decide a rule's failure here. */
export function judge(predicate: Predicate, value: unknown, result: unknown, run: Run, depth: number): Outcome {
  if (result === true) return value;
  // This throws if a user's function returned a promise or a rule.
  if (result !== false) located(predicate.where!, () => passed(result));
  return run.fail(reportOn(predicate.report, value, result, predicate.howRead), depth);
}

const goingOn =
  (check: CheckValue, afterFailure: CheckValue): CheckValue =>
  (...args) =>
    then(check(...args), (outcome) => (outcome === FAILED ? afterFailure(...args) : outcome));

/** Interprets steps: in order, up to the first failure. */
export function inOrder(steps: readonly Step[]): CheckValue {
  // One shape for all, and a built-in predicate within reach, make the loop below much faster.
  const links = steps.map(({ check, seesAbsent, predicate, afterFailure }) => ({
    check: afterFailure ? goingOn(check, afterFailure) : check,
    skipsAbsent: !seesAbsent,
    test: predicate?.where ? undefined : predicate?.test,
    predicate,
    afterFailure,
  }));

  const resume = (waiting: Outcome, next: number, context: Dictionary, run: Run, depth: number): Outcome =>
    next < links.length ? ifPassed(waiting, (value) => proceed(value, context, run, depth, next)) : waiting;

  function proceed(value: unknown, context: Dictionary, run: Run, depth: number, start = 0): Outcome {
    if (start === 0 && run.filling)
      return run.call.scheduler!.whenFilled(run, undefined, proceed, value, context, run, depth);
    for (let index = start; index < links.length; index++) {
      const { check, skipsAbsent, test, predicate } = links[index]!;
      if (skipsAbsent && isAbsent(value)) continue;
      if (test) {
        if (test(value, context, NO_SCOPE) === true) continue;
        judge(predicate!, value, false, run, depth);
        return links[index]!.afterFailure?.(value, context, run, depth) ?? FAILED;
      }
      const outcome = check(value, context, run, depth);
      if (outcome === FAILED) return outcome;
      if (outcome !== value && isLater(outcome)) return resume(outcome, index + 1, context, run, depth);
      value = outcome;
    }
    return value;
  }
  return proceed;
}

/** Converts a value that may be absent, such as an element of a collection. */
export function buildElement({ build, isEmpty }: ChainNode, raw: unknown, run: Run, depth: number): unknown {
  run.isSure = false;
  if (isEmpty?.(raw)) return undefined;
  return build && !isAbsent(raw) ? build(raw, run, depth) : raw;
}

/**
 * Checks every part of a value, concurrently in an async call. The outcome is the list of the parts' outcomes, or
 * `FAILED` if the run may find no more issues.
 */
export function checkAll(count: number, run: Run, depth: number, checkPart: CheckPart): Outcome {
  if (run.call.scheduler) return run.call.scheduler.together(count, run, depth, checkPart);
  const outcomes = new Array<Outcome>(count);
  for (let index = 0; index < count; index++) {
    outcomes[index] = checkPart(index, run);
    if (run.issuesLeft <= 0) return FAILED;
  }
  return outcomes;
}

/** As `checkAll`, but `finish` is called only if every part has passed. */
export function checkElements(
  count: number,
  run: Run,
  depth: number,
  checkPart: CheckPart,
  finish: (values: unknown[]) => Outcome,
): Outcome {
  run.enter(depth);
  return ifPassed(checkAll(count, run, depth, checkPart), (values) =>
    (values as unknown[]).includes(FAILED) ? FAILED : finish(values as unknown[]),
  );
}
