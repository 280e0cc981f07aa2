import { hooksOf } from '../metadata/hooks';
import { isClassTarget, planTarget } from '../plan/target';
import { classOf, isObject, isPlainObject, type Dictionary } from '../support/objects';
import type { Filter } from './filter';
import type { DumpOptions } from './options';
import { placeOf } from './places/field-places';
import { takesCollection } from './places/forms';
import type { Place } from './places/place';
import { perStyle, type Style } from './style';
import { isOrmCollection, loadedItems } from './write/orm-values';
import { writeValue } from './write/write-value';

// The outermost value of a call, which no field describes.

const rootPlaceOf = /* @__PURE__ */ perStyle((style, target: object) => placeOf([planTarget(target)], '', style));

/** The class or the rules that a value is written by. */
export function targetOf(value: unknown, { as, excludeUnset }: DumpOptions): object {
  if (as && !isClassTarget(as)) return as;
  const own = isObject(value) && !isPlainObject(value) ? classOf(value) : undefined;
  const model = as ?? own;
  if (!model || !isObject(value) || Array.isArray(value)) {
    throw new TypeError('dump() takes an instance of a model, or any object with { as: Class }');
  }
  if (excludeUnset && !(own && hooksOf(own))) {
    throw new TypeError(`dump(): excludeUnset needs a ValidatedModel, and ${own?.name ?? 'a plain object'} is none`);
  }
  return model;
}

/** The values of a list, if each is to be written by the target. */
export function listIn(source: unknown, { as }: DumpOptions, style: Style): readonly unknown[] | undefined {
  const isRelation = !!as && isObject(source) && isOrmCollection(source);
  if (!isRelation && !Array.isArray(source)) return undefined;
  if (as && !isClassTarget(as) && takesCollection(rootPlaceOf(style, as).forms, 'sequence')) return undefined;
  return isRelation ? loadedItems(source) : (source as unknown[]);
}

/** Most calls are like the one before, which spares them two look-ups. */
let last: { readonly target: object; readonly place: Place } | undefined;

export function writeRoot(value: unknown, options: DumpOptions, style: Style, filter: Filter | undefined): unknown {
  const trail = { audience: options.audience, ancestors: undefined };
  const type = isObject(value) && value.constructor;
  const isLikeLast = last?.place.style === style && last.target === (options.as ?? type);
  const known = isLikeLast && !options.excludeUnset && last!.place.known.find(type, undefined);
  // A union's writer may be known for objects with no tag, and must not be given those that have one.
  if (known && last!.place.tagKeys.length === 0) return known(value as Dictionary, filter, trail, 0);
  const target = targetOf(value, options);
  last = { target, place: rootPlaceOf(style, target) };
  return writeValue(value, last.place, undefined, filter, trail, 0);
}
