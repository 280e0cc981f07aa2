import type { Secret } from '../../rules/core/secret';
import type { DEFAULT, IsMarked, PresenceOnWire, WIRE, WireOf, WithoutDefault } from './marks';
import type { IsFile, KindOf, Merged, ScalarOf } from './members';

type Presence<T, Key extends keyof T> =
  KindOf<T, Key> extends 'none'
    ? 'none'
    : PresenceOnWire<
        T[Key],
        'input',
        KindOf<T, Key> extends 'readonly'
          ? 'optional'
          : IsMarked<T[Key], typeof DEFAULT> extends true
            ? 'optional'
            : 'declared'
      >;

type Fields<T> = Merged<
  { [Key in keyof T as Presence<T, Key> extends 'declared' ? Key : never]: InputOf<T[Key]> } & {
    -readonly [Key in keyof T as Presence<T, Key> extends 'optional' ? Key : never]?: InputOf<T[Key]>;
  }
>;

/** A class with fields of its own may be a model, although it writes itself as a scalar. */
type Instance<T> = [ScalarOf<T>] extends [never]
  ? Fields<T>
  : ScalarOf<T> | ('field' extends { [Key in keyof T]: KindOf<T, Key> }[keyof T] ? Fields<T> : T);

type Unmarked<T> = T extends Date | Uint8Array
  ? T | string
  : T extends bigint
    ? T | string | number
    : T extends string | number | boolean | null | undefined
      ? T
      : T extends Secret<infer Inner>
        ? T | InputOf<Inner>
        : T extends ReadonlyMap<unknown, infer Value>
          ? T | Record<string, InputOf<Value>>
          : T extends ReadonlySet<infer Element>
            ? T | InputOf<Element>[]
            : T extends readonly (infer Element)[]
              ? Element[] extends T
                ? InputOf<Element>[]
                : { [Index in keyof T]: InputOf<T[Index]> }
              : IsFile<T> extends true
                ? T
                : Instance<T>;

/**
 * The data that {@link parse} turns into a `T`: its fields without its methods. A `Date` may be text, a Set an array, a
 * `Secret` its content, and a Decimal what its `toJSON` gives.
 *
 * Readonly fields are optional, since the compiler cannot tell them from getters. Nor does it see a default, a
 * conversion or an alias: say the first two with {@link Defaulted} and {@link Wire}.
 *
 * @example
 * ```ts
 * import { Validated, isDateObject, parse, type InputOf } from 'classvalid';
 *
 * class Booking {
 *   @Validated(isDateObject()) day!: Date;
 * }
 * const input: InputOf<Booking> = { day: '2030-01-01' };
 *
 * parse(Booking, input).day.getUTCFullYear(); // => 2030
 * ```
 *
 * @category Schemas
 */
export type InputOf<T> = unknown extends T
  ? T
  : T extends unknown
    ? IsMarked<T, typeof WIRE> extends true
      ? WireOf<T, 'input'>
      : Unmarked<IsMarked<T, typeof DEFAULT> extends true ? WithoutDefault<T> : T>
    : never;
