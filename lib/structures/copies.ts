import { reachableFrom, tooDeep, type Findings, type ObjectNode, type Run } from '../engine';
import type { PathKey } from '../errors/issue';
import { contentKeys } from '../rules/core/content-key';
import { entryOf, isPlainObject } from '../support/objects';

// Each alternative of a recursive union builds the value anew, which stays linear since the call remembers each object.
// A `before` that gives a copy would defeat that, so a union takes an equal copy at one path for the first that it met.

/** Copies that all differ, as with a random id in each, double at each level. Past this many the call ends. */
const MOST_COPIES = 256;

/** One path of the input. */
interface Spot {
  readonly below: Map<PathKey, Spot>;
  /** By union, and then by content. */
  readonly copies: Map<object, Map<string, unknown>>;
}

const newSpot = (): Spot => ({ below: new Map(), copies: new Map() });

const mayCopy = ({ before, converting, fields, plan }: ObjectNode): boolean =>
  !!before || converting.length > 0 || 'intake' in plan || fields.some(({ access }) => access === 'setter');

/** Gives the function for a union that names these classes. */
export function firstCopyIn(found: Findings): (value: unknown, run: Run, depth: number) => unknown {
  let isNeeded: boolean | undefined;
  const needs = (nodes: ObjectNode[]): boolean => nodes.some(({ traits }) => traits?.recursive) && nodes.some(mayCopy);
  return (value, run, depth) => {
    if (!(isNeeded ??= needs(reachableFrom(found))) || !(isPlainObject(value) || Array.isArray(value))) return value;
    const table = run.call.tableOf<{ root: Spot; keyOf: (value: unknown) => string }>(newSpot);
    const { root, keyOf } = entryOf(table, run.call, () => ({ root: newSpot(), keyOf: contentKeys() }));
    const spot = run.pathTo(depth).reduce(({ below }, key) => entryOf(below, key, newSpot), root);
    const copies = entryOf(spot.copies, found, () => new Map());
    if (copies.size > MOST_COPIES) run.abort(tooDeep(run.maxDepth), depth);
    return entryOf(copies, keyOf(value), () => value);
  };
}
