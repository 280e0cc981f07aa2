import type { CallOptions } from '../../engine';
import { planOf } from '../../plan/plan';
import { isClassTarget } from '../../plan/target';
import type { Class } from '../../support/objects';
import { ValidatedModel } from '../validated/validated-model';
import { deriveClass } from './derived-class';
import { intersectedParts, partialParts, pickedParts, requiredParts } from './derived-parts';

export { sourcesOf } from './sources';

type MethodName<T> = {
  [Key in keyof T]-?: unknown extends T[Key] ? never : T[Key] extends (...args: never[]) => unknown ? Key : never;
}[keyof T];

type Derived<Source, Instance> = Source extends ValidatedModel
  ? Omit<typeof ValidatedModel, 'prototype'> & (new (data?: unknown, options?: CallOptions) => Instance)
  : new () => Instance;

type Intersection<Sources> = Sources extends readonly [Class<infer First>, ...infer Rest]
  ? First & Intersection<Rest>
  : unknown;

function demandClass(source: unknown, call: string): void {
  if (isClassTarget(source) && source.prototype) return;
  const hint = source === undefined ? '; look for a circular import' : '';
  throw new TypeError(`${call}() takes a class, but got ${typeof source}${hint}`);
}

/**
 * Makes a class in which every field may be left out and has no default, as a PATCH needs. A parsed partial holds only
 * the keys that were sent, and `null` still fails `isRequired()`.
 *
 * - A nested class stays whole.
 * - A rule that names a sent field still runs, so a password cannot come without its confirmation. For model
 *   validators, see {@link ModelValidatorOptions.fields}.
 * - A subclass can require a field again, as with `decorate(UpdateUser, { id: isRequired() })`. The field keeps its
 *   other rules, and the source's default does not stand in for it. A field that the subclass adds has no key either,
 *   unless it was sent or has a default.
 * - `dump` writes no `@Computed` getter of a partial.
 * - Do not count on a side effect of the source's constructor. A partial that would keep nothing of its work may skip
 *   it.
 *
 * **Every derived class** keeps its source's rules, options, config, defaults, methods and getters. It is no subclass
 * of the source, and has none of its statics. One that is derived from a {@link ValidatedModel} is a `ValidatedModel`.
 * Its name tells how it was made, as `PartialUser` does. Nest's functions of the same names lose the rules; for a
 * GraphQL type, use those of `classvalid/graphql`.
 *
 * class-transformer's `instanceToPlain`, and so Nest's `ClassSerializerInterceptor`, goes by the source's `@Exclude`,
 * `@Expose`, `@Transform` and `@Type`, but writes no exposed getter. A bundle that holds class-transformer hides where
 * that keeps them. There it takes the derived class for a subclass of its first source, so repeat
 * `@Exclude()` on a class, and the decorators of an intersection's second source, or write responses with {@link dump}.
 *
 * @example
 * ```ts
 * import { PartialType, Validated, isIn, isRequired, minLength, parse } from 'classvalid';
 *
 * class User {
 *   @Validated(isRequired(), minLength(2)) name!: string;
 *   @Validated(isIn(['admin', 'user'])) role: string = 'user';
 * }
 *
 * class UpdateUser extends PartialType(User) {}
 *
 * parse(UpdateUser, { name: 'Bo' }); // => { name: 'Bo' }
 * parse(UpdateUser, { name: null }); // throws name: This field is required
 * ```
 *
 * @category Derived classes
 */
export function PartialType<T extends object>(source: Class<T>): Derived<T, Partial<T> & Pick<T, MethodName<T>>> {
  demandClass(source, 'PartialType');
  return deriveClass({ name: `Partial${source.name}`, sources: [source], combine: ([plan]) => partialParts(plan!) });
}

/**
 * Makes a class in which every field must have a value, from the input or from its default. It undoes a partial, whose
 * source's defaults then apply again.
 *
 * A missing value fails with `required`, and so does `null` unless the chain holds `nullable()`. `''` and `[]` pass
 * wherever they passed before. The class is named like `RequiredUser`. {@link PartialType} says what every derived
 * class keeps.
 *
 * @example
 * ```ts
 * import { RequiredType, Validated, isString, parse } from 'classvalid';
 *
 * class Draft {
 *   @Validated(isString()) title?: string;
 * }
 *
 * class Published extends RequiredType(Draft) {}
 *
 * parse(Published, {}); // throws title: This field is required
 * ```
 *
 * @category Derived classes
 */
export function RequiredType<T extends object>(source: Class<T>): Derived<T, Required<T>> {
  demandClass(source, 'RequiredType');
  return deriveClass({ name: `Required${source.name}`, sources: [source], combine: ([plan]) => requiredParts(plan!) });
}

