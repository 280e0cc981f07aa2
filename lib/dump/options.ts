import { located } from '../errors/mistake';
import { demandOptions, FLAG, FUNCTION } from '../metadata/options';
import { isPlainObject, type Class, type Dictionary } from '../support/objects';

export interface DumpOptions {
  /** Writes only these dotted paths of field names. An index may be left out, or be `*`. */
  readonly include?: readonly string[] | undefined;
  readonly exclude?: readonly string[] | undefined;
  /** Writes each field under its preferred input key. */
  readonly byAlias?: boolean | undefined;
  readonly excludeNull?: boolean | undefined;
  readonly excludeDefaults?: boolean | undefined;
  /** Writes only the fields that input or an assignment has set. For a `ValidatedModel`. */
  readonly excludeUnset?: boolean | undefined;
  /** `'json'` writes Dates, bigints, Sets, Maps and bytes in their JSON form. */
  readonly mode?: 'object' | 'json' | undefined;
  readonly revealSecrets?: boolean | undefined;
  /** Writes what `parse` reads back: by alias, with secrets revealed, and nothing computed. */
  readonly roundTrip?: boolean | undefined;
  /** Writes only the fields of this class, from any object. */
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
