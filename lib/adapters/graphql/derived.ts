import * as nest from '@nestjs/graphql';
import { demand, located } from '../../errors/mistake';
import { isModel } from '../../metadata/storage';
import * as rules from '../../model/derived/derived';
import { planOf } from '../../plan/plan';
import type { Class } from '../../support/objects';
import { hasField, withFields } from './fields';

/** `InputType`, `ObjectType`, `ArgsType` or `InterfaceType`. It is needed where the kind differs from the source's. */
type Kind = (options: { isAbstract: true }) => ClassDecorator;

const KINDS: readonly unknown[] = [nest.InputType, nest.ObjectType, nest.ArgsType, nest.InterfaceType];

/** A class with no rules, such as most object types, is left to Nest. */
function derive(call: string, sources: Class[], kind: unknown, ofRules: () => Class, ofFields: () => Class): never {
  located(`${call}()`, () => {
    demand(
      sources.every((source) => typeof source === 'function'),
      'give it a class; look for a circular import',
    );
    demand(kind === undefined || KINDS.includes(kind), 'its last argument may be InputType, ObjectType or ArgsType');
  });
  return (sources.some(isModel) ? withFields(ofRules(), ofFields) : ofFields()) as never;
}

/**
 * Makes a GraphQL input for an update: every field is nullable in the schema, may be left out, and has no default.
 * `null` still fails `isRequired()`.
 *
 * Nest's helpers lose the rules, and those of `classvalid` lose the GraphQL fields. The four in this entry keep both.
 * The rules follow those of the main entry's function of the same name. A source with no rules is derived as Nest
 * derives it.
 *
 * The last argument may be `InputType`, `ObjectType` or `ArgsType`. Give it where the kind differs from the source's.
 *
 * @example
 * ```ts
 * import { Field, InputType } from '@nestjs/graphql';
 * import { Validated, isRequired, minLength } from 'classvalid';
 * import { PartialType } from 'classvalid/graphql';
 *
 * @InputType()
 * class NewPost {
 *   @Field() @Validated(isRequired(), minLength(3)) title!: string;
 *   @Field() @Validated(isRequired()) text!: string;
 * }
 *
 * @InputType()
 * export class PostChanges extends PartialType(NewPost) {}
 * ```
 *
 * @category Derived inputs
 */
export function PartialType<T extends object>(source: Class<T>, kind?: Kind): ReturnType<typeof rules.PartialType<T>> {
  const options = { decorator: kind as never, omitDefaultValues: true };
  return derive(
    'PartialType',
    [source],
    kind,
    () => rules.PartialType(source),
    () => nest.PartialType(source as never, options),
  );
}

function select(call: 'PickType' | 'OmitType', source: Class, keys: readonly string[], kind: Kind | undefined): never {
  located(`${call}()`, () => demand(Array.isArray(keys), 'give it a class and a list of its fields'));
  // A GraphQL field need not have rules, as with the `id` of an object type.
  const isOurs = (key: string): boolean =>
    key in source.prototype || planOf(source).fields.some(({ name }) => name === key) || !hasField(source, key);
  return derive(
    call,
    [source],
    kind,
    () => (rules[call] as typeof rules.PickType)(source, keys.filter(isOurs) as never[]),
    () => (nest[call] as typeof nest.PickType)(source as never, keys as never[], kind as never),
  );
}

/**
 * Makes a class with only these fields, and keeps their rules and their GraphQL types.
 *
 * The last argument may be `InputType`, `ObjectType` or `ArgsType`. Give it where the kind differs from the source's.
 *
 * @example
 * ```ts
 * import { Field, InputType } from '@nestjs/graphql';
 * import { Validated, isRequired, minLength } from 'classvalid';
 * import { PickType } from 'classvalid/graphql';
 *
 * @InputType()
 * class NewPost {
 *   @Field() @Validated(isRequired(), minLength(3)) title!: string;
 *   @Field() @Validated(isRequired()) text!: string;
 * }
 *
 * @InputType()
 * export class PostTitle extends PickType(NewPost, ['title']) {}
 * ```
 *
 * @category Derived inputs
 */
export function PickType<T extends object, const Key extends keyof T & string>(
  source: Class<T>,
  keys: readonly Key[],
  kind?: Kind,
): ReturnType<typeof rules.PickType<T, Key>> {
  return select('PickType', source, keys, kind);
}

/**
 * Makes a class with all but these fields, and keeps their rules and their GraphQL types.
 *
 * The last argument may be `InputType`, `ObjectType` or `ArgsType`. Give it where the kind differs from the source's.
 *
 * @example
 * ```ts
 * import { Field, InputType } from '@nestjs/graphql';
 * import { Validated, isRequired, minLength } from 'classvalid';
 * import { OmitType } from 'classvalid/graphql';
 *
 * @InputType()
 * class NewPost {
 *   @Field() @Validated(isRequired(), minLength(3)) title!: string;
 *   @Field() @Validated(isRequired()) text!: string;
 * }
 *
 * @InputType()
 * export class UntitledPost extends OmitType(NewPost, ['title']) {}
 * ```
 *
 * @category Derived inputs
 */
export function OmitType<T extends object, const Key extends keyof T & string>(
  source: Class<T>,
  keys: readonly Key[],
  kind?: Kind,
): ReturnType<typeof rules.OmitType<T, Key>> {
  return select('OmitType', source, keys, kind);
}

type Sources = readonly [Class, Class, ...Class[]];

/**
 * Makes a class with the fields of all these classes, and keeps their rules and their GraphQL types.
 *
 * The last argument may be `InputType`, `ObjectType` or `ArgsType`. Give it where the kind differs from the source's.
 *
 * @example
 * ```ts
 * import { Field, InputType } from '@nestjs/graphql';
 * import { Validated, isRequired, minLength } from 'classvalid';
 * import { IntersectionType } from 'classvalid/graphql';
 *
 * @InputType()
 * class NewPost {
 *   @Field() @Validated(isRequired(), minLength(3)) title!: string;
 *   @Field() @Validated(isRequired()) text!: string;
 * }
 *
 * @InputType()
 * class Signature {
 *   @Field() @Validated(isRequired()) author!: string;
 * }
 *
 * @InputType()
 * export class SignedPost extends IntersectionType(NewPost, Signature) {}
 * ```
 *
 * @category Derived inputs
 */
export function IntersectionType<const All extends Sources>(
  ...sources: All
): ReturnType<typeof rules.IntersectionType<All>>;
export function IntersectionType<const All extends Sources>(
  ...sourcesAndKind: [...All, Kind]
): ReturnType<typeof rules.IntersectionType<All>>;
export function IntersectionType(...given: unknown[]): unknown {
  const kind = KINDS.includes(given.at(-1)) ? given.at(-1) : undefined;
  const sources = (kind ? given.slice(0, -1) : given) as [Class, Class];
  located('IntersectionType()', () => demand(sources.length > 1, 'give it two or more classes'));
  return derive(
    'IntersectionType',
    sources,
    kind,
    () => rules.IntersectionType(...sources),
    () =>
      sources.reduce((first, second) => nest.IntersectionType(first as never, second as never, kind as never) as Class),
  );
}
