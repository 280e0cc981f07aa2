import { code, type Code } from '../codegen/code';
import { callCheck, checkNested, emitNodeBuild, emitNodeCheck, emitRead, undeclaredTags } from '../engine';
import type { LinkContext, LinkedStructure, ObjectNode } from '../engine';
import { located } from '../errors/mistake';
import type { StructurePlan } from '../plan/chain-plan';
import { spellingOf, type TaggedShape } from '../plan/tagged';
import { isPlainObject, isRecordLike, type Dictionary } from '../support/objects';
import { taglessMembershipOf } from './made-by-parse';
import { TagTable } from './tag-table';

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

/** Whatever no member's tag matches, a fallback's included, is left to `otherwise`. */
function emitSwitch(
  table: TagTable,
  tagOf: (table: TagTable) => Code,
  onClass: (node: ObjectNode) => Code,
  otherwise: Code,
): Code {
  const cases = [...table.members].map(([tag, member]) => {
    const work = member instanceof TagTable ? emitSwitch(member, tagOf, onClass, otherwise) : onClass(member());
    return code`${casesOf(tag)} { ${work} } break;`;
  });
  return code`switch (${tagOf(table)}) { ${cases} default: ${otherwise} }`;
}

/** Links `discriminated`. */
export function linkTagged(linking: LinkContext, plan: StructurePlan): LinkedStructure {
  const shape = plan.shape as TaggedShape;
  const { parsing } = linking.mode;
  // This brings out an inner union that has the key of an outer one, and so one that holds itself.
  located(linking.where, shape.arms);
  const table = new TagTable({ ...shape, message: plan.message }, linking);

  const tagged: LinkedStructure = {
    typeTest: {
      test: (value) => isRecordLike(value) || !!table.byClass(value),
      shortcut: (value, tag) =>
        tag`false ${table.nodes().map(({ model }) => tag`|| ${value}.constructor === ${model}`)}`,
    },
    build(raw, run, depth) {
      if (!isRecordLike(raw)) return raw;
      const node = table.byClass(raw) ?? table.choose(raw, true);
      if (node instanceof TagTable) return raw;
      const built = node.build(raw, run, depth) as object;
      if (built !== raw && needsStamp(node)) undeclaredTags.set(built, node.tag!);
      return built;
    },
    emitBuild(at, otherwise) {
      const { value } = at;
      const build = (node: ObjectNode): Code =>
        code`${emitNodeBuild(node, at)} ${needsStamp(node) && code`${undeclaredTags}.set(${value}, ${node.tag});`}`;
      const tagOf = ({ inputKeys }: TagTable): Code =>
        code`${value}.constructor === Object || ${isPlainObject}(${value}) ? ${emitRead(value, inputKeys()[0]!)} : null`;
      return emitSwitch(table, tagOf, build, otherwise);
    },
    isScreenedByBuild: true,
    check(value, _, run, depth) {
      const object = value as Dictionary;
      const isInput = parsing && !run.call.notes?.get(object)?.kept;
      const chosen = (isInput && table.byClass(object)) || table.choose(object, isInput);
      const isBuilt = !(chosen instanceof TagTable) && (!isInput || object instanceof chosen.model);
      if (isBuilt) return checkNested(chosen, object, run, depth);
      const stuck = chosen instanceof TagTable ? chosen : table;
      return run.failAt(stuck.unknownTag, depth, isInput ? stuck.sentKey(object) : stuck.key);
    },
    emitCheck(at, giveUp) {
      const { value } = at;
      const otherwise = callCheck(tagged, at, giveUp);
      const check = (node: ObjectNode): Code => emitNodeCheck(node, at, giveUp);
      if (!parsing) return emitSwitch(table, ({ key }) => emitRead(value, key), check, otherwise);
      return code`switch (run.call.notes?.has(${value}) ? null : ${value}.constructor) {
        ${table.nodes().map((node) => code`case ${node.model}: ${check(node)} break;`)}
        default: ${otherwise}
      }`;
    },
    view(value) {
      const isKnown =
        isRecordLike(value) && (parsing ? table.byClass(value) : !(table.choose(value, false) instanceof TagTable));
      return isKnown ? value : undefined;
    },
  };
  return tagged;
}
