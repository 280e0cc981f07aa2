import {
  checkNested,
  childNode,
  prepare,
  siteOf,
  trimmed,
  undeclaredTags,
  type ObjectNode,
  type Part,
  type Site,
} from '../engine';
import { fault, type Message } from '../errors/messages';
import { demand } from '../errors/mistake';
import { isClassSyntax } from '../rules/core/chain';
import { optionsOf, ruleFactory } from '../rules/core/create';
import type { Proving } from '../rules/core/proof';
import type { Rebuilt } from '../rules/core/structure-proof';
import type { MessageOr } from '../rules/core/rule';
import { MODEL } from '../rules/core/value-types';
import { isAbsent, isPlainObject, isRecordLike, once, readKey, type Class, type Dictionary } from '../support/objects';
import { structure } from './create';

function demandLazy(lazy: unknown): void {
  demand(typeof lazy === 'function', 'give it a function that returns the class, as in () => Address');
  demand(!isClassSyntax(lazy), `write () => ${lazy.name}, so that classes can name each other`);
}

/** An object that passes the rules of a class. `parse` builds an instance of it. */
export const nested = /* @__PURE__ */ ruleFactory(
  'nested',
  <T extends object>(model: () => Class<T>, last?: MessageOr): Proving<T, Rebuilt<'object', T>, T> => {
    demandLazy(model);
    const { message } = optionsOf<object>(last);
    return structure({ code: 'nested', type: MODEL, shape: { name: 'object', model: once(model) }, message });
  },
);

function linkTagged(
  key: string,
  models: ReadonlyMap<string, () => Class>,
  message: Message | undefined,
  site: Site,
): Part {
  const { parsing } = site.mode;
  const members = new Map([...models].map(([tag, model]) => [tag, childNode(model, site, key)]));
  const nodes = once(() => [...members.values()].map((member) => member()));
  const values = [...models.keys()];
  const unknownTag = prepare({ ...fault('discriminated', 'Must be one of: {values}', { values }), message });
  // In input, the tag may go by an alias.
  const tagKeys = once(() => {
    const aliases = parsing ? nodes().flatMap(({ fields }) => fields.find(({ name }) => name === key)?.keys ?? []) : [];
    return aliases.length > 0 ? [...new Set(aliases)] : [key];
  });

  const sentKey = (object: Dictionary): string =>
    tagKeys().find((name) => !isAbsent(readKey(object, name))) ?? tagKeys()[0]!;
  const trimsTag = ({ fields, plan, mode, found }: ObjectNode): boolean =>
    fields.some((field) => [field.name, ...field.keys].includes(key) && siteOf(field.plan, plan, mode, found).trim);
  function byTag(tag: unknown): ObjectNode | undefined {
    if (!['string', 'number', 'boolean'].includes(typeof tag)) return undefined;
    const exact = members.get(String(tag))?.();
    const node = exact ?? (parsing ? members.get(String(trimmed(tag)))?.() : undefined);
    // The member stores the tag, so it is the member that must trim it.
    return exact ?? (node && trimsTag(node) ? node : undefined);
  }
  const byClass = (object: unknown): ObjectNode | undefined =>
    nodes().find(({ model }) => (object as object).constructor === model) ??
    nodes().find(({ model }) => object instanceof model);
  /** An existing object goes by its tag; an instance that holds none, by its class. */
  function ofExisting(object: Dictionary): ObjectNode | undefined {
    const tag = readKey(object, key);
    return tag === undefined ? byClass(object) : byTag(tag);
  }

  return {
    build(raw, run, depth) {
      if (!isRecordLike(raw)) return raw;
      const node = byClass(raw) ?? byTag(readKey(raw, sentKey(raw)));
      if (!node) return raw;
      const built = node.build(raw, run, depth) as object;
      // The instance must pass `validate` on its own too, where no union vouches for its tag.
      if (built !== raw && node.fields.length > node.plan.fields.length) undeclaredTags.set(built, key);
      return built;
    },
    check(value, _, run, depth) {
      const object = value as Dictionary;
      const isKept = parsing && run.call.notes?.get(object)?.kept;
      const node = parsing && !isKept ? byClass(object) : ofExisting(object);
      return node
        ? checkNested(node, object, run, depth)
        : run.failAt(unknownTag, depth, isKept ? key : sentKey(object));
    },
    view: (value) => (isRecordLike(value) && (parsing ? byClass(value) : ofExisting(value)) ? value : undefined),
  };
}

type MemberOf<Models extends Dictionary<() => Class>> = InstanceType<ReturnType<Models[keyof Models]>>;

/** One of several classes, chosen by the value of the field `key`. The classes need not declare that field. */
export const discriminated = /* @__PURE__ */ ruleFactory(
  'discriminated',
  <Models extends Dictionary<() => Class>>(
    key: string,
    byTag: Models,
    last?: MessageOr,
  ): Proving<MemberOf<Models>, Rebuilt<'object', MemberOf<Models>>, MemberOf<Models>> => {
    demand(typeof key === 'string' && key !== '__proto__', 'the first argument is the name of the tag field');
    demand(isPlainObject(byTag) && Object.keys(byTag).length > 0, 'give it { tag: () => Class } for each class');
    Object.values(byTag).forEach(demandLazy);
    const models = new Map(Object.entries(byTag).map(([tag, model]) => [tag, once(model)]));
    const { message } = optionsOf<object>(last);
    const link = (site: Site): Part => linkTagged(key, models, message, site);
    return structure({ code: 'discriminated', type: MODEL, shape: { name: 'tagged', key, models }, link, message });
  },
);
