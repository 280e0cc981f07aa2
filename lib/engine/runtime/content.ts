import type { PathKey } from '../../errors/issue';
import { isModel } from '../../metadata/storage';
import { stateOf, withState } from '../../support/instance-state';
import { classOf, isAnyDate, isByteArray, isMap, isObject, isPlainObject, isRecordLike } from '../../support/objects';
import { isSet, setOwn, sizeOf } from '../../support/objects';
import { tooLarge } from './faults';
import type { Run } from './run';

// Values that no rule describes part by part: free-form JSON, extra keys and defaults.

export const trimmed = (value: unknown): unknown => (typeof value === 'string' ? value.trim() : value);

/** A Map's key, where a path can hold it. */
export const labelOf = (key: unknown, index: number): PathKey =>
  typeof key === 'string' || typeof key === 'number' ? key : index;

const isContainer = (value: object): boolean =>
  Array.isArray(value) || isPlainObject(value) || isSet(value) || isMap(value);

function mapParts(container: object, change: (part: unknown, key: PathKey) => unknown): object {
  if (Array.isArray(container)) return Array.from(container, change);
  if (isSet(container)) return new Set(Array.from(container, change));
  if (isMap(container)) {
    return new Map(Array.from(container, ([key, part], index) => [key, change(part, labelOf(key, index))]));
  }
  const into = {};
  for (const [key, part] of Object.entries(container)) setOwn(into, key, change(part, key));
  return into;
}

function enterWithinLimits(container: object, run: Run, depth: number): void {
  const { maxItems } = run.call.limits;
  run.enter(depth);
  if (sizeOf(container) > maxItems) run.abort(tooLarge(maxItems), depth);
}

/**
 * Copies collections and plain objects within the limits, so that a result never shares them with its input.
 *
 * @param copies Without it, shared references would cost exponential time.
 */
export function copyContent(
  value: unknown,
  trim: boolean,
  run: Run,
  depth: number,
  copies?: Map<object, object>,
): unknown {
  if (!isObject(value)) return trim ? trimmed(value) : value;
  if (!isContainer(value)) return value;
  copies ??= new Map();
  if (!copies.has(value)) {
    enterWithinLimits(value, run, depth);
    const copy = mapParts(value, (part, key) => {
      run.path[depth] = key;
      return copyContent(part, trim, run, depth + 1, copies);
    });
    copies.set(value, copy);
  }
  return copies.get(value);
}

/** Copies a `default`, so that no two instances share it. Instances of classes that are no models cannot be copied. */
export function copyDefault(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (isAnyDate(value)) return new Date(value);
  if (isByteArray(value)) return Uint8Array.prototype.slice.call(value);
  if (isContainer(value)) return mapParts(value, copyDefault);
  const model = classOf(value);
  if (!isRecordLike(value) || !isModel(model)) return value;
  return withState(new (model as new () => object)(), mapParts(stateOf(value), copyDefault));
}

/** Ends the call if the value is past a limit anywhere inside. It walks each object once, so cycles are fine. */
export function demandWithinLimits(value: unknown, run: Run, depth: number, seen = new Set<object>()): void {
  if (!isObject(value) || seen.has(value) || !(isContainer(value) || isRecordLike(value))) return;
  seen.add(value);
  enterWithinLimits(value, run, depth);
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
