import type { FieldOptions } from '../../metadata/options';
import { isWrapped, Secret } from '../../rules/core/secret';
import { isMap, isObject, isPlainObject, readKey, type Dictionary } from '../../support/objects';
import { chooseClass } from '../places/choose-class';
import { isClaimed } from '../places/expectations';
import { fieldsOf, freePlace } from '../places/field-places';
import type { Place } from '../places/place';
import { isBareSecret } from '../places/secrets';
import { Refusal } from '../refusal';
import type { Write } from './collections';
import { isOrmCollection, isReference } from './orm-values';
import { writeValue } from './write-value';

type Origins = Map<unknown, { place: Place; owner: Dictionary | undefined }>;

/** Notes the place of an object, and of every object in it that the rules describe. */
function noteOrigins(value: unknown, place: Place, owner: Dictionary | undefined, origins: Origins): void {
  if (!isObject(value) || origins.has(value) || (place.structures.length === 0 && place.secrets.length === 0)) return;
  const isList = !isMap(value) && Symbol.iterator in value;
  origins.set(value, { place: isClaimed(value, place) ? place : place.unguarded(), owner });
  if (isReference(value)) return noteOrigins(value.unwrap(), place, owner, origins);
  if (isOrmCollection(value) && !value.isInitialized()) return;

  const choice = isMap(value) || isList ? undefined : chooseClass(value, place, owner);
  if (choice) {
    for (const field of fieldsOf(place.style, choice.candidate.model)) {
      noteOrigins(readKey(value, field.plan.name), field.place, value, origins);
    }
  } else if (isMap(value) || isPlainObject(value)) {
    const parts = isMap(value) ? value.values() : Object.values(value);
    for (const part of parts) noteOrigins(part, place.values(), owner, origins);
  } else if (isList && place.describes('sequence')) {
    [...(value as Iterable<unknown>)].forEach((part, index) => noteOrigins(part, place.element(index), owner, origins));
  }
}

/** The result has a shape of its own, but an entity in it still goes by its class, and a secret stays one. */
export function serializer(serialize: NonNullable<FieldOptions['serialize']>, { style }: Place): Write {
  const free = freePlace(style);
  return (value, place, owner, filter, trail, depth) => {
    if (value === undefined || value === null) return value;
    const isBare = isBareSecret(value, place, owner) && !isWrapped(value);
    const result = serialize(isBare ? new Secret(value) : value, owner);
    if (!isObject(result)) return writeValue(result, free, owner, filter, trail, depth);
    const origins: Origins = new Map();
    noteOrigins(value, place, owner, origins);
    return writeValue(result, origins.size > 0 ? free.withOrigins(origins) : free, owner, filter, trail, depth);
  };
}

/** For a draft: the value that `serialize` is given. It may be one that only that function can write. */
export const writeUnserialized: Write = (value, place, owner, _, trail, depth) => {
  try {
    return writeValue(value, place, owner, undefined, { ...trail, ancestors: undefined }, depth);
  } catch (error) {
    if (error instanceof Refusal) return value;
    throw error;
  }
};
