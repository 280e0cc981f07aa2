import { trimmed, type FieldNode, type Mode, type ObjectNode } from '../engine';
import { toSnake } from '../support/letter-case';
import { alwaysRefuses, planChain, type ChainPlan } from '../plan/chain-plan';
import { hasNonNullDefault } from '../plan/field-plan';
import { isInnerUnion, memberByTag, tagOf, type TaggedShape } from '../plan/tagged';
import { classesIn, elementIn } from '../rules/core/shape';
import { toArray, type Class } from '../support/objects';

/** A field of a class, or an entry of a record. */
export interface Member {
  /** Its keys in JSON. The first is the one that `parse` is given. */
  readonly keys: readonly string[];
  /** Its key in `overrides`. */
  readonly name: string;
  /** The variables that it is read from, the preferred one first. */
  readonly variables: readonly string[];
  readonly chain: ChainPlan;
  /** It is required and has no default. */
  readonly isNeeded?: boolean;
  /** It has a `before` function or a `separator`, which is given a variable's text as it is. */
  readonly takesText?: boolean;
}

/** @param aliasPrefixes An alias at the top level is a variable's whole name, so it has no prefix. */
function memberOf(
  { plan, name, keys, chain }: FieldNode,
  model: Class,
  prefixes: readonly string[],
  aliasPrefixes = prefixes,
): Member {
  const aliases = toArray(plan.options.alias ?? []);
  const variables = keys.flatMap((key) =>
    aliases.includes(key)
      ? aliasPrefixes.map((prefix) => prefix + key)
      : prefixes.map((prefix) => prefix + toSnake(key).toUpperCase()),
  );
  const isNeeded = !plan.partial && alwaysRefuses(chain.plan, undefined) && !hasNonNullDefault(plan, model);
  return {
    keys,
    name,
    variables,
    chain: chain.plan,
    isNeeded,
    takesText: !!(plan.options.before || plan.options.separator),
  };
}

export const membersOf = (node: ObjectNode, prefixes: readonly string[], aliasPrefixes?: readonly string[]): Member[] =>
  node.fields
    .filter(({ keys }) => keys.length > 0)
    .map((field) => memberOf(field, node.model, prefixes, aliasPrefixes));

/** The members of the class that the tag chooses. With no such class, only the tag, for `parse` to refuse. */
export function taggedMembers(
  shape: TaggedShape,
  mode: Mode,
  prefixes: readonly string[],
  read: (member: Member) => unknown,
  outerKeys: readonly string[] = [],
): Member[] {
  const tagKeys = [...outerKeys, shape.key];
  const membersFor = (model: Class): Member[] => membersOf(mode.readyNode(model, tagOf(tagKeys)), prefixes);
  const all = classesIn(shape).flatMap(membersFor);
  const holdersOf = (key: string): Member[] => all.filter(({ name, keys }) => name === key || keys.includes(key));
  const chosen = holdersOf(shape.key)
    .map((tag) => memberByTag(shape, trimmed(read(tag))))
    .find(Boolean);
  if (!chosen) return tagKeys.flatMap((key) => holdersOf(key).slice(0, 1));
  return isInnerUnion(chosen) ? taggedMembers(chosen, mode, prefixes, read, tagKeys) : membersFor(chosen);
}

export const elementOf = ({ structure }: ChainPlan): ChainPlan => elementIn(structure?.parts) ?? planChain([]);
