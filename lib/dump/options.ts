import type { Target } from '../calls/parse';
import type { CallOptions } from '../engine';
import { located } from '../errors/mistake';
import { demandOptions, FLAG } from '../errors/expectations';
import { isPlainObject, type Class, type Dictionary } from '../support/objects';

/**
 * The options of {@link dump} and {@link dumpJson}.
 *
 * @category Output
 */
export interface DumpOptions {
  /**
   * Writes only these dotted paths of field names, not aliases. An index may be given, be `*` or be left out:
   * `items.0.price`, `items.*.price` or `items.price`. A path that matches nothing has no effect.
   */
  readonly include?: readonly string[] | undefined;
  /** Leaves out these dotted paths, which are written as for `include`. */
  readonly exclude?: readonly string[] | undefined;
  /** Who the output is for. A field with `visibleTo` is written only if this names one of its audiences. */
  readonly audience?: readonly string[] | undefined;
  /**
   * Checks what is written by the rules of its class, and throws an {@link OutputError} if it breaks one. In place of
   * `true`, give the `meta` or `container` that your own rules need.
   *
   * - Values are checked before they are masked, encoded or given to `serialize`, as {@link validate} would check them.
   *   A value that is written as the declared type passes for it: an ObjectId for a string, or an array for a Set.
   * - A field that is left out by `exclude`, `include` or `visibleTo` is not checked, and nor is a rule or a model
   *   validator that relies on it.
   * - Async rules are skipped. A getter is read twice.
   */
  readonly check?: boolean | Pick<CallOptions, 'meta' | 'container'> | undefined;
  /** Writes each field under its preferred input key. */
  readonly byAlias?: boolean | undefined;
  /** Leaves out fields that are `null`. */
  readonly excludeNull?: boolean | undefined;
  /**
   * Leaves out fields that equal their default. It keeps a Date from an initialiser or a function, and a primitive from
   * a `default` function, since those usually differ each time. So write a default that reads the clock as
   * `{ default: () => Date.now() }`.
   */
  readonly excludeDefaults?: boolean | undefined;
  /**
   * Writes only the fields that input or an assignment has set. It needs a {@link ValidatedModel}, and does not see a
   * change inside a default, such as a `push`.
   */
  readonly excludeUnset?: boolean | undefined;
  /** `'json'` writes Dates, bigints, Sets, Maps and bytes in their JSON form. By default they keep their type. */
  readonly mode?: 'object' | 'json' | undefined;
  /** Writes what each secret holds, in place of the mask. */
  readonly revealSecrets?: boolean | undefined;
  /**
   * Writes what `parse` reads back: by alias, with secrets revealed, nothing computed, the fields of every audience,
   * and the keys that `extra: 'allow'` kept.
   */
  readonly roundTrip?: boolean | undefined;
  /**
   * Writes only the fields of this class, from any object, such as an entity. Nothing is validated without `check`, and
   * a `@Computed` getter runs with that object as `this`.
   *
   * It may be any other target of {@link parse} too, such as a union or `recordOf(nested(() => View))`. Each value in a
   * list is written by the target, unless that describes a list itself.
   *
   * The class decides what is written at every depth where it names a class, as `nested` does. A field that names none,
   * such as an array without `each(nested(…))`, is written whole.
   *
   * A field whose rules name a class never writes an unexpected object whole: that is a `TypeError` which names the
   * path. Primitives, Dates, ids whose `toJSON` gives a primitive, and what a `serialize` or a parse's `transform` has
   * made, are not held to the class.
   */
  readonly as?: Class | Target | undefined;
}

const isTextList = (value: unknown): boolean => Array.isArray(value) && value.every((text) => typeof text === 'string');

const isCheckOptions = (value: unknown): boolean =>
  isPlainObject(value) && Object.keys(value).every((name) => name === 'meta' || name === 'container');

const PATHS = ['a list of dotted paths', isTextList] as const;

const EXPECTED: Parameters<typeof demandOptions>[1] = {
  include: PATHS,
  exclude: PATHS,
  audience: ['a list of names', isTextList],
  check: ['true, false or { meta, container }', (value) => typeof value === 'boolean' || isCheckOptions(value)],
  byAlias: FLAG,
  excludeNull: FLAG,
  excludeDefaults: FLAG,
  excludeUnset: FLAG,
  mode: ["'object' or 'json'", (value) => value === 'object' || value === 'json'],
  revealSecrets: FLAG,
  roundTrip: FLAG,
  as: ['a class, a rule or a list of rules', (value) => typeof value === 'function' || Array.isArray(value)],
};

function looksRight(options: Dictionary): boolean {
  for (const name in options) {
    const test = EXPECTED[name]?.[1];
    if (!test || (options[name] !== undefined && !test(options[name]))) return false;
  }
  return true;
}

export function demandDumpOptions(options: DumpOptions): void {
  // The full check, which words the mistake, takes longer than the dump of a small object.
  if (!isPlainObject(options) || !looksRight(options)) located('dump()', () => demandOptions(options, EXPECTED));
}
