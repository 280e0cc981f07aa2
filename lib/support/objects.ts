/**
 * Any class, even one that is abstract or has constructor arguments.
 *
 * @category Helper types
 */
export type Class<T extends object = object> = abstract new (...args: never[]) => T;

/**
 * An object with any text keys.
 *
 * @category Helper types
 */
export type Dictionary<T = unknown> = Record<string, T>;

export const isAbsent = (value: unknown): value is null | undefined => value === undefined || value === null;

export const isObject = (value: unknown): value is Dictionary => typeof value === 'object' && value !== null;

export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** Also true for objects of another realm, and for the prototype-less ones that query parsers make. */
export function isPlainObject(value: unknown): value is Dictionary {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A plain object or an instance of a user's class, as opposed to an array, Date, Map and their like. */
export const isRecordLike = (value: unknown): value is Dictionary =>
  isPlainObject(value) || (isObject(value) && tagOf(value) === 'Object');

// `instanceof` alone misses values of another realm, such as those that Node's own modules hand to a jest test.
const isBuiltIn = (value: unknown, type: Class): boolean =>
  value instanceof type || (isObject(value) && !(value instanceof Object) && tagOf(value) === type.name);

export const isAnyDate = (value: unknown): value is Date => isBuiltIn(value, Date);
export const isSet = (value: unknown): value is Set<unknown> => isBuiltIn(value, Set);
export const isMap = (value: unknown): value is Map<unknown, unknown> => isBuiltIn(value, Map);
export const isByteArray = (value: unknown): value is Uint8Array => isBuiltIn(value, Uint8Array);

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && typeof value.then === 'function';

export const getOwn = <T>(source: Readonly<Dictionary<T>>, key: string): T | undefined =>
  Object.hasOwn(source, key) ? source[key] : undefined;

/** Finds a property's descriptor anywhere up the prototype chain. */
export function findDescriptor(object: object | null, key: string): PropertyDescriptor | undefined {
  return object
    ? (Object.getOwnPropertyDescriptor(object, key) ?? findDescriptor(Object.getPrototypeOf(object), key))
    : undefined;
}

/** Writes a data property without running a setter, so the key `__proto__` is a key like any other. */
export function setOwn(target: object, key: string, value: unknown): void {
  if (key in target)
    Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
  else (target as Dictionary)[key] = value;
}

/** The number of elements in a collection; 0 for anything else. */
export function sizeOf(value: unknown): number {
  if (Array.isArray(value)) return value.length;
  if (isSet(value) || isMap(value)) return value.size;
  return isPlainObject(value) ? Object.keys(value).length : 0;
}

/** The class of an instance. Its own `constructor` key may have come from input. */
export const classOf = (instance: object): Class => Object.getPrototypeOf(instance).constructor;

/** A class and its ancestors, the oldest first. */
export const lineOf = (model: Class): Class[] =>
  model?.prototype ? [...lineOf(Object.getPrototypeOf(model)), model] : [];

export const toArray = <T>(value: T | readonly T[]): readonly T[] => (Array.isArray(value) ? value : [value as T]);

/** Remembers the first result that is not absent. A lazy class may be `undefined` until its module has loaded. */
export function once<T>(compute: () => T): () => T {
  let result: T | undefined;
  return () => (result ??= compute());
}

/** The table's value for a key, which is made and stored if there is none. */
export function entryOf<Key, Value>(
  table: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  let value = table.get(key);
  if (value === undefined) table.set(key, (value = make()));
  return value;
}

/** Every object inherits `constructor`, `toString` and the like, which are nobody's data. */
export const isInherited = (key: string): boolean => key in Object.prototype;

export function readKey(source: Dictionary, key: string): unknown {
  const value = source[key];
  const mayBeInherited = typeof value === 'function' || (typeof value === 'object' && key === '__proto__');
  return mayBeInherited && isInherited(key) ? getOwn(source, key) : value;
}
