import type { PathKey } from '../../errors/issue';
import { isModel } from '../../metadata/storage';
import { isContainer, labelOf } from '../../rules/core/content-limits';
import { stateOf, withState } from '../../support/instance-state';
import { classOf, isAnyDate, isByteArray, isMap, isObject, isRecordLike } from '../../support/objects';
import { isSet, setOwn } from '../../support/objects';
import { isHashable } from '../../support/value-map';
import { tooManyAlike } from './faults';
import type { Run } from './run';

// Values that no rule describes part by part: free-form JSON, extra keys and defaults.

export const trimmed = (value: unknown): unknown => (typeof value === 'string' ? value.trim() : value);

/** Ends the call if the values are no fit elements of a Set, or keys of a Map. */
export function demandHashable<Values extends readonly unknown[]>(values: Values, run: Run, depth: number): Values {
  return isHashable(values) ? values : run.abort(tooManyAlike(), depth);
}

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
    run.enterWithinLimits(value, depth);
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
