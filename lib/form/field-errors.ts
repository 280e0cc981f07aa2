import type { Issue, PathKey } from '../errors/issue';
import { entryOf, getOwn, isObject, setOwn, type Dictionary } from '../support/objects';

// react-hook-form's errors, whose types are declared here so that users of other libraries need not install it.

export type Complaint = Pick<Issue, 'path' | 'code' | 'message'>;

export interface FieldError {
  type: string;
  message: string;
  /** Every message by its code, and a list where a code has several. */
  types?: Record<string, string | string[]>;
}

type PlacedError = [path: readonly PathKey[], error: FieldError];

export const valueAt = (tree: unknown, path: readonly PathKey[]): unknown =>
  path.reduce((part, key) => (isObject(part) ? getOwn(part, String(key)) : undefined), tree);

/** One error for each path, with its first message. */
export function errorsByPath(complaints: readonly Complaint[], listsAll: boolean): PlacedError[] {
  const errors = new Map<string, PlacedError>();
  for (const { path, code, message } of complaints) {
    const [, error] = entryOf(errors, path.join('.'), (): PlacedError => [path, { type: code, message }]);
    if (!listsAll) continue;
    const earlier = getOwn((error.types ??= {}), code);
    const messages = [...new Set([earlier ?? [], message].flat())];
    setOwn(error.types, code, messages.length > 1 ? messages : message);
  }
  return [...errors.values()];
}

/** Puts a value into a tree of objects and arrays. */
export function setAt(tree: Dictionary, [key, ...rest]: readonly PathKey[], value: unknown): void {
  const name = String(key);
  if (rest.length === 0) return setOwn(tree, name, value);
  if (!isObject(getOwn(tree, name))) setOwn(tree, name, typeof rest[0] === 'number' ? [] : {});
  setAt(tree[name] as Dictionary, rest, value);
}
