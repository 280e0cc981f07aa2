import { located } from '../errors/mistake';
import { FAILED, type Check } from '../rules/core/definition';
import type { Scope } from '../rules/core/rule';
import { passed } from '../rules/core/verdict';
import { isAbsent, type Dictionary } from '../support/objects';
import type { CheckValue, Predicate, Step } from './nodes';
import { ifPassed, isLater, then, type Outcome } from './outcome';
import { reportOn } from './faults';
import type { Reading } from '../errors/messages';
import type { Run } from './run';

/** Reads the result of a user's function. */
export const passedAt = (result: unknown, place: string): boolean =>
  result === true || (result !== false && located(place, () => passed(result)));

/** A built-in predicate reads no scope. */
const NO_SCOPE = undefined as unknown as Scope;

const AS_IT_IS: Reading = { parsing: false, coerce: false };

export function predicateStep(predicate: Predicate, seesAbsent?: Check['seesAbsent']): Step {
  const { test, place } = predicate;
  const check: CheckValue = (value, context, run, depth) =>
    judge(predicate, value, test(value, context, place ? run.scope(depth) : NO_SCOPE), run, depth);
  return { check, seesAbsent, predicate };
}

/** The outcome for a value, given what the predicate's test returned. */
export function judge(predicate: Predicate, value: unknown, result: unknown, run: Run, depth: number): Outcome {
  const { report, place = '', reading = AS_IT_IS } = predicate;
  return passedAt(result, place) ? value : run.fail(reportOn(report, value, result, reading), depth);
}

export const asyncStep = (predicate: Predicate, seesAbsent: Check['seesAbsent']): Step => ({
  seesAbsent,
  check: (value, context, run, depth) =>
    then(
      run.call.scheduler!.start(() => predicate.test(value, context, run.scope(depth))),
      (result) => judge(predicate, value, result, run, depth),
    ),
});

/** No rule may see an instance that an async `before` validator has yet to fill. */
export function whenFilled(run: Run, next: () => Outcome): Outcome {
  const { filling = [] } = run;
  run.filling = undefined;
  const all = filling.reduce((earlier, filled) => then(earlier, () => filled), undefined);
  return then(all, next);
}

/** Interprets steps: in order, up to the first failure. */
export function inOrder(steps: readonly Step[]): CheckValue {
  // One shape for all, and a built-in predicate within reach, make the loop below much faster.
  const links = steps.map(({ check, seesAbsent, predicate }) => ({
    check,
    skipsAbsent: !seesAbsent,
    test: predicate?.place ? undefined : predicate?.test,
    predicate,
  }));

  const resume = (waiting: Outcome, next: number, context: Dictionary, run: Run, depth: number): Outcome =>
    ifPassed(waiting, (value) => proceed(value, context, run, depth, next));

  function proceed(value: unknown, context: Dictionary, run: Run, depth: number, start: number): Outcome {
    for (let index = start; index < links.length; index++) {
      const { check, skipsAbsent, test, predicate } = links[index]!;
      if (skipsAbsent && isAbsent(value)) continue;
      if (test) {
        if (test(value, context, NO_SCOPE) === true) continue;
        return judge(predicate!, value, false, run, depth);
      }
      const outcome = check(value, context, run, depth);
      if (outcome === FAILED) return outcome;
      if (outcome !== value && isLater(outcome)) return resume(outcome, index + 1, context, run, depth);
      value = outcome;
    }
    return value;
  }

  const afterFilling: CheckValue = (value, context, run, depth) =>
    whenFilled(run, () => proceed(value, context, run, depth, 0));
  return (value, context, run, depth) =>
    run.filling ? afterFilling(value, context, run, depth) : proceed(value, context, run, depth, 0);
}

/**
 * Checks every part of a value, concurrently in an async call. The outcome is the list of the parts' outcomes, or
 * `FAILED` if the run ran out of room.
 */
export function checkAll(
  count: number,
  run: Run,
  depth: number,
  checkOne: (index: number, run: Run) => Outcome,
): Outcome {
  if (run.call.scheduler) return run.call.scheduler.together(count, run, depth, checkOne);
  const outcomes = new Array<Outcome>(count);
  for (let index = 0; index < count; index++) {
    outcomes[index] = checkOne(index, run);
    if (run.room <= 0) return FAILED;
  }
  return outcomes;
}

/** As `checkAll`, but `finish` is called only if every part has passed. */
export const checkElements = (
  count: number,
  run: Run,
  depth: number,
  checkOne: (index: number, run: Run) => Outcome,
  finish: (values: unknown[]) => Outcome,
): Outcome => {
  run.enter(depth);
  return ifPassed(checkAll(count, run, depth, checkOne), (values) =>
    (values as unknown[]).includes(FAILED) ? FAILED : finish(values as unknown[]),
  );
};
