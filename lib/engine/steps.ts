import { located } from '../errors/mistake';
import { FAILED, type Check, type Test } from '../rules/definition';
import type { Scope } from '../rules/rule';
import { passed } from '../rules/verdict';
import { isAbsent, type Dictionary } from '../support/objects';
import type { CheckValue, Predicate, Step } from './nodes';
import { ifPassed, isLater, then, type Outcome } from './outcome';
import type { Report } from './faults';
import type { Run } from './run';

/** Reads the result of a user's function. */
export const passedAt = (result: unknown, place: string): boolean =>
  result === true || (result !== false && located(place, () => passed(result)));

export function predicateStep(predicate: Predicate, seesAbsent?: Check['seesAbsent']): Step {
  const { test, report, place } = predicate;
  const check: CheckValue = place
    ? (value, context, run, depth) =>
        passedAt(test(value, context, run.scope(depth)), place) ? value : run.fail(report, depth)
    : (value, context, run, depth) =>
        test(value, context, undefined as unknown as Scope) === true ? value : run.fail(report, depth);
  return { check, seesAbsent, predicate };
}

export const asyncStep = (test: Test, report: Report, place: string, seesAbsent: Check['seesAbsent']): Step => ({
  seesAbsent,
  check: (value, context, run, depth) =>
    then(
      run.call.scheduler!.start(() => test(value, context, run.scope(depth))),
      (result) => (passedAt(result, place) ? value : run.fail(report, depth)),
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
  const checks = steps.map((step) => step.check);
  const seeAbsent = steps.map((step) => !!step.seesAbsent);

  const resume = (waiting: Outcome, next: number, context: Dictionary, run: Run, depth: number): Outcome =>
    ifPassed(waiting, (value) => proceed(value, context, run, depth, next));

  function proceed(value: unknown, context: Dictionary, run: Run, depth: number, start = 0): Outcome {
    if (run.filling)
      return resume(
        whenFilled(run, () => value),
        start,
        context,
        run,
        depth,
      );
    for (let index = start; index < checks.length; index++) {
      if (isAbsent(value) && !seeAbsent[index]) continue;
      const outcome = checks[index]!(value, context, run, depth);
      if (outcome === value) continue;
      if (outcome === FAILED) return outcome;
      if (isLater(outcome)) return resume(outcome, index + 1, context, run, depth);
      value = outcome;
    }
    return value;
  }
  return proceed;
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
