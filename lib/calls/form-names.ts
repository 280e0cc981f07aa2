import { isPlainObject, type Dictionary } from '../support/objects';

// A form and a query are flat, so they spell a path in a name: `ids[]`, `boss[name]`, `people[0].name`, `people.0.name`.

// The bound keeps one long name from building an object that is too deep to walk.
const STEPS = /^(?:\[[^[\]]+\]|\.[^.[\]]+){0,16}(?:\[\])?$/;

const STEP = /\[([^[\]]+)\]|\.([^.[\]]+)/g;

/**
 * The keys that a name spells, if it is none of `heads` but goes on from one. A head may hold a dot.
 *
 * @param dots Whether a step may be spelt with a dot.
 */
export function pathIn(name: string, heads: ReadonlySet<string>, dots: boolean): string[] | undefined {
  const head = [name, name.split('[', 1)[0]!, name.split(/[.[]/, 1)[0]!].find((start) => heads.has(start));
  const tail = head && name.slice(head.length);
  if (!tail || !STEPS.test(tail)) return undefined;
  const steps = Array.from(tail.matchAll(STEP), ([, bracketed, dotted]) => bracketed ?? (dots && dotted));
  return steps.includes(false) ? undefined : [head, ...(steps as string[])];
}

/** What the names have built so far. Its class tells it from an object that came as a value. */
class Branch extends Map<string, unknown> {}

/** The values that were sent under one name. Multer's array may be mostly holes, and as long as a client likes. */
export const valuesIn = (value: unknown): unknown[] => (Array.isArray(value) ? Object.values(value) : [value]);

/** Puts a value in its place, unless that is taken by something of another kind, as in `a=1&a[b]=2`. */
function place(branch: Branch, [key, ...rest]: readonly string[], value: unknown): boolean {
  const existing = branch.get(key!);
  if (rest.length > 0) {
    // A parser such as multer has read some of the names already, and left the others.
    if (existing === undefined || isPlainObject(existing) || Array.isArray(existing))
      branch.set(key!, new Branch(Object.entries(existing ?? {})));
    const next = branch.get(key!);
    return next instanceof Branch && place(next, rest, value);
  }
  if (existing instanceof Branch) return false;
  branch.set(key!, existing === undefined ? value : [existing, value].flatMap(valuesIn));
  return true;
}

const objectOf = (branch: Branch): Dictionary =>
  Object.fromEntries(Array.from(branch, ([key, value]) => [key, finished(value)]));

/** Keys that count from 0 with no gap make a list, so an index never decides how long one is. */
function finished(value: unknown): unknown {
  if (!(value instanceof Branch)) return value;
  const elements = Array.from(value, (_, index) => value.get(String(index)));
  return elements.includes(undefined) ? objectOf(value) : elements.map(finished);
}

/**
 * Reads the paths after each of these heads as lists and objects. A name that does not fit stays as it is, to be
 * refused as it was sent. With nothing to read, it gives `source` itself.
 */
export function expandNames(source: Dictionary, heads: ReadonlySet<string>, dots = true): Dictionary {
  if (!Object.keys(source).some((name) => /[.[]/.test(name))) return source;
  const named = Object.entries(source).map(([name, value]) => [name, value, pathIn(name, heads, dots)] as const);
  const root = new Branch(named.flatMap(([name, value, path]) => (path ? [] : [[name, value]])));
  if (root.size === named.length) return source;
  for (const [name, value, path] of named) {
    if (path && !place(root, path, name.endsWith('[]') ? valuesIn(value) : value)) root.set(name, value);
  }
  return objectOf(root);
}
