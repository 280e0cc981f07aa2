import { FAILED } from '../../rules/core/definition';
import { isObject, type Dictionary } from '../../support/objects';
import type { CheckObject, ObjectNode } from './nodes';
import type { Visit } from './notes';
import { then, type Outcome } from './outcome';
import type { Run } from './run';
import type { Build } from './steps';

// A recursive class meets each object once per call. That ends cycles, and keeps unions and shared references linear.

const PASSED: Visit = {};

export const rememberingBuild =
  (build: Build): Build =>
  (input, run, depth) => {
    if (!isObject(input)) return build(input, run, depth);
    const table = run.call.tableOf(build);
    let built = table.get(input);
    if (!built) table.set(input, (built = build(input, run, depth)));
    return built;
  };

function revisit(visit: Visit, object: Dictionary, run: Run, depth: number): Outcome {
  const verdict = (): Outcome => (visit.issues ? run.adopt(visit.issues, depth, visit.depth) : object);
  // An object that is waiting for this very check passes here: if it has issues, its first visit reports them.
  return visit.waiters && run.call.scheduler?.join(visit, run.visit) ? then(visit.pending, verdict) : verdict();
}

export function remembered(node: ObjectNode, check: CheckObject, object: Dictionary, run: Run, depth: number): Outcome {
  const table = run.call.tableOf<Visit>(node);
  const earlier = table.get(object);
  if (earlier) return revisit(earlier, object, run, depth);

  const parent = run.visit;
  const visit: Visit = { waiters: parent ? [parent] : [] };
  const start = run.issues?.length ?? 0;
  table.set(object, (run.visit = visit));
  const scheduler = node.traits!.waits && run.call.scheduler;
  const checked = scheduler ? scheduler.descend(depth, () => check(object, run, depth)) : check(object, run, depth);
  return (visit.pending = then(checked, (outcome) => {
    run.visit = parent;
    visit.waiters = undefined;
    if (outcome === FAILED) Object.assign(visit, { issues: run.issues!.slice(start), depth });
    else table.set(object, PASSED);
    return outcome;
  }));
}
