import { expandNames, pathIn } from '../../calls/form-names';
import type { Target } from '../../calls/parse';
import { isPlainObject } from '../../support/objects';
import type { Arrival } from './arrival';
import { keysOf, refusesUnknownKeys } from './keys';
import type { PartOptions } from './options';

// Express 5 and Fastify leave `ids[]` and `filter[name]` as keys, although axios and Swagger UI send them.

/** What the paths after one key of a query or a form hold, or else `value`. */
export function expandedValue(value: unknown, { key, whole }: NonNullable<Arrival['within']>, dots = true): unknown {
  if (!isPlainObject(whole)) return value;
  const expanded = expandNames(whole, new Set([key]), dots);
  return expanded === whole ? value : expanded[key];
}

/**
 * The part without the keys that other parameters take, and with the paths in its names read. With nothing to do, it
 * gives `value` itself.
 *
 * @param dots Whether `a.b` is a path, as `a[b]` is.
 */
export function reshape(target: Target, value: unknown, options: PartOptions, arrival: Arrival, dots = true): unknown {
  const { part, isForm, within, othersKeys } = arrival;
  const hasPaths = part === 'query' || isForm;
  if (within) return hasPaths ? expandedValue(value, within, dots) : value;
  if (!(hasPaths || othersKeys) || !isPlainObject(value)) return value;
  const isIn = (keys: ReadonlySet<string>, key: string): boolean => keys.has(key) || !!pathIn(key, keys, dots);
  const isOthers = (key: string): boolean => !!othersKeys && isIn(othersKeys, key) && !isIn(keysOf(target), key);
  const own =
    othersKeys && Object.keys(value).some(isOthers) && refusesUnknownKeys(target, options)
      ? Object.fromEntries(Object.entries(value).filter(([key]) => !isOthers(key)))
      : value;
  return hasPaths ? expandNames(own, keysOf(target), dots) : own;
}
