import { code, type Code } from '../codegen/code';
import { callCheck, checkNested, childNode, contextFor, emitNodeBuild, emitNodeCheck, emitRead } from '../engine';
import { prepare, trimmed, undeclaredTags } from '../engine';
import type { LinkContext, LinkedStructure, ObjectNode } from '../engine';
import { fault } from '../errors/messages';
import type { StructurePlan } from '../plan/chain-plan';
import { spellingOf, tagFieldOf, tagOf, type TaggedShape } from '../plan/tagged';
import { isAbsent, isPlainObject, isRecordLike, once, readKey, type Dictionary } from '../support/objects';
import { checkedClass } from './lazy-class';
import { taglessMembershipOf } from './made-by-parse';

/** The instance must pass `validate` on its own too, where no union has checked a tag that its class lacks. */
function needsStamp({ fields, plan, model }: ObjectNode): boolean {
  const lacksTag = fields.length > plan.fields.length;
  if (lacksTag) taglessMembershipOf(model).isMember = true;
  return lacksTag;
}

/** The `case` labels for a tag: its text, and the number or boolean that is spelt so. */
const casesOf = (tag: string): Code[] =>
  [tag, Number(tag), true, false]
    .filter((value) => spellingOf(value) === tag && (typeof value !== 'number' || Number.isFinite(value)))
    .map((value) => code`case ${typeof value === 'boolean' ? (value ? code`true` : code`false`) : value}:`);

/** Links `discriminated`. */
export function linkTagged(linking: LinkContext, { shape, message }: StructurePlan): LinkedStructure {
  const { key, models } = shape as TaggedShape;
  const { parsing } = linking.mode;
  const chosenBy = tagOf(shape as TaggedShape);
  const members = new Map([...models].map(([tag, model]) => [tag, childNode(checkedClass(model), linking, chosenBy)]));
  const nodes = once(() => [...new Set([...members.values()].map((member) => member()))]);
  const values = [...models.keys()];
  const unknownTag = prepare({ ...fault('discriminated', 'Must be one of: {values}', { values }), message });
  // In input, the tag may go by an alias.
  const tagKeys = once(() => {
    const aliases = parsing ? nodes().flatMap(({ fields }) => fields.find(({ name }) => name === key)?.keys ?? []) : [];
    return aliases.length > 0 ? [...new Set(aliases)] : [key];
  });

  const sentKey = (object: Dictionary): string =>
    tagKeys().find((name) => !isAbsent(readKey(object, name))) ?? tagKeys()[0]!;
  const memberFor = (tag: unknown): ObjectNode | undefined => members.get(spellingOf(tag)!)?.();
  function trimsTag({ model, fields, plan, mode, found }: ObjectNode): boolean {
    return contextFor(tagFieldOf(model, key) ?? fields.at(-1)!.plan, plan, mode, found).trim;
  }
  function byTag(tag: unknown): ObjectNode | undefined {
    const exact = memberFor(tag);
    const node = exact ?? (parsing ? memberFor(trimmed(tag)) : undefined);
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
  const emitSwitch = (tag: Code, onMember: (node: ObjectNode) => Code, otherwise: Code): Code => code`switch (${tag}) {
    ${[...members].map(([name, member]) => code`${casesOf(name)} { ${onMember(member())} } break;`)}
    default: ${otherwise}
  }`;

  const tagged: LinkedStructure = {
    typeTest: {
      test: (value) => isRecordLike(value) || !!byClass(value),
      shortcut: (value, tag) => tag`false ${nodes().map(({ model }) => tag`|| ${value}.constructor === ${model}`)}`,
    },
    build(raw, run, depth) {
      if (!isRecordLike(raw)) return raw;
      const node = byClass(raw) ?? byTag(readKey(raw, sentKey(raw)));
      if (!node) return raw;
      const built = node.build(raw, run, depth) as object;
      if (built !== raw && needsStamp(node)) undeclaredTags.set(built, key);
      return built;
    },
    emitBuild(at, otherwise) {
      const { value } = at;
      const build = (node: ObjectNode): Code =>
        code`${emitNodeBuild(node, at)} ${needsStamp(node) && code`${undeclaredTags}.set(${value}, ${key});`}`;
      const tag = code`${value}.constructor === Object || ${isPlainObject}(${value}) ? ${emitRead(value, tagKeys()[0]!)} : null`;
      return emitSwitch(tag, build, otherwise);
    },
    isScreenedByBuild: true,
    check(value, _, run, depth) {
      const object = value as Dictionary;
      const isKept = parsing && run.call.notes?.get(object)?.kept;
      const node = parsing && !isKept ? byClass(object) : ofExisting(object);
      return node
        ? checkNested(node, object, run, depth)
        : run.failAt(unknownTag, depth, isKept ? key : sentKey(object));
    },
    emitCheck(at, giveUp) {
      const { value } = at;
      const otherwise = callCheck(tagged, at, giveUp);
      if (!parsing) return emitSwitch(emitRead(value, key), (node) => emitNodeCheck(node, at, giveUp), otherwise);
      return code`switch (run.call.notes?.has(${value}) ? null : ${value}.constructor) {
        ${nodes().map((node) => code`case ${node.model}: ${emitNodeCheck(node, at, giveUp)} break;`)}
        default: ${otherwise}
      }`;
    },
    view: (value) => (isRecordLike(value) && (parsing ? byClass(value) : ofExisting(value)) ? value : undefined),
  };
  return tagged;
}
