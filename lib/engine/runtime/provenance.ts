import { isAbsent, type Dictionary } from '../../support/objects';
import { shared } from '../../support/shared';
import { newStamp } from '../../support/stamp';
import type { FieldNode } from './nodes';

// What a parse did, where its result does not show that. Few classes need any of these records.

/** A field's value, with the user's functions that made it. Running one of them again would hash a hash. */
export interface Conversion {
  readonly name: string;
  readonly value: unknown;
  readonly converters: readonly unknown[];
  /** See `FieldNode.contentsOf`. */
  readonly contents: ReadonlySet<unknown> | undefined;
}

export const conversions = /* @__PURE__ */ shared('converted', /* @__PURE__ */ newStamp<readonly Conversion[]>());

/** What a parse did to the value that `source` holds under `key`. It is forgotten once another value is put there. */
export function conversionOf(source: object, key: string): Conversion | undefined {
  const conversion = conversions.get(source)?.find(({ name }) => name === key);
  return !isAbsent(conversion?.value) && conversion.value === (source as Dictionary)[key] ? conversion : undefined;
}

/** Gives `copy` what is known of the fields of `original`, and returns it. */
export function withConversionsOf<T extends object>(original: object, copy: T): T {
  const given = conversions.get(original);
  if (given) conversions.set(copy, given);
  return copy;
}

/** What is known of these fields of `original` replaces what was known of them in `copy`. */
export function replaceConversions(original: object, copy: object, names: readonly string[]): void {
  const isNamed = ({ name }: Conversion): boolean => names.includes(name);
  const kept = conversions.get(copy)?.filter((conversion) => !isNamed(conversion));
  const given = conversions.get(original)?.filter(isNamed);
  if (kept || given) conversions.set(copy, [...(kept ?? []), ...(given ?? [])]);
}

/** Whether `source` holds, under `key`, what a parse has made with all of the field's converters. */
export function isConverted(source: Dictionary, key: string, { converters }: FieldNode): boolean {
  const done = converters.length > 0 && conversionOf(source, key)?.converters;
  return !!done && converters.every((converter) => done.includes(converter));
}

/** For an instance that a tagged union built: the key of a tag that its class does not declare. */
export const undeclaredTags = /* @__PURE__ */ shared('tags', /* @__PURE__ */ newStamp<string>());

/** Whether a parse has left this value in the field, where `dump` would mask or refuse that of an entity. */
export const isLeftBare = (instance: object, name: string, text: unknown): boolean =>
  !!conversions.get(instance)?.some((conversion) => conversion.name === name && conversion.contents?.has(text));
