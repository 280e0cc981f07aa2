import type { Message } from '../../errors/messages';
import { isPlainObject, isSet, sizeOf, type Dictionary } from '../../support/objects';
import { demandCount, isPrimitive, listOf } from '../core/arguments';
import { WALKS_CONTENT } from '../core/content-limits';
import { check, ruleFactory } from '../core/create';
import type { Implying } from '../core/proof';
import type { MessageOr, UnknownContext } from '../core/rule';
import { ARRAY, DICT, MAP, SET } from '../core/value-types';
import { distinctness, NO_DUPLICATES } from './duplicates';

// An exported alias would show in the declarations of a user's library, which could not name it.
type Sequence = readonly unknown[] | ReadonlySet<unknown>;
type Collection = Sequence | ReadonlyMap<unknown, unknown> | Readonly<Dictionary>;

/**
 * Requires at least `min` elements in an array or Set, or keys in a Map or plain object. For text, use
 * {@link minLength}.
 *
 * It implies an array, unless another rule or `emitDecoratorMetadata` gives the type.
 *
 * An issue has the code `min_items`, the param `min` and the default message `Must have {min} or more items`.
 *
 * @example
 * ```ts
 * import { minItems } from 'classvalid';
 *
 * minItems(2)(['a', 'b']); // => true
 * minItems(2)({ a: 1 }); // => false
 * ```
 *
 * @category Collection rules
 */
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

/**
 * Requires at most `max` elements in an array or Set, or keys in a Map or plain object. For text, use
 * {@link maxLength}.
 *
 * Put it before {@link each}, so that the elements of a list that is too long are not checked. It implies an array,
 * unless another rule or `emitDecoratorMetadata` gives the type.
 *
 * An issue has the code `max_items`, the param `max` and the default message `Must have {max} or fewer items`.
 *
 * @example
 * ```ts
 * import { each, isString, maxItems, parse } from 'classvalid';
 *
 * const tags = [maxItems(2), each(isString())];
 *
 * parse(tags, ['a', 'b']); // => ['a', 'b']
 * parse(tags, ['a', 'b', 'c']); // throws Must have 2 or fewer items
 * ```
 *
 * @category Collection rules
 */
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

/**
 * Requires an array or Set that holds every one of these primitive values. To keep values out, use
 * `each(isNotIn(values))`.
 *
 * It implies an array, unless another rule or `emitDecoratorMetadata` gives the type.
 *
 * An issue has the code `contains_items`, the param `values` and the default message `Must include: {values}`.
 *
 * @example
 * ```ts
 * import { containsItems } from 'classvalid';
 *
 * containsItems(['read'])(['read', 'write']); // => true
 * containsItems(['read'])(['write']); // => false
 * ```
 *
 * @category Collection rules
 */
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

/**
 * Requires an array or Set in which no two elements have the same content, or the same `key`.
 *
 * - Objects compare by content, in any order of their keys.
 * - An instance is compared by its properties and declared fields, accessors included. One with no decorators and with
 *   private state, such as a decimal, goes by its `toJSON` or `toString`. Without either, it equals only itself.
 * - A lone string is the key, unless it has a space in it: then it is the message.
 *
 * It implies an array, unless another rule or `emitDecoratorMetadata` gives the type.
 *
 * An issue has the code `unique_items` and the default message `Must not contain duplicates`. Its param `duplicates`
 * has the indexes of each value that repeats, such as `[[0, 2]]`, for the first 100 repeats.
 *
 * @param key The property to compare, or a function that gives it. Elements for which it is absent are not compared.
 * Put the rule after {@link each}, so that a function sees only valid elements.
 *
 * @example
 * ```ts
 * import { uniqueItems } from 'classvalid';
 *
 * uniqueItems()(['a', 'b']); // => true
 * uniqueItems()([{ id: 1 }, { id: 1 }]); // => false
 * uniqueItems('sku')([
 *   { sku: 'A1', size: 'S' },
 *   { sku: 'A1', size: 'M' },
 * ]); // => false
 * uniqueItems((tag: string) => tag.toLowerCase())(['News', 'news']); // => false
 * ```
 *
 * @category Collection rules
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
        template: NO_DUPLICATES,
        types: [ARRAY, SET],
        ...WALKS_CONTENT,
        runsUserCode: typeof key === 'function',
        ...distinctness(keyless ? undefined : key),
        jsonSchema: keyless ? { uniqueItems: true } : undefined,
      },
      keyless ? (message ?? (key as MessageOr | undefined)) : message,
    );
  },
);
