// For the compiler alone: no value has these keys. They are optional, so a plain value can be assigned to a marked type.
export declare const DEFAULT: unique symbol;
export declare const WIRE: unique symbol;

/**
 * The type `T`, for a field that has a default. {@link InputOf} then lets its key be left out.
 *
 * Import it with `import type`. Give the field a type rule, since `emitDecoratorMetadata` may see only `Object`.
 *
 * @example
 * ```ts
 * import { Validated, isInteger, parse, type Defaulted, type InputOf } from 'classvalid';
 *
 * class Paging {
 *   @Validated(isInteger()) page: Defaulted<number> = 1;
 * }
 * const input: InputOf<Paging> = {};
 *
 * parse(Paging, input).page + 1; // => 2
 * ```
 *
 * @category Schemas
 */
export type Defaulted<T> = (T & { readonly [DEFAULT]?: [T] }) | Extract<T, null | undefined>;

/**
 * The type `T`, for a value that is read as `Input` and written as `Output`. It tells {@link InputOf} and
 * {@link OutputOf} what a `codec`, a `transform` or an option does, which the compiler cannot see.
 *
 * On either side, `undefined` makes the key optional and `never` removes it. So a field with `exclude` is
 * `Wire<string, string, never>`. Import it with `import type`.
 *
 * @example
 * ```ts
 * import { Validated, dump, isInteger, isString, parse, transform } from 'classvalid';
 * import type { InputOf, OutputOf, Wire } from 'classvalid';
 *
 * class Note {
 *   @Validated(isString(), transform((text: string) => text.length, isInteger())) size!: Wire<number, string, number>;
 * }
 * const input: InputOf<Note> = { size: 'four' };
 * const output = dump(parse(Note, input)) as OutputOf<Note>;
 *
 * output.size + 1; // => 5
 * ```
 *
 * @category Schemas
 */
export type Wire<T, Input, Output = Exclude<Input, undefined>> =
  (T & { readonly [WIRE]?: { readonly input: Input; readonly output: Output } }) | Extract<T, null | undefined>;

/** What a type's mark holds, or `never`. */
type MarkOf<T, Key> = unknown extends T
  ? never
  : T extends unknown
    ? Key extends keyof T
      ? NonNullable<T[Key]>
      : never
    : never;

export type IsMarked<T, Key> = [MarkOf<T, Key>] extends [never] ? false : true;

export type WithoutDefault<T> = MarkOf<T, typeof DEFAULT> extends [infer Inner] ? Inner : never;

export type WireOf<T, Side extends 'input' | 'output'> =
  MarkOf<T, typeof WIRE> extends Record<Side, infer Form> ? Form : never;

/** What `Wire` says of the key of a field, or else `Otherwise`. */
export type PresenceOnWire<T, Side extends 'input' | 'output', Otherwise> =
  IsMarked<T, typeof WIRE> extends false
    ? Otherwise
    : [WireOf<T, Side>] extends [never]
      ? 'none'
      : undefined extends WireOf<T, Side>
        ? 'optional'
        : Otherwise;
