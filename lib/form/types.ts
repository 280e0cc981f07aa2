import type { AnyFile } from '../rules/core/files';
import type { Secret } from '../rules/core/secret';
import type { DEFAULT, IsMarked, PresenceOnWire, WIRE, WireOf, WithoutDefault } from '../schema/types/marks';
import type { KindOf, Merged, ScalarOf } from '../schema/types/members';

type Side = 'input' | 'output';

type BySide<S extends Side, Input, Output> = S extends 'input' ? Input : Output;

/** A type of the DOM, in a program that has those. */
type Web<Name extends string> = typeof globalThis extends Record<Name, { prototype: infer Value }> ? Value : never;

type Presence<T, Key extends keyof T> =
  KindOf<T, Key> extends 'none'
    ? 'none'
    : PresenceOnWire<T[Key], 'input', KindOf<T, Key> extends 'readonly' ? 'optional' : 'declared'>;

type Fields<T, S extends Side> = Merged<
  { [Key in keyof T as Presence<T, Key> extends 'declared' ? Key : never]: Value<T[Key], S> } & {
    -readonly [Key in keyof T as Presence<T, Key> extends 'optional' ? Key : never]?: Value<T[Key], S>;
  }
>;

type List<Element, S extends Side> =
  Value<Element, S>[] | BySide<S, Element extends AnyFile ? Web<'FileList'> : never, never>;

type Unmarked<T, S extends Side> = T extends boolean | null | undefined
  ? T
  : T extends string
    ? BySide<S, T | '', T>
    : T extends number | Date
      ? BySide<S, T | string, T>
      : T extends bigint | Uint8Array
        ? BySide<S, T | string, string>
        : T extends AnyFile
          ? BySide<S, Web<'Blob'> | Web<'FileList'> | '' | null, T extends Web<'Blob'> ? T : Web<'Blob'>>
          : T extends Secret<infer Inner>
            ? Value<Inner, S>
            : T extends ReadonlyMap<unknown, infer Element>
              ? Record<string, Value<Element, S>>
              : T extends ReadonlySet<infer Element>
                ? List<Element, S>
                : T extends readonly (infer Element)[]
                  ? Element[] extends T
                    ? List<Element, S>
                    : { -readonly [Index in keyof T]: Value<T[Index], S> }
                  : [ScalarOf<T>] extends [never]
                    ? Fields<T, S>
                    : Value<ScalarOf<T>, S>;

type Value<T, S extends Side> = unknown extends T
  ? T
  : T extends unknown
    ? IsMarked<T, typeof WIRE> extends true
      ? Unmarked<WireOf<T, 'input'>, S>
      : Unmarked<IsMarked<T, typeof DEFAULT> extends true ? WithoutDefault<T> : T, S>
    : never;

/**
 * What the inputs of a form for a `T` hold. A number or a `Date` may be text, a choice may be `''`, and a file may be a
 * `FileList`.
 *
 * @example
 * ```ts
 * import type { FormInput } from 'classvalid/form';
 *
 * interface Booking {
 *   guests: number;
 *   day: Date;
 * }
 *
 * export const blank: FormInput<Booking> = { guests: '', day: '' };
 * ```
 *
 * @category Forms
 */
export type FormInput<T> = Fields<T, 'input'>;

/**
 * What a form for a `T` hands to its submit handler. A `Secret` is its content, a Set is an array, a Map is an object,
 * and a bigint or bytes are text. The compiler sees no `transform`: give such a field the type `Wire<Output, Input>`.
 *
 * @example
 * ```ts
 * import type { Secret } from 'classvalid';
 * import type { FormOutput } from 'classvalid/form';
 *
 * export const sent: FormOutput<{ password: Secret }> = { password: 'open sesame' };
 * ```
 *
 * @category Forms
 */
export type FormOutput<T> = Fields<T, 'output'>;
