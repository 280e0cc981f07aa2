import { demandValid, draftStyleOf } from './check/check';
import { filterOf, type Filter } from './filter';
import { styleOf } from './link';
import { demandDumpOptions, type DumpOptions } from './options';
import { reported } from './refusal';
import { listIn, targetOf, writeRoot } from './root';
import type { Omissions, Style } from './style';

export type { DumpOptions, Omissions };

const NO_OPTIONS: DumpOptions = {};

function writeChecked(
  value: unknown,
  options: DumpOptions,
  style: Style,
  filter: Filter | undefined,
  index?: number,
): unknown {
  const written = writeRoot(value, options, style, filter);
  if (options.check) {
    const draft = writeRoot(value, options, draftStyleOf(style, Object), filter);
    demandValid(draft, targetOf(value, options), options.check, index);
  }
  return written;
}

/**
 * `dump`, for the library's own use: it leaves out what `omissions` names for each class that it writes. The function
 * is asked once for a class, and what is compiled is kept with it, so give the same one every time.
 */
export function dumpOmitting(source: unknown, options: DumpOptions, omissions?: Omissions): unknown {
  if (options !== NO_OPTIONS) demandDumpOptions(options);
  const style = styleOf(options, omissions);
  const filter = filterOf(options.include, options.exclude);
  try {
    const list = listIn(source, options, style);
    return list
      ? list.map((each, index) => writeChecked(each, options, style, filter, index))
      : writeChecked(source, options, style, filter);
  } catch (error) {
    throw reported(error);
  }
}

/**
 * Gives the declared fields of an instance, or of each in a list, as plain data at every depth. `undefined` is left
 * out, and secrets are masked. A cycle is a `TypeError` that names the path, and so is an object where a scalar is
 * declared, unless its `toJSON` gives a scalar.
 *
 * A field's options `exclude`, `visibleTo` and `serialize` change what is written, and {@link Computed} adds a getter. See
 * {@link isSecret} for what is masked.
 *
 * A plain object in a field that allows a class is written by that class, unless a parse took it for something else, as
 * `anyOf(nested(…), isDict())` may. An object where the rules allow several classes goes by its tag, or else by its own
 * class. A plain one goes by the class that keeps most of its fields, among those whose required fields it has; a
 * `when` that is false, or a class that only a group gives, comes last.
 *
 * @example
 * ```ts
 * import { Secret, Validated, dump, isSecret, isString, parse } from 'classvalid';
 *
 * class Account {
 *   @Validated(isString()) name?: string;
 *   @Validated(isSecret()) token?: Secret;
 *   @Validated(isString(), { exclude: true }) note?: string;
 * }
 *
 * dump(parse(Account, { name: 'Ann', token: 'abc', note: 'Pays late' })); // => { name: 'Ann', token: '**********' }
 * dump({ name: 'Ann', passwordHash: 'x' }, { as: Account }); // => { name: 'Ann' }
 * ```
 *
 * @category Output
 */
export function dump(instances: readonly object[], options?: DumpOptions): Record<string, unknown>[];
export function dump(instance: object, options?: DumpOptions): Record<string, unknown>;
export function dump(source: object, options: DumpOptions = NO_OPTIONS): unknown {
  return dumpOmitting(source, options);
}

/**
 * Does what {@link dump} does, and gives JSON text. With `roundTrip`, {@link parseJson} reads that text in this release
 * and all later ones; docs/stored-format.md describes it.
 *
 * @example
 * ```ts
 * import { Validated, dumpJson, isBigInt, parse, parseJson } from 'classvalid';
 *
 * class Payment {
 *   @Validated(isBigInt(), { alias: 'amount_cents' }) amount?: bigint;
 * }
 *
 * const text = dumpJson(parse(Payment, { amount_cents: 1250 }), { roundTrip: true });
 * text; // => '{"amount_cents":"1250"}'
 * parseJson(Payment, text); // => { amount: 1250n }
 * ```
 *
 * @category Output
 */
export function dumpJson(instance: object, options?: Omit<DumpOptions, 'mode'>): string {
  return JSON.stringify(dumpOmitting(instance, { ...options, mode: 'json' }));
}
