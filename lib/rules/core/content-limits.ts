import type { PathKey } from '../../errors/issue';
import { stateOf } from '../../support/instance-state';
import { isMap, isObject, isPlainObject, isRecordLike, isSet } from '../../support/objects';

/** As much of a call as it takes to hold a value against its limits. */
export interface Walk {
  readonly path: PathKey[];
  enterWithinLimits(container: object, depth: number): void;
}

/** A Map's key, where a path can hold it. */
export const labelOf = (key: unknown, index: number): PathKey =>
  typeof key === 'string' || typeof key === 'number' ? key : index;

export const isContainer = (value: object): boolean =>
  Array.isArray(value) || isPlainObject(value) || isSet(value) || isMap(value);

/** Ends the call if the value is past a limit anywhere inside. It walks each object once, so cycles are fine. */
function demandWithinLimits(value: unknown, run: Walk, depth: number, seen = new Set<object>()): void {
  if (!isObject(value) || seen.has(value) || !(isContainer(value) || isRecordLike(value))) return;
  seen.add(value);
  run.enterWithinLimits(value, depth);
  const parts =
    Array.isArray(value) || isMap(value)
      ? value.entries()
      : isSet(value)
        ? [...value].entries()
        : Object.entries(isPlainObject(value) ? value : stateOf(value));
  let index = 0;
  for (const [key, part] of parts) {
    run.path[depth] = labelOf(key, index++);
    demandWithinLimits(part, run, depth + 1, seen);
  }
}

/** For a check that looks into elements. It brings the walk along, so that other programs do not carry it. */
export const WALKS_CONTENT = { walksContent: true, walk: demandWithinLimits };
