import type { Deciding, SiblingsOf } from '../rules/inference';
import type { Secret } from '../rules/secret';

// The compile-time checks of `@Validated`. A failed check demands a property whose name states the fault.

/** The field's type lies within the rule's, or is wider, as `string | number` and `unknown` are. */
type Overlap<Field, Accepts> = [Field] extends [Accepts]
  ? true
  : [Extract<Field, Accepts>] extends [never]
    ? [Accepts] extends [Field]
      ? true
      : false
    : true;

type Fits<Field, Accepts> =
  Overlap<Field, Accepts> extends true ? true : [Field] extends [Secret<infer Inner>] ? Overlap<Inner, Accepts> : false;

type Misfits<Field, Types> = Types extends { accepts: infer Accepts }
  ? Fits<NonNullable<Field>, Accepts> extends true
    ? never
    : Types
  : never;

type TypeVerdict<Field, Rules> = unknown extends Field
  ? unknown
  : [Misfits<Field, Deciding<Rules>>] extends [never]
    ? unknown
    : { 'a rule does not fit the type of this field; it is for': Misfits<Field, Deciding<Rules>>['accepts'] };

type Strangers<Names, Owner> = string extends Names ? never : Exclude<Names, keyof Owner>;

export type SiblingVerdict<Owner, Names> = [keyof Owner] extends [never]
  ? unknown
  : [Strangers<Names, Owner>] extends [never]
    ? unknown
    : { 'the class has no field named': Strangers<Names, Owner> };

export type FieldVerdict<Owner, Field, Rules> = TypeVerdict<Field, Rules> & SiblingVerdict<Owner, SiblingsOf<Rules>>;

type StandardContext<Owner, Field> =
  | ClassFieldDecoratorContext<Owner, Field>
  | ClassGetterDecoratorContext<Owner, Field>
  | ClassSetterDecoratorContext<Owner, Field>
  | ClassAccessorDecoratorContext<Owner, Field>;

/** A field decorator, for standard decorators and for `experimentalDecorators`. */
export interface FieldDecorator<Rules> {
  <Owner, Field>(value: unknown, context: StandardContext<Owner, Field> & FieldVerdict<Owner, Field, Rules>): void;
  <Owner extends object, Key extends string | symbol>(
    // A private field is no key of its class, and goes unchecked.
    prototype: Owner & (Key extends keyof Owner ? FieldVerdict<Owner, Owner[Key], Rules> : unknown),
    key: Key,
    descriptor?: PropertyDescriptor,
  ): void;
}
