import { isPlainObject, setOwn, type Dictionary } from '../../support/objects';

// Express 5 and Fastify leave `ids[]` and `filter[name]` as keys, although axios and Swagger UI send them.

// The bound keeps one long key from building an object that is too deep to walk.
const BRACKETED = /^([^[\]]+)((?:\[[^[\]]+\]){0,16})(\[\])?$/;

/** `filter` for `filter[name]`. Any other key is its own head. */
export const headOf = (key: string): string => BRACKETED.exec(key)?.[1] ?? key;

/** What the brackets have built so far. Its class tells it from an object that came as a value. */
class Branch extends Map<string, unknown> {}

/** Puts a value in its place, unless that is taken by something of another kind, as in `a=1&a[b]=2`. */
function place(branch: Branch, [key, ...rest]: readonly string[], value: unknown): boolean {
  const existing = branch.get(key!);
  if (rest.length > 0) {
    if (existing === undefined) branch.set(key!, new Branch());
    const next = branch.get(key!);
    return next instanceof Branch && place(next, rest, value);
  }
  if (existing instanceof Branch) return false;
  branch.set(key!, existing === undefined ? value : [existing, value].flat());
  return true;
}

/** Keys that count from 0 with no gap make a list, so an index never decides how long one is. */
function finished(value: unknown, mayBeList = true): unknown {
  if (!(value instanceof Branch)) return value;
  const elements = Array.from({ length: value.size }, (_, index) => value.get(String(index)));
  if (mayBeList && !elements.includes(undefined)) return elements.map((element) => finished(element));
  const object: Dictionary = {};
  for (const [key, inner] of value) setOwn(object, key, finished(inner));
  return object;
}

/**
 * Reads the brackets after each of these keys as lists and objects. A key that does not fit stays as it is, to be
 * refused under the name that was sent. With nothing to read, it gives `source` itself.
 */
export function expandBrackets(source: unknown, heads: ReadonlySet<string>): unknown {
  if (!isPlainObject(source)) return source;
  const isBracketed = (key: string): boolean => key.endsWith(']') && !heads.has(key) && heads.has(headOf(key));
  const keys = Object.keys(source);
  if (!keys.some(isBracketed)) return source;
  const root = new Branch(keys.flatMap((key) => (isBracketed(key) ? [] : [[key, source[key]]])));
  for (const key of keys.filter(isBracketed)) {
    const [, head, inner, appends] = BRACKETED.exec(key)!;
    const path = [head!, ...(inner ? inner.slice(1, -1).split('][') : [])];
    if (!place(root, path, appends ? [source[key]].flat() : source[key])) root.set(key, source[key]);
  }
  return finished(root, false);
}
