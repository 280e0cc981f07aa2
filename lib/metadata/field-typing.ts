import type { Deciding, SiblingsOf } from '../rules/core/inference';
import type { Secret } from '../rules/core/secret';
import type { ArgumentFault } from './field-arguments';

// The compile-time checks of `@Validated`. They refuse only what cannot be right.

type List<Element = unknown> = readonly Element[];
type NoRecord = List | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> | Date | Uint8Array;

/** Whether some value of the field's type can be one that the rule is for. */
type Fits<Field, Accepts> = unknown extends Field
  ? true
  : [NonNullable<Field>] extends [never]
    ? true
    : true extends MemberFits<NonNullable<Field>, Accepts>
      ? true
      : false;

/** Tries each member of one union with each member of the other. */
type MemberFits<Field, Accepts> = Field extends unknown
  ? Accepts extends unknown
    ? [Field] extends [Accepts]
      ? true
      : [Accepts] extends [Field]
        ? true
        : ContentFits<Field, Accepts>
    : never
  : never;

// Any rule may be for a secret's content: `isSecret()` can stand in another decorator, or in a parent class.
type ContentFits<Field, Accepts> =
  Field extends Secret<infer Held>
    ? Fits<Held, Accepts extends Secret<infer Inner> ? Inner : Accepts>
    : [Field, Accepts] extends [infer Values extends List, infer Rules extends List]
      ? ListFits<Values, Rules>
      : [Field, Accepts] extends [ReadonlyMap<unknown, infer Value>, ReadonlyMap<unknown, infer Inner>]
        ? Fits<Value, Inner>
        : [Field, Accepts] extends [ReadonlySet<infer Value>, ReadonlySet<infer Inner>]
          ? Fits<Value, Inner>
          : RecordFits<Field, Accepts>;

type ListFits<Field extends List, Accepts extends List> = number extends Field['length'] | Accepts['length']
  ? Fits<Field[number], Accepts[number]>
  : Accepts['length'] extends Field['length']
    ? false extends { [At in keyof Accepts]: Fits<Field[At & keyof Field], Accepts[At]> }[number]
      ? false
      : true
    : false;

// An interface has no index signature, so it is compared by its values.
type RecordFits<Field, Accepts> = Field extends NoRecord | string | number | bigint | boolean
  ? false
  : string extends keyof Accepts
    ? Fits<Field[keyof Field], Accepts[string & keyof Accepts]>
    : false;

type TypeFault<Field, Types> = Types extends { accepts: infer Accepts }
  ? Fits<Field, Accepts> extends true
    ? never
    : Misfit<NonNullable<Field>, Accepts>
  : never;

type Misfit<Field, Accepts> = [Field, string] extends [Date, Accepts]
  ? Printed<'A rule does not fit the type: it is for text, and isDateObject() is for a Date.'>
  : true extends (Field extends List ? Fits<Field[number], Accepts> : false)
    ? Printed<'A rule does not fit the type: it is for the elements, so put it in each(…).'>
    : { 'a rule does not fit the type of this field; it is for': Accepts };

type Strangers<Owner, Names> = Names extends keyof Owner ? never : { 'the class has no field named': Names };

type SiblingFault<Owner, Names> = [keyof Owner] extends [never]
  ? never
  : string extends Names
    ? never
    : Strangers<Owner, Names>;

/** Demands a property whose name states the fault, unless the class has each of these fields. */
export type SiblingVerdict<Owner, Names> = [SiblingFault<Owner, Names>] extends [never]
  ? unknown
  : SiblingFault<Owner, Names>;

/** The first of two faults that is there. */
export type FirstOf<Found, Next> = [Found] extends [never] ? Next : Found;

/** In an error, the compiler would print a bare sentence as `string`. */
export type Printed<Sentence> = [Sentence] extends [never] ? never : [Sentence];

/** What cannot be right in a field's rules, whether or not they are strict. */
export type Fault<Owner, Field, Rules> = FirstOf<
  Printed<ArgumentFault<Rules>>,
  TypeFault<Field, Deciding<Rules>> | SiblingFault<Owner, SiblingsOf<Rules>>
>;

// A private field is no key of its class, and its type goes unchecked.
type FaultAt<Owner, Key, Rules> = Key extends keyof Owner
  ? Fault<Owner, Owner[Key], Rules>
  : Printed<ArgumentFault<Rules>>;

type OnlyIf<Found> = [Found] extends [never] ? never : unknown;

export type StandardContext<Owner, Field> =
  | ClassFieldDecoratorContext<Owner, Field>
  | ClassGetterDecoratorContext<Owner, Field>
  | ClassSetterDecoratorContext<Owner, Field>
  | ClassAccessorDecoratorContext<Owner, Field>;

/**
 * What `Validated()` returns: a field decorator, for standard decorators and for `experimentalDecorators`.
 *
 * @category Helper types
 */
export interface FieldDecorator<Rules> {
  // The first two match only a proven fault, and return it, which no decorator may. So the compiler prints the fault,
  // and a field of a generic type, of which nothing can be proved, goes on to the last two.
  <Owner, Field>(
    value: OnlyIf<Fault<Owner, Field, Rules>>,
    context: StandardContext<Owner, Field>,
  ): Fault<Owner, Field, Rules>;
  <Owner extends object, Key extends string | symbol>(
    prototype: Owner & OnlyIf<FaultAt<Owner, Key, Rules>>,
    key: Key,
    descriptor?: PropertyDescriptor,
  ): FaultAt<Owner, Key, Rules>;
  <Owner, Field>(value: unknown, context: StandardContext<Owner, Field>): void;
  (prototype: object, key: string | symbol, descriptor?: PropertyDescriptor): void;
}
