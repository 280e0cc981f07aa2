import { hooksOf } from '../metadata/hooks';
import { planTarget } from '../plan/target';
import { classOf, isObject, isPlainObject, type Class, type Dictionary } from '../support/objects';
import { filterOf, type Filter } from './filter';
import { styleOf } from './link';
import { demandDumpOptions, type DumpOptions } from './options';
import { placeOf } from './places/field-places';
import type { Place } from './places/place';
import { reported } from './refusal';
import { perStyle, type Omissions, type Style } from './style';
import { isOrmCollection, loadedItems } from './write/orm-values';
import { writeValue } from './write/write-value';

export type { DumpOptions, Omissions };

const NO_OPTIONS: DumpOptions = {};

const rootPlaceOf = /* @__PURE__ */ perStyle((style, model) => placeOf([planTarget(model)], '', style));

/** Most calls are like the one before, which spares them two look-ups. */
let last: { readonly model: Class; readonly place: Place } | undefined;

function rootPlace(instance: unknown, { as, excludeUnset }: DumpOptions, style: Style): Place {
  const own = isObject(instance) && !isPlainObject(instance) ? classOf(instance) : undefined;
  const model = as ?? own;
  if (!model || !isObject(instance) || Array.isArray(instance)) {
    throw new TypeError('dump() takes an instance of a model, or any object with { as: Class }');
  }
  last = { model, place: rootPlaceOf(style, model) };
  if (excludeUnset && !(own && hooksOf(own))) {
    throw new TypeError(`dump(): excludeUnset needs a ValidatedModel, and ${own?.name ?? 'a plain object'} is none`);
  }
  return last.place;
}

function writeRoot(instance: unknown, options: DumpOptions, style: Style, filter: Filter | undefined): unknown {
  const trail = { ancestors: undefined };
  const type = isObject(instance) && instance.constructor;
  const isLikeLast = last?.place.style === style && last.model === (options.as ?? type);
  const known = isLikeLast && !options.excludeUnset && last!.place.known.find(type, undefined);
  if (known) return known(instance as Dictionary, filter, trail, 0);
  return writeValue(instance, rootPlace(instance, options, style), undefined, filter, trail, 0);
}

/**
 * `dump`, for the library's own use: it leaves out what `omissions` names for each class that it writes. The function
 * is asked once for a class, and what is compiled is kept with it, so give the same one every time.
 */
export function dumpOmitting(source: object, options: DumpOptions, omissions?: Omissions): unknown {
  if (options !== NO_OPTIONS) demandDumpOptions(options);
  const style = styleOf(options, omissions);
  const filter = filterOf(options.include, options.exclude);
  try {
    const isRelation = options.as && isObject(source) && isOrmCollection(source);
    const list = isRelation ? loadedItems(source) : Array.isArray(source) ? source : undefined;
    return list
      ? list.map((each) => writeRoot(each, options, style, filter))
      : writeRoot(source, options, style, filter);
  } catch (error) {
    throw reported(error);
  }
}

/**
 * Gives the declared fields of an instance, or of each in a list, as plain data at every depth. `undefined` is left
 * out, and secrets are masked. A cycle is a `TypeError` that names the path.
 *
 * A field's options `exclude` and `serialize` change what is written, and {@link Computed} adds a getter. See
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
  return JSON.stringify(dump(instance, { ...options, mode: 'json' }));
}
