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

/** For a patch: every field may be left out, and has no default. `null` still fails `isRequired()`. */
export function PartialType<T extends object>(source: Class<T>): Derived<T, Partial<T> & Pick<T, MethodName<T>>> {
  demandClass(source, 'PartialType');
  return deriveClass({ name: `Partial${source.name}`, sources: [source], combine: ([plan]) => partialParts(plan!) });
}

/** Every field must have a value, from the input or its default. `''` and `[]` pass where they did. */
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

/** Only these fields. `dump` writes a `@Computed` getter only if it is listed too. */
export function PickType<T extends object, const Key extends keyof T & string>(
  source: Class<T>,
  keys: readonly Key[],
): Derived<T, Pick<T, Key | MethodName<T>>> {
  return select('Pick', source, keys);
}

/** All but these fields and `@Computed` getters. */
export function OmitType<T extends object, const Key extends keyof T & string>(
  source: Class<T>,
  keys: readonly Key[],
): Derived<T, Omit<T, Key>> {
  return select('Omit', source, keys);
}

/** The fields of all these classes. One that is in several must pass the rules of each. */
export function IntersectionType<const Sources extends readonly [Class, Class, ...Class[]]>(
  ...sources: Sources
): Derived<Intersection<Sources>, Intersection<Sources>> {
  if (sources.length < 2) throw new TypeError('IntersectionType() takes two or more classes');
  for (const source of sources) demandClass(source, 'IntersectionType');
  return deriveClass({ name: sources.map(({ name }) => name).join('And'), sources, combine: intersectedParts });
}
