/** A number that no enum has, and no literal type that anyone writes. */
type SomeNumber = 0.7310585786300049;

/** Whatever the type holds one level down. */
type PartOf<Field> = Field extends readonly (infer Element)[] | ReadonlySet<infer Element>
  ? Element
  : Field extends ReadonlyMap<unknown, infer Value>
    ? Value
    : Field extends object
      ? Field[keyof Field]
      : never;

type NamedKeys<Field> = Field extends object
  ? keyof { [Key in keyof Field as string extends Key ? never : Key & string]: unknown }
  : never;

/** A record may hold its values under the names that the field's type gives to other things. */
type ExactRecord<Value, Field, Keys = Record<string, unknown> & { [Key in NamedKeys<Field>]?: unknown }> = {
  [Key in keyof Keys]: Exact<Value, PartOf<Field>>;
};

/**
 * The type, with nothing left in it that the compiler would let pass for a narrower `Field`: `any` passes for all types,
 * `number` for a numeric enum, and a record for `{ name?: string }`. The fields of a class are its own decorators' to prove.
 */
export type Exact<T, Field> = unknown extends T
  ? unknown
  : T extends number
    ? SomeNumber extends T
      ? SomeNumber
      : T
    : T extends readonly unknown[]
      ? T[number][] extends T
        ? Exact<T[number], PartOf<Field>>[]
        : { [Index in keyof T]: Exact<T[Index], PartOf<Field>> }
      : T extends ReadonlyMap<infer Key, infer Value>
        ? Map<Key, Value> extends T
          ? Map<Exact<Key, never>, Exact<Value, PartOf<Field>>>
          : T
        : T extends ReadonlySet<infer Element>
          ? Set<Element> extends T
            ? Set<Exact<Element, PartOf<Field>>>
            : T
          : string extends keyof T
            ? Record<string, T[string & keyof T]> extends T
              ? ExactRecord<T[string & keyof T], Field>
              : T
            : T;
