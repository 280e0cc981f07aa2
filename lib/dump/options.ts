import { located } from '../errors/mistake';
import { demandOptions, FLAG, FUNCTION } from '../errors/expectations';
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
   * Writes what `parse` reads back: by alias, with secrets revealed, nothing computed, and the keys that
   * `extra: 'allow'` kept.
   */
  readonly roundTrip?: boolean | undefined;
  /**
   * Writes only the fields of this class, from any object, such as an entity. Nothing is validated, and a `@Computed`
   * getter runs with that object as `this`.
   *
   * The class decides what is written at every depth where it names a class, as `nested` does. A field that names none,
   * such as an array without `each(nested(…))`, is written whole.
   *
   * A field whose rules name a class never writes an unexpected object whole: that is a `TypeError` which names the
   * path. Primitives, Dates, ids whose `toJSON` gives a primitive, and what a `serialize` or a parse's `transform` has
   * made, are not held to the class.
   */
  readonly as?: Class | undefined;
}

const PATHS = [
  'a list of dotted paths',
  (value: unknown) => Array.isArray(value) && value.every((path) => typeof path === 'string'),
] as const;

const EXPECTED: Parameters<typeof demandOptions>[1] = {
  include: PATHS,
  exclude: PATHS,
  byAlias: FLAG,
  excludeNull: FLAG,
  excludeDefaults: FLAG,
  excludeUnset: FLAG,
  mode: ["'object' or 'json'", (value) => value === 'object' || value === 'json'],
  revealSecrets: FLAG,
  roundTrip: FLAG,
  as: FUNCTION,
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
