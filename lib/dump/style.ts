import type { Pin } from '../rules/core/shape';
import type { Class, Dictionary } from '../support/objects';
import type { Filter } from './filter';
import type { Trail } from './refusal';

/** The class that an object is written by, and for a member of a tagged union the tags that lead to it. */
export interface Declared {
  readonly model: Class;
  readonly pins?: readonly Pin[] | undefined;
  /** Other classes that the object may just as well be of, and that may keep a field of the same name secret, or for an audience. */
  readonly rivals?: readonly Class[];
}

export const hasSamePins = ({ pins = [] }: Declared, { pins: others = [] }: Declared): boolean =>
  pins.length === others.length &&
  pins.every(({ key, value }, at) => key === others[at]!.key && value === others[at]!.value);

/** Writes the fields of one class, from any object. */
export type ClassWriter = (object: Dictionary, filter: Filter | undefined, trail: Trail, depth: number) => Dictionary;

/** The names of the fields and computed getters of a class that are to be left out. */
export type Omissions = (model: Class) => ReadonlySet<string> | undefined;

/** The options that change what is compiled. */
export interface Settings {
  readonly json: boolean;
  /** The call has `as`, so the declared class counts at every depth, and not an object's own. */
  readonly isProjection: boolean;
  readonly byAlias: boolean;
  readonly revealSecrets: boolean;
  readonly roundTrip: boolean;
  readonly excludeNull: boolean;
  readonly excludeDefaults: boolean;
  readonly excludeUnset: boolean;
  /** It writes a draft for `check` to judge, and no output. */
  readonly isDraft: boolean;
  readonly isGenerated: boolean;
  readonly omissions: Omissions | undefined;
}

/** Settings, with the way to what has been compiled for them. */
export interface Style extends Settings {
  readonly writerOf: (declared: Declared) => ClassWriter;
}

/** Caches by style and class, or another target. A style is dropped whenever a plan may be out of date. */
export function perStyle<T, Key extends object = Class>(
  compute: (style: Style, key: Key) => T,
): (style: Style, key: Key) => T {
  const caches = new WeakMap<Style, WeakMap<Key, T>>();
  return (style, key) => {
    let cache = caches.get(style);
    if (!cache) caches.set(style, (cache = new WeakMap()));
    let value = cache.get(key);
    if (value === undefined) cache.set(key, (value = compute(style, key)));
    return value;
  };
}