function select(kind: 'Pick' | 'Omit', source: Class, keys: readonly string[]): never {
  demandClass(source, `${kind}Type`);
  if (!Array.isArray(keys)) throw new TypeError(`${kind}Type() takes a class and a list of its fields`);
  const isField = (name: string): boolean => planOf(source).fields.some((field) => field.name === name);
  for (const key of keys) {
    if (!isField(key) && (!(key in source.prototype) || key in Object.prototype)) {
      throw new TypeError(`${kind}Type(): ${source.name} has no declared field "${String(key)}"`);
    }
  }
  const listed = new Set<string>(keys);
  const keeps = (name: string): boolean => listed.has(name) === (kind === 'Pick');
  const suffix = [...listed].map((key) => key.charAt(0).toUpperCase() + key.slice(1)).join('');
  return deriveClass({
    name: `${kind}${source.name}${suffix}`,
    sources: [source],
    leavesOut: (name) => !keeps(name) && isField(name),
    combine: ([plan]) => pickedParts(plan!, keeps),
  });
}

/**
 * Makes a class with only these fields of its source.
 *
 * - A key that is no declared field, getter or method is a `TypeError`.
 * - `dump` writes a `@Computed` getter only if it is listed too.
 * - A rule that names only fields that are gone, such as `sameAs('password')` without `password`, does not run. One
 *   that has a field left, such as `atLeastOneOf(['email', 'phone'])`, sees the others as absent, as functions of the
 *   context do.
 * - A model validator is dropped if a field that it relies on is gone. See {@link ModelValidatorOptions.fields}.
 *
 * The class is named like `PickUserIdName`. {@link PartialType} says what every derived class keeps.
 *
 * @example
 * ```ts
 * import { PickType, Validated, isEmail, isRequired, isString, parse } from 'classvalid';
 *
 * class User {
 *   @Validated(isRequired(), isEmail()) email!: string;
 *   @Validated(isRequired(), isString()) name!: string;
 * }
 *
 * class Invite extends PickType(User, ['email']) {}
 *
 * parse(Invite, { email: 'ann@example.com' }); // => { email: 'ann@example.com' }
 * ```
 *
 * @category Derived classes
 */
export function PickType<T extends object, const Key extends keyof T & string>(
  source: Class<T>,
  keys: readonly Key[],
): Derived<T, Pick<T, Key | MethodName<T>>> {
  return select('Pick', source, keys);
}

/**
 * Makes a class with all but these fields and `@Computed` getters of its source.
 *
 * Rules and model validators that name a field that is gone are treated as in {@link PickType}. The class is named like
 * `OmitUserId`. {@link PartialType} says what every derived class keeps.
 *
 * @example
 * ```ts
 * import { OmitType, Validated, isInteger, isRequired, isString, parse } from 'classvalid';
 *
 * class User {
 *   @Validated(isRequired(), isInteger()) id!: number;
 *   @Validated(isRequired(), isString()) name!: string;
 * }
 *
 * class CreateUser extends OmitType(User, ['id']) {}
 *
 * parse(CreateUser, { name: 'Ann' }); // => { name: 'Ann' }
 * parse(CreateUser, { id: 1, name: 'Ann' }); // throws id: Unknown field
 * ```
 *
 * @category Derived classes
 */
export function OmitType<T extends object, const Key extends keyof T & string>(
  source: Class<T>,
  keys: readonly Key[],
): Derived<T, Omit<T, Key>> {
  return select('Omit', source, keys);
}

/**
 * Makes a class with the fields of two or more classes. A field that is in several must pass the rules of each.
 *
 * - A field's structure rules, such as `each`, all apply. Of two that no value could pass, and of two `transform`s, the
 *   last source's does, with a warning.
 * - Each field is trimmed, coerced and aliased as in its own source, and all model validators run. For other options,
 *   config, defaults and methods, the last source wins.
 * - Only one source's `#private` members work: those of the first `ValidatedModel`, or else of the first source.
 *
 * The class is named like `UserAndPage`. {@link PartialType} says what every derived class keeps.
 *
 * @example
 * ```ts
 * import { IntersectionType, Validated, isInteger, isString, parse } from 'classvalid';
 *
 * class Filter {
 *   @Validated(isString()) text?: string;
 * }
 *
 * class Paging {
 *   @Validated(isInteger()) page: number = 1;
 * }
 *
 * class Search extends IntersectionType(Filter, Paging) {}
 *
 * parse(Search, { text: 'tea' }); // => { text: 'tea', page: 1 }
 * ```
 *
 * @category Derived classes
 */
export function IntersectionType<const Sources extends readonly [Class, Class, ...Class[]]>(
  ...sources: Sources
): Derived<Intersection<Sources>, Intersection<Sources>> {
  if (sources.length < 2) throw new TypeError('IntersectionType() takes two or more classes');
  for (const source of sources) demandClass(source, 'IntersectionType');
  return deriveClass({ name: sources.map(({ name }) => name).join('And'), sources, combine: intersectedParts });
}
