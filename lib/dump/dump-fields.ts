import { undeclaredTags } from '../engine';
import { hooksOf } from '../metadata/hooks';
import type { FieldOptions } from '../metadata/options';
import type { ChainPlan } from '../plan/chain-plan';
import { initialValueOf } from '../plan/field-plan';
import { blankOf, planOf, type FieldPlan, type Plan } from '../plan/plan';
import { sameContent } from '../rules/core/content-key';
import {
  classOf,
  findDescriptor,
  isAnyDate,
  isObject,
  isPlainObject,
  readKey,
  type Class,
  type Dictionary,
} from '../support/objects';
import type { DumpOptions } from './dump';
import { storedChain, type Declared } from './dump-shapes';

// Which keys `dump` writes for an object of a model, and with what.

export interface Entry {
  /** As `include` and `exclude` name it. */
  readonly name: string;
  /** As it is written. */
  readonly key: string;
  /** Called only if the entry is wanted, since it may run a getter. */
  readonly read: () => unknown;
  readonly chain?: ChainPlan | undefined;
  readonly serialize?: FieldOptions['serialize'];
}

/** Whether `parse` would give this value if the key were missing. */
function isDefault(value: unknown, field: FieldPlan, model: Class): boolean {
  if (field.partial) return false;
  const option = field.options.default;
  if (option !== undefined && typeof option !== 'function') return sameContent(value, option);
  // A Date made for each instance, or a primitive that takes a function to make, would be another on the way back in.
  if (isAnyDate(value) || (option && !isObject(value))) return false;
  return sameContent(value, option ? option() : initialValueOf(field, model));
}

function isReadOnly({ name }: FieldPlan, model: Class): boolean {
  const descriptor = findDescriptor(model.prototype, name);
  return !!descriptor?.get && !descriptor.set;
}

function fieldEntries(object: Dictionary, { model, tag }: Declared, options: DumpOptions): Entry[] {
  const sent =
    options.excludeUnset && !isPlainObject(object) ? hooksOf(classOf(object))?.sentFields(object) : undefined;
  return planOf(model).fields.flatMap((field) => {
    const { name, keys } = field;
    const { exclude, serialize } = field.options;
    // Without its tag, a member of a union could not be read back.
    const isTag = name === tag?.key;
    if (exclude || (!isTag && sent?.has(name) === false) || (options.roundTrip && isReadOnly(field, model))) return [];
    const read = (): unknown => {
      const value = readKey(object, name);
      if (value === undefined) return isTag ? tag.value : undefined;
      return options.excludeDefaults && !isTag && isDefault(value, field, model) ? undefined : value;
    };
    return { name, key: options.byAlias ? keys[0] : name, read, chain: storedChain(field), serialize };
  });
}

function computedEntries(object: Dictionary, { computed, config, fields, model }: Plan, options: DumpOptions): Entry[] {
  const owner = object instanceof model ? object : model.prototype;
  return computed
    .filter((name) => !fields.some((field) => field.name === name))
    .map((name) => ({
      name,
      key: (options.byAlias && config.aliasGenerator?.(name)) || name,
      read: () => Reflect.get(owner, name, object),
    }));
}

export function entriesOf(object: Dictionary, declared: Declared, options: DumpOptions): Entry[] {
  const { model, tag } = declared;
  const plan = planOf(model);
  const isUndeclared = (key: string): boolean =>
    !plan.fields.some(({ name, keys }) => name === key || keys.includes(key));
  const entries = fieldEntries(object, declared, options);
  const tagKey = tag?.key ?? (options.as ? undefined : undeclaredTags.get(object));
  if (tagKey !== undefined && isUndeclared(tagKey)) {
    entries.unshift({ name: tagKey, key: tagKey, read: () => readKey(object, tagKey) ?? tag?.value });
  }
  if (!options.roundTrip) return [...entries, ...computedEntries(object, plan, options)];
  if (plan.config.extra !== 'allow' || options.as) return entries;
  const extra = Object.keys(object).filter((key) => isUndeclared(key) && !Object.hasOwn(blankOf(model), key));
  return [...entries, ...extra.map((key) => ({ name: key, key, read: () => object[key] }))];
}
