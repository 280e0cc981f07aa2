import type { AnyFile } from '../rules/core/files';
import type { Secret } from '../rules/core/secret';

// The sentence for a field whose type its rules do not prove. It follows the type down to the part that is unproved.

type List<Element = unknown> = readonly Element[];

type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;

type Literal = string | number | bigint | boolean;

/** The rule that proves a type which has no parts, or that opens one which has. */
type RuleFor<T> = [T] extends [Literal]
  ? ScalarRule<T>
  : [T] extends [AnyFile]
    ? 'isFile() for an AnyFile, or isFile<Type>() for one kind of file'
    : true extends IsUnion<T>
      ? [T] extends [object]
        ? 'anyOf(…) or discriminated(…)'
        : 'anyOf(…)'
      : ObjectRule<T>;

type ScalarRule<T> = [T, string] extends [string, T]
  ? 'isString()'
  : [T, 0.5] extends [number, T]
    ? 'isNumber() or isInteger()'
    : [T, boolean] extends [boolean, T]
      ? 'isBoolean()'
      : [T, bigint] extends [bigint, T]
        ? 'isBigInt()'
        : true extends (string extends T ? true : 0.5 extends T ? true : never)
          ? 'anyOf(…)'
          : true extends (
                T extends object
                  ? true
                  : Record<never, never> extends Record<T & string, 1>
                    ? T extends string
                      ? true
                      : never
                    : never
              )
            ? 'a custom() with a type guard'
            : 'isIn([…]) or isEnum(…)';

type ObjectRule<T> = T extends Date
  ? 'isDateObject()'
  : T extends Secret<infer Held>
    ? Held extends Uint8Array
      ? 'isSecret() and isBytes()'
      : 'isSecret()'
    : T extends Uint8Array
      ? Uint8Array extends T
        ? 'isBytes()'
        : 'isBytes() and a transform() to it'
      : T extends List
        ? number extends T['length']
          ? 'each(…)'
          : 'tupleOf(…)'
        : T extends ReadonlyMap<unknown, unknown>
          ? 'mapOf(…)'
          : T extends ReadonlySet<unknown>
            ? 'setOf(…)'
            : string extends keyof T
              ? 'recordOf(…)'
              : 'nested(() => Class) or isInstance(Class)';

/** The first element of a tuple that is unproved. */
type TupleParts<Proved, Field> = [Proved, Field] extends [
  readonly [infer Part, ...infer Rest],
  readonly [infer Own, ...infer OwnRest],
]
  ? [Part] extends [Own]
    ? TupleParts<Rest, OwnRest>
    : ['tupleOf(…)', Part, Own]
  : never;

/** The name of the structure that both types are, with the parts that it proves and those that the field holds. */
type Parts<Proved, Field> = [Proved, Field] extends [List, List]
  ? number extends Extract<Field, List>['length']
    ? ['each(…)', Extract<Proved, List>[number], Extract<Field, List>[number]]
    : TupleParts<Proved, Field>
  : [Proved, Field] extends [ReadonlyMap<infer Key, infer Value>, ReadonlyMap<infer OwnKey, infer OwnValue>]
    ? [Key] extends [OwnKey]
      ? ['mapOf(…)', Value, OwnValue]
      : ['mapOf(…, { keys })', Key, OwnKey]
    : [Proved, Field] extends [ReadonlySet<infer Element>, ReadonlySet<infer Own>]
      ? ['setOf(…)', Element, Own]
      : string extends keyof Proved & keyof Field
        ? ['recordOf(…)', Proved[string & keyof Proved], Field[string & keyof Field]]
        : never;

// A recursive type, such as one for JSON, would be followed for ever.
type TooDeep = [0, 0, 0, 0];

type OnlyNullIsWrong<Proved, Field> = [Proved] extends [Field] ? false : [Proved] extends [Field | null] ? true : false;

type Advice<Proved, Field, Inside extends string, Depth extends 0[]> =
  OnlyNullIsWrong<Proved, Field> extends true
    ? `An element may be null: add | null to its type, or remove nullable() from ${Inside}.`
    : Depth extends TooDeep
      ? Add<Field, Inside>
      : [Parts<Proved, NonNullable<Field>>] extends [never]
        ? Add<Field, Inside>
        : Parts<Proved, NonNullable<Field>> extends [infer Structure extends string, infer Part, infer Own]
          ? Advice<Part, Own, Structure, [...Depth, 0]>
          : never;

type Add<Field, Inside extends string> = Inside extends ''
  ? `The rules do not prove the type: add ${RuleFor<NonNullable<Field>>}.`
  : `The rules do not prove the content: add ${Inside} with ${RuleFor<NonNullable<Field>>}.`;

/** What to add, where the rules let through `Proved` and that is no `Field`. */
export type TypeAdvice<Proved, Field> = Advice<Proved, Field, '', []>;
