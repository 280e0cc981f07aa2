import type { Secret } from '../../rules/core/secret';
import type { DEFAULT, IsMarked, PresenceOnWire, WIRE, WireOf, WithoutDefault } from './marks';
import type { IsFile, KindOf, Merged, ScalarOf } from './members';

type Mode = 'json' | 'object';

type ByMode<M extends Mode, Json, Kept> = M extends 'json' ? Json : Kept;

// `dump` leaves out a key whose value is `undefined`.
type Presence<T, Key extends keyof T> =
  KindOf<T, Key> extends 'none'
    ? 'none'
    : PresenceOnWire<T[Key], 'output', undefined extends T[Key] ? 'optional' : 'declared'>;

type Fields<T, M extends Mode> = Merged<
  { -readonly [Key in keyof T as Presence<T, Key> extends 'declared' ? Key : never]: OutputOf<T[Key], M> } & {
    -readonly [Key in keyof T as Presence<T, Key> extends 'optional' ? Key : never]?: OutputOf<T[Key], M>;
  }
>;

type MapInJson<Key, Value> = [Key] extends [string | number | boolean] ? Record<string, Value> : [Key, Value][];

type Unmarked<T, M extends Mode> = T extends Date | Uint8Array | bigint
  ? ByMode<M, string, T>
  : T extends string | number | boolean | null | undefined
    ? T
    : T extends Secret<unknown>
      ? string
      : T extends ReadonlyMap<infer Key, infer Value>
        ? ByMode<M, MapInJson<OutputOf<Key>, OutputOf<Value>>, Map<OutputOf<Key, M>, OutputOf<Value, M>>>
        : T extends ReadonlySet<infer Element>
          ? ByMode<M, OutputOf<Element>[], Set<OutputOf<Element, M>>>
          : T extends readonly (infer Element)[]
            ? Element[] extends T
              ? OutputOf<Element, M>[]
              : { -readonly [Index in keyof T]: OutputOf<T[Index], M> }
            : IsFile<T> extends true
              ? ByMode<M, { name?: string; type: string; size: number }, T>
              : [ScalarOf<T>] extends [never]
                ? string extends keyof T
                  ? Record<string, OutputOf<T[string & keyof T], M>>
                  : Fields<T, M>
                : ByMode<M, ScalarOf<T>, T>;

/**
 * What {@link dump} writes for a `T` in JSON mode, and so what a client gets: its fields and getters without its
 * methods. A `Date`, a bigint, bytes and a `Secret` are text, a Set is an array, and a Decimal what its `toJSON` gives.
 * `OutputOf<T, 'object'>` is for the default mode, in which those keep their types.
 *
 * The compiler sees no decorator. Give a field with `visibleTo` a `?`, and use {@link Wire} for one that is excluded or
 * converted, and for a getter with no `@Computed`.
 *
 * @example
 * ```ts
 * import { Validated, dump, isDateObject, parse, type OutputOf } from 'classvalid';
 *
 * class Booking {
 *   @Validated(isDateObject()) day!: Date;
 * }
 * const output = dump(parse(Booking, { day: '2030-01-01' }), { mode: 'json' }) as OutputOf<Booking>;
 *
 * output.day.slice(0, 4); // => '2030'
 * ```
 *
 * @category Schemas
 */
export type OutputOf<T, M extends 'json' | 'object' = 'json'> = unknown extends T
  ? T
  : T extends unknown
    ? IsMarked<T, typeof WIRE> extends true
      ? WireOf<T, 'output'>
      : Unmarked<IsMarked<T, typeof DEFAULT> extends true ? WithoutDefault<T> : T, M>
    : never;
