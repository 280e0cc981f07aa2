import type { TransformFnParams } from 'class-transformer';
import { copyContent, limitIssueOf, type Run } from '../../engine';
import { located } from '../../errors/mistake';
import { refusePromise } from '../../rules/core/verdict';
import { isMap, isObject, isPlainObject, isRecordLike, isSet, setOwn, type Dictionary } from '../../support/objects';
import { draftsOf } from './draft';
import { unconvertedAt } from './failure';
import { PLAIN_TO_CLASS } from './library';
import { transformOptionsOf } from './options';
import type { Property } from './properties';

// A `@Transform` is free to change what it is given, so it is given copies. Each is made only when it is needed.

export const ownCopy = (value: unknown, run: Run, depth: number): unknown =>
  copyContent(value, false, run, depth, run.call.tableOf(ownCopy));

/** The input of one object, as its `@Transform` functions share it. */
export interface Showing {
  readonly source: Dictionary;
  /** A copy of `source`, one level deep. Later properties are read from it, so they see what a function put there. */
  readonly obj: Dictionary;
  /** Some of its values may be objects that the caller still holds. */
  isShallow: boolean;
}

/** Each object in it is copied when it is first read, so that an unknown key costs nothing however much it holds. */
function deepen(showing: Showing, run: Run, depth: number): Dictionary {
  const { obj } = showing;
  for (const [key, part] of showing.isShallow ? Object.entries(obj) : []) {
    if (!isObject(part)) continue;
    const set = (value: unknown): void => setOwn(obj, key, value);
    const get = (): unknown => {
      const current = run.path[depth]!;
      run.path[depth] = key;
      set(ownCopy(part, run, depth + 1));
      run.path[depth] = current;
      return obj[key];
    };
    Object.defineProperty(obj, key, { get, set });
  }
  showing.isShallow = false;
  return obj;
}

function objectsIn(value: unknown): Set<unknown> {
  const found = new Set([value]);
  for (const whole of found) {
    const isCollection = Array.isArray(whole) || isSet(whole) || isMap(whole);
    const parts = isCollection ? whole.values() : isRecordLike(whole) ? Object.values(whole) : [];
    for (const part of parts) if (isObject(part)) found.add(part);
  }
  return found;
}

/** An instance that a `@Transform` has made is input like any other. One that the caller sent is kept, as in `parse`. */
function noteProduct(product: object, source: Dictionary, run: Run): void {
  if (Array.isArray(product) && !product.some(isObject)) return;
  const drafts = draftsOf(run);
  const isNew = (value: unknown): value is object => isRecordLike(value) && !isPlainObject(value) && !drafts.has(value);
  const instances = [...objectsIn(product)].filter(isNew);
  const given = instances.length > 0 ? objectsIn(source) : undefined;
  for (const instance of instances) if (!given!.has(instance)) drafts.set(instance, true);
}

/** Runs a property's `@Transform` functions. `depth` is that of the object, and the property's key is in the path. */
export function transform(property: Property, given: unknown, showing: Showing, run: Run, depth: number): unknown {
  const { name: key, transforms } = property;
  const options = transformOptionsOf(run);
  const type = PLAIN_TO_CLASS;
  let value = given;
  try {
    for (const { transformFn } of transforms) {
      const params: TransformFnParams = showing.isShallow
        ? {
            value,
            key,
            get obj() {
              return deepen(showing, run, depth);
            },
            type,
            options,
          }
        : { value, key, obj: showing.obj, type, options };
      value = transformFn(params);
    }
  } catch (thrown) {
    if (limitIssueOf(thrown)) throw thrown;
    return unconvertedAt(run, depth + 1);
  }
  if (!isObject(value)) return value;
  located(property.place, () => refusePromise(value, 'its @Transform must not be async'));
  if (value !== given) noteProduct(value, showing.source, run);
  return value;
}
