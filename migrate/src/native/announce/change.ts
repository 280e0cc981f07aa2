import type ts from 'typescript';

/** One way in which a field, a class or a parameter is now treated otherwise. */
export interface Announcement {
  readonly cause: string;
  readonly node: ts.Node;
  /** Such as `CreateUser.email`. */
  readonly label: string;
  /** What becomes of the example. Under `changes` it passed and passes, and the handler gets another value. */
  readonly effect: 'refuses' | 'accepts' | 'changes';
  readonly example: string;
  /** What the handler gets now, and what it got. */
  readonly values?: readonly [now: string, before: string] | undefined;
  /** False where it depends on code that only the application can run. */
  readonly isSure: boolean;
}

// The causes that more than one kind of search can find.
export const AS_TEXT =
  'In a query, a route parameter or a form, text is read as the type of its field, and blank text may count as missing';
export const CONVERSION = '@Type and implicit conversion read only what plainly spells the type';
export const ENUM_NAMES = 'isEnum() refuses the names of a numeric enum';
export const NO_SKIPS =
  'The option partial stands for the skip options. It skips no null, and it skips isDefined() too';

/** An object that passes the rules of its class, whatever they are. */
export const VALID = Object.freeze({});

/** A value as JSON, with the characters that cannot be seen spelt out. */
export function shown(value: unknown): string {
  if (value === undefined) return 'missing';
  if (value === VALID) return '{…}';
  if (Array.isArray(value)) return `[${value.map(shown).join(', ')}]`;
  if (value instanceof Date) return `Date(${value.toJSON()})`;
  if (typeof value === 'number') return String(value);
  const characters = typeof value === 'string' ? [...value] : [];
  if (characters.length > 48)
    return `${shown(`${characters.slice(0, 24).join('')}…`)} (${characters.length} code points)`;
  return JSON.stringify(value).replace(
    /[\p{Cf}\u00a0\u2011`]/gu,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

type Found = [applies: unknown, cause: string, effect: Announcement['effect'], example: string];

/** Announces those that apply, as what may happen. */
export const unsure = (node: ts.Node, label: string, all: readonly Found[]): Announcement[] =>
  all.flatMap(([applies, cause, effect, example]) =>
    applies ? { node, label, cause, effect, example, isSure: false } : [],
  );
