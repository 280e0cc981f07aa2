import type { JsonSchema } from '../core/json-schema';

/** `undefined` if the source is no valid pattern under these flags. */
export function compile(source: string, flags?: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

/** A pattern that matches just this text, with or without the `u` flag. */
export const literal = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

const UNICODE_SYNTAX = /\\[pu]\{|\\ud[89a-f]|[\ud800-\udfff]/i;
const WILDCARD = /(\.|\\.|\[(?:\\.|[^\\\]])*\])([*+]?)/g;

/** Whether the `u` flag would change what passes, as it does for `^.{2}$` and one emoji. */
const dependsOnUnits = (source: string): boolean =>
  UNICODE_SYNTAX.test(source) ||
  [...source.matchAll(WILDCARD)].some(
    ([, atom, repeat]) => compile(atom!)?.test('\ud83d') && !(repeat && compile(atom!, 'u')?.test('\u{1f600}')),
  );

/** JSON Schema reads a pattern with the `u` flag and no other, so only one that means the same there is given. */
export function patternSchema({ source, flags, unicode }: RegExp): JsonSchema | undefined {
  const portable = !/[imsv]/.test(flags) && (unicode || (compile(source, 'u') && !dependsOnUnits(source)));
  return portable ? { pattern: source } : undefined;
}
