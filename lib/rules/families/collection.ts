import type { Message } from '../../errors/messages';
import { demand } from '../../errors/mistake';
import { isAbsent, isObject, isPlainObject, isSet, sizeOf, type Dictionary } from '../../support/objects';
import { demandCount, isPrimitive, listOf } from '../core/arguments';
import { contentKeys } from '../core/content-key';
import { check, ruleFactory } from '../core/create';
import type { Implying } from '../core/proof';
import type { MessageOr, UnknownContext } from '../core/rule';
import { ARRAY, DICT, MAP, SET } from '../core/value-types';
import { refusePromise } from '../core/verdict';

type Sequence = readonly unknown[] | ReadonlySet<unknown>;
type Collection = Sequence | ReadonlyMap<unknown, unknown> | Readonly<Dictionary>;

// Up to here, comparing every pair costs less than building keys.
const SHORT_LIST = 16;

/** For an array, Set, Map or plain object. */
export const minItems = /* @__PURE__ */ ruleFactory(
  'minItems',
  (min: number, message?: MessageOr): Implying<Collection, unknown[]> => {
    demandCount(min, 'the number of items');
    const test = (items: unknown): boolean => sizeOf(items) >= min;
    const template = 'Must have {min} or more items';
    const jsonSchema = { minItems: min, minProperties: min };
    return check(
      { code: 'min_items', params: { min }, template, types: [ARRAY, SET, MAP, DICT], test, jsonSchema },
      message,
    );
  },
);

/** For an array, Set, Map or plain object. */
export const maxItems = /* @__PURE__ */ ruleFactory(
  'maxItems',
  (max: number, message?: MessageOr): Implying<Collection, unknown[]> => {
    demandCount(max, 'the number of items');
    const test = (items: unknown): boolean => sizeOf(items) <= max;
    const template = 'Must have {max} or fewer items';
    const jsonSchema = { maxItems: max, maxProperties: max };
    return check(
      { code: 'max_items', params: { max }, template, types: [ARRAY, SET, MAP, DICT], test, jsonSchema },
      message,
    );
  },
);

/** An array or Set that holds every one of these primitive values. To keep values out, use `each(isNotIn(values))`. */
export const containsItems = /* @__PURE__ */ ruleFactory(
  'containsItems',
  (list: Sequence, message?: MessageOr): Implying<Sequence, unknown[]> => {
    const values = listOf(list, isPrimitive, 'primitive values');
    const test = (items: Sequence): boolean =>
      values.every((value) => (isSet(items) ? items.has(value) : (items as unknown[]).includes(value)));
    const template = 'Must include: {values}';
    const jsonSchema = { minItems: values.length };
    return check(
      { code: 'contains_items', params: { values }, template, types: [ARRAY, SET], test, jsonSchema },
      message,
    );
  },
);

function areDistinct(items: Sequence): boolean {
  if (Array.isArray(items) && items.length <= SHORT_LIST && !items.some(isObject)) {
    for (let index = 1; index < items.length; index++) if (items.includes(items[index - 1], index)) return false;
    return true;
  }
  const keyOf = contentKeys();
  const seen = new Set<string>();
  for (const item of items) if (seen.size === seen.add(keyOf(item)).size) return false;
  return true;
}

function distinctBy(key: unknown): (items: Sequence) => boolean {
  demand(typeof key === 'string' || typeof key === 'function', 'the key must be a property name or a function');
  const read = (item: unknown): unknown => {
    if (typeof key === 'string') return isObject(item) ? item[key] : undefined;
    return isAbsent(item) ? undefined : refusePromise(key(item), 'the key of uniqueItems() must not be a promise');
  };
  return (items) => areDistinct(Array.from(items, read).filter((value) => !isAbsent(value)));
}

/**
 * No two elements of an array or Set have the same content. A lone string is the key, unless it has a space: then
 * it is the message.
 *
 * @param key The property to compare, or a function that gives it. Elements for which it is absent are not compared.
 * Put the rule after `each`, so that a function sees only valid elements.
 */
export const uniqueItems = /* @__PURE__ */ ruleFactory(
  'uniqueItems',
  <Item = UnknownContext[string]>(
    key?: string | ((item: Item) => unknown) | { readonly message?: Message },
    message?: MessageOr,
  ): Implying<Sequence, unknown[]> => {
    const isSentence = typeof key === 'string' && message === undefined && /\s/.test(key);
    const keyless = key === undefined || isPlainObject(key) || isSentence;
    return check<Sequence>(
      {
        code: 'unique_items',
        template: 'Must not contain duplicates',
        types: [ARRAY, SET],
        walksContent: true,
        runsUserCode: typeof key === 'function',
        test: keyless ? areDistinct : distinctBy(key),
        jsonSchema: keyless ? { uniqueItems: true } : undefined,
      },
      keyless ? (message ?? (key as MessageOr | undefined)) : message,
    );
  },
);
