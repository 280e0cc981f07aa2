import { FAILED } from '../../rules/core/definition';
import { isObject, type Dictionary } from '../../support/objects';
import { countLooseReading, looseReadingsIn } from './loose';
import type { CheckObject, ObjectNode } from './nodes';
import type { Visit } from './notes';
import type { Outcome } from './outcome';
import type { Run } from './run';
import type { Build } from './steps';

// A recursive class meets each object once per call. That ends cycles, and keeps unions and shared references linear.

const PASSED: Visit = {};
// What an object's first visit has read from a loose spelling counts for each later one too.
const PASSED_LOOSELY: Visit = {};
const BUILT_LOOSELY = {};

export const rememberingBuild =
  (build: Build): Build =>
  (input, run, depth) => {
    if (!isObject(input)) return build(input, run, depth);
    const table = run.call.tableOf(build);
    const before = looseReadingsIn(run);
    let built = table.get(input);
    if (!built) table.set(input, (built = build(input, run, depth)));
    else if (run.call.tables!.get(BUILT_LOOSELY)?.has(built)) countLooseReading(run);
    if (looseReadingsIn(run) > before) run.call.tableOf(BUILT_LOOSELY).set(built as object, true);
    return built;
  };

export function remembered(node: ObjectNode, check: CheckObject, object: Dictionary, run: Run, depth: number): Outcome {
  const { scheduler } = run.call;
  const table = run.call.tableOf<Visit>(node);
  const earlier = table.get(object);
  if (earlier) {
    if (earlier === PASSED_LOOSELY) countLooseReading(run);
    // An object that is waiting for this very check passes here: if it has issues, its first visit reports them.
    const verdict = (): Outcome => (earlier.issues ? run.adopt(earlier.issues, depth, earlier.depth) : object);
    return scheduler ? scheduler.revisit(earlier, run, verdict) : verdict();
  }
  const visit: Visit = {};
  const start = run.issues?.length ?? 0;
  const before = looseReadingsIn(run);
  table.set(object, visit);
  const finish = (outcome: Outcome): Outcome => {
    if (outcome === FAILED) Object.assign(visit, { issues: run.issues!.slice(start), depth });
    else table.set(object, looseReadingsIn(run) > before ? PASSED_LOOSELY : PASSED);
    return outcome;
  };
  if (!scheduler) return finish(check(object, run, depth));
  return scheduler.visit(visit, node.traits!, run, depth, () => check(object, run, depth), finish);
}
