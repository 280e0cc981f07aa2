import { isAbsent, isObject, readKey, type Class, type Dictionary } from '../../support/objects';
import type { Style } from '../style';
import { fieldsOf } from './field-places';
import type { Place } from './place';

// How well a class suits an object that does not say what it is. No rule is run.

const DEEPEST_LOOK = 3;
const ELEMENTS_LOOKED_AT = 8;

/** Whether a field holds a value that is none of its choices, such as `kind: 'dog'` under `equals('cat')`. */
export const contradicts = (object: Dictionary, model: Class, style: Style): boolean =>
  fieldsOf(style, model).some(({ plan, place }) => {
    const choices = place.soleChain!.choices;
    return !!choices && !isAbsent(object[plan.name]) && !choices.includes(object[plan.name]);
  });

/** It has what the class requires, and contradicts none of the class's choices. */
export const resembles = (object: Dictionary, model: Class, style: Style): boolean =>
  !contradicts(object, model, style) &&
  !fieldsOf(style, model).some(
    ({ plan, refusesUndefined, refusesNull }) =>
      (refusesUndefined && readKey(object, plan.name) === undefined) || (refusesNull && object[plan.name] === null),
  );

/** The number of the class's fields that the object has a value for. */
export function sharedFields(object: Dictionary, model: Class, style: Style): number {
  let count = 0;
  for (const { plan } of fieldsOf(style, model)) if (readKey(object, plan.name) !== undefined) count++;
  return count;
}

/** Whether a primitive has a type that the rules allow. */
export const suitsPrimitive = (value: unknown, { leaves, secrets }: Place): boolean =>
  isAbsent(value) ||
  (secrets.length > 0 && typeof value === 'string') ||
  leaves.some(({ type, choices, isOverruled }) => choices?.includes(value) ?? type?.test(value) ?? !isOverruled);

function misfitsIn(value: unknown, place: Place, depth: number): number {
  if (!isObject(value)) return suitsPrimitive(value, place) ? 0 : 1;
  if (!place.namesClass || depth >= DEEPEST_LOOK) return 0;
  if (Array.isArray(value)) {
    const first = value.slice(0, ELEMENTS_LOOKED_AT);
    return first.reduce<number>((sum, part, index) => sum + misfitsIn(part, place.element(index), depth), 0);
  }
  const parts = Object.values(value).filter((part) => part !== undefined);
  const counts = place.candidates().map(({ model }) => {
    const lost = Math.max(0, parts.length - sharedFields(value, model, place.style));
    return lost + misfitsOf(value, model, place.style, depth + 1);
  });
  if (counts.length > 0) return Math.min(...counts);
  return parts
    .slice(0, ELEMENTS_LOOKED_AT)
    .reduce<number>((sum, part) => sum + misfitsIn(part, place.values(), depth + 1), 0);
}

/** The number of values in the class's fields that have the wrong type, or that a nested class would drop. */
export const misfitsOf = (object: Dictionary, model: Class, style: Style, depth = 0): number =>
  fieldsOf(style, model).reduce((sum, { plan, place }) => sum + misfitsIn(readKey(object, plan.name), place, depth), 0);
