import type { Issue } from '../errors/issue';
import { FAILED } from '../rules/core/definition';
import { isObject, type Dictionary } from '../support/objects';
import type { Build, ObjectNode } from './nodes';
import { then, type Outcome } from './outcome';
import type { Run } from './run';

// A recursive class meets each object once per call. That ends cycles, and keeps unions and shared references linear.

export interface Visit {
  /** Until it is done: the visits that wait for it. */
  waiters?: Visit[] | undefined;
  pending?: Outcome;
  issues?: readonly Issue[];
  /** Where the paths of those issues reach the object. */
  depth?: number;
}

const PASSED: Visit = {};

function tableOf<T>(tables: Map<ObjectNode, Map<object, T>>, node: ObjectNode): Map<object, T> {
  let table = tables.get(node);
  if (!table) tables.set(node, (table = new Map()));
  return table;
}

export const rememberingBuild =
  (node: ObjectNode, build: Build): Build =>
  (input, run, depth) => {
    if (!isObject(input)) return build(input, run, depth);
    const table = tableOf((run.call.built ??= new Map()), node);
    if (!table.has(input)) table.set(input, build(input, run, depth));
    return table.get(input);
  };

function revisit(visit: Visit, object: Dictionary, run: Run, depth: number): Outcome {
  const verdict = (): Outcome => (visit.issues ? run.adopt(visit.issues, depth, visit.depth) : object);
  // An object that is waiting for this very check passes here: if it has issues, its first visit reports them.
  return visit.waiters && run.call.scheduler?.join(visit, run.visit) ? then(visit.pending, verdict) : verdict();
}

export function remembered(
  node: ObjectNode,
  check: ObjectNode['check'],
  object: Dictionary,
  run: Run,
  depth: number,
): Outcome {
  const table = tableOf<Visit>((run.call.visits ??= new Map()), node);
  const earlier = table.get(object);
  if (earlier) return revisit(earlier, object, run, depth);

  const parent = run.visit;
  const visit: Visit = { waiters: parent ? [parent] : [] };
  const start = run.issues?.length ?? 0;
  table.set(object, (run.visit = visit));
  return (visit.pending = then(check(object, run, depth), (outcome) => {
    run.visit = parent;
    visit.waiters = undefined;
    if (outcome === FAILED) Object.assign(visit, { issues: run.issues!.slice(start), depth });
    else table.set(object, PASSED);
    return outcome;
  }));
}
