import type { PathKey } from '../../errors/issue';
import { isAbsent, isObject, isSet, setOwn, type Dictionary } from '../../support/objects';
import type { Filter } from '../filter';
import type { Place } from '../places/place';
import { within, type Trail } from '../refusal';

/** @param owner The object whose field the value is in, which is what a `when` asks. */
export type Write<Value = unknown> = (
  value: Value,
  place: Place,
  owner: Dictionary | undefined,
  filter: Filter | undefined,
  trail: Trail,
  depth: number,
) => unknown;

type Pair = [key: unknown, value: unknown];

/** An object, if the rules for the keys will read them back from text; else the pairs. */
function mapToJson(pairs: readonly Pair[], { soleChain }: Place): unknown {
  const isTyped = !!(soleChain?.type ?? soleChain?.choices);
  if (!pairs.every(([key]) => typeof key === 'string' || (isTyped && !isObject(key) && !isAbsent(key)))) return pairs;
  return Object.fromEntries(pairs.map(([key, value]) => [String(key), value ?? null]));
}

export const sequenceWriter =
  (write: Write): Write<Iterable<unknown>> =>
  (sequence, place, owner, filter, trail, depth) => {
    const elements: unknown[] = [];
    let index = 0;
    try {
      for (const element of sequence) {
        const inner = filter?.at(index);
        if (inner !== false) elements.push(write(element, place.element(index), owner, inner, trail, depth + 1));
        index++;
      }
    } catch (error) {
      throw within(error, sequence, index);
    }
    return !place.style.json && !Array.isArray(sequence) && isSet(sequence) ? new Set(elements) : elements;
  };

export const recordWriter =
  (write: Write): Write<Dictionary> =>
  (record, place, owner, filter, trail, depth) => {
    const output = {};
    const values = place.values();
    for (const key of Object.keys(record)) {
      const inner = filter?.at(key);
      try {
        const written = inner === false ? undefined : write(record[key], values, owner, inner, trail, depth + 1);
        if (written !== undefined) setOwn(output, key, written);
      } catch (error) {
        throw within(error, record, key);
      }
    }
    return output;
  };

export const mapWriter =
  (write: Write): Write<Map<unknown, unknown>> =>
  (map, place, owner, filter, trail, depth) => {
    const pairs: Pair[] = [];
    for (const [key, value] of map) {
      let label: PathKey | undefined;
      try {
        const written = write(key, place.keys(), owner, undefined, trail, depth + 1);
        label = isObject(written) ? '*' : String(written);
        const inner = filter?.at(label);
        if (inner !== false) pairs.push([written, write(value, place.values(), owner, inner, trail, depth + 1)]);
      } catch (error) {
        throw within(error, map, label);
      }
    }
    return place.style.json ? mapToJson(pairs, place.keys()) : new Map(pairs);
  };
