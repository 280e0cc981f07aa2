import type { AnyFile } from '../../rules/core/files';

// What the compiler can tell of the members of a class.

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type IsMethod<Value> = 0 extends 1 & Value
  ? false
  : [NonNullable<Value>] extends [(...args: never[]) => unknown]
    ? true
    : false;

/** To the compiler a getter is a readonly field. */
export type KindOf<T, Key extends keyof T> = Key extends symbol
  ? 'none'
  : IsMethod<T[Key]> extends true
    ? 'none'
    : Same<Pick<T, Key>, Readonly<Pick<T, Key>>> extends true
      ? 'readonly'
      : 'field';

export type Merged<T> = { [Key in keyof T]: T[Key] };

/** What an object such as a Decimal or an ObjectId writes itself as, or `never`. */
export type ScalarOf<T> = T extends { toJSON(...args: never[]): infer Json }
  ? unknown extends Json
    ? never
    : [Json] extends [string | number | boolean | null]
      ? Json
      : never
  : never;

/** A record of a stored file may have a `mimetype` too, but has no way to give the content. */
export type IsFile<T> = T extends AnyFile
  ? [keyof T & ('arrayBuffer' | 'toBuffer' | 'stream')] extends [never]
    ? false
    : true
  : false;
