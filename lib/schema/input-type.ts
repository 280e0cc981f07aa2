import type { Secret } from '../rules/core/secret';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type IsMethod<Value> = 0 extends 1 & Value
  ? false
  : [NonNullable<Value>] extends [(...args: never[]) => unknown]
    ? true
    : false;

type Kind<T, Key extends keyof T> = Key extends symbol
  ? 'none'
  : IsMethod<T[Key]> extends true
    ? 'none'
    : Same<Pick<T, Key>, Readonly<Pick<T, Key>>> extends true
      ? 'readonly'
      : 'field';

type Merged<T> = { [Key in keyof T]: T[Key] };

// To the compiler a getter is a readonly field, so those may be left out.
type Fields<T> = Merged<
  { [Key in keyof T as Kind<T, Key> extends 'field' ? Key : never]: InputOf<T[Key]> } & {
    -readonly [Key in keyof T as Kind<T, Key> extends 'readonly' ? Key : never]?: InputOf<T[Key]>;
  }
>;

/**
 * The data that {@link parse} turns into a `T`: its fields without its methods. A `Date` may be text, a Set an array, a
 * `Secret` its content, and so on. Readonly fields are optional, since the compiler cannot tell them from getters.
 *
 * @category Schemas
 */
export type InputOf<T> = unknown extends T
  ? T
  : T extends Date | Uint8Array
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
                : Fields<T>;
