import { entryOf } from './objects';

// V8 hashes a string of more than 16,383 characters by its length alone, and a bigint by its lowest 64 bits. A native
// Set or Map of such values can therefore be made to take quadratic time.

export const LONGEST_HASHED = 16_383;

/** How many values with one such hash a collection may hold. */
export const MOST_ALIKE = 256;

/** For a value that V8 hashes by a part alone: that part. */
function weakHashOf(value: unknown): number | string | undefined {
  if (typeof value === 'string') return value.length > LONGEST_HASHED ? value.length : undefined;
  if (typeof value !== 'bigint') return undefined;
  const size = value < 0 ? -value : value;
  return size >> 64n ? BigInt.asUintN(64, size).toString(16) : undefined;
}

/** Whether a native Set or Map of these values can be built in linear time. */
export function isHashable(values: readonly unknown[]): boolean {
  if (values.length <= MOST_ALIKE) return true;
  const alike = new Map<unknown, Set<unknown>>();
  return values.every((value) => {
    const hash = weakHashOf(value);
    return hash === undefined || entryOf(alike, hash, () => new Set()).add(value).size <= MOST_ALIKE;
  });
}

/** A Map that stays linear, whatever its keys. */
export class ValueMap<Value> {
  /** In the order in which they were first set. A loop over them also meets those that it adds. */
  readonly keys: unknown[] = [];
  readonly #values = new Map<unknown, Value>();
  readonly #pieces = new Map<string, { readonly id: number }>();

  /** A value that hashes weakly is known by an object, which is found piece by piece. */
  #standIn(key: unknown): unknown {
    if (weakHashOf(key) === undefined) return key;
    const text = typeof key === 'bigint' ? key.toString(16) : (key as string);
    let found = { id: typeof key === 'bigint' ? -1 : -2 };
    for (let at = 0; at < text.length; at += LONGEST_HASHED >> 1) {
      const piece = `${found.id} ${text.slice(at, at + (LONGEST_HASHED >> 1))}`;
      found = entryOf(this.#pieces, piece, () => ({ id: this.#pieces.size }));
    }
    return found;
  }

  has(key: unknown): boolean {
    return this.#values.has(this.#standIn(key));
  }

  get(key: unknown): Value | undefined {
    return this.#values.get(this.#standIn(key));
  }

  set(key: unknown, value: Value): this {
    if (this.#values.set(this.#standIn(key), value).size > this.keys.length) this.keys.push(key);
    return this;
  }
}
