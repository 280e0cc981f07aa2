import { isNamed } from '../interpret/named-paths';
import type { Run } from '../runtime/run';
import type { Step } from '../runtime/steps';

/** Under the option `only`: the step, for the values that `isDue` picks. By default, those at a named path or under one. */
export const ifNamed = (step: Step, isDue: (run: Run, depth: number) => boolean = isNamed): Step => ({
  ...step,
  predicate: undefined,
  emitCheck: undefined,
  check: (value, context, run, depth) => (isDue(run, depth) ? step.check(value, context, run, depth) : value),
});
