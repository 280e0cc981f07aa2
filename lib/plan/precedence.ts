import { registry } from '../metadata/storage';
import type { Definition, Structure } from '../rules/core/definition';
import type { Written } from './chain-plan';
import { clashIn, join } from './join';

// A chain has one `transform`, and one structure that builds its value. Where it has more, these functions choose.

/** Those of an active group win over the others. */
function activeIn<Rule extends Written>(rules: readonly Rule[]): Rule[] {
  const active = rules.filter(({ source }) => !source?.isIdle);
  return active.length > 0 ? active : rules.filter(({ source }) => source === rules.at(-1)!.source);
}

/** A subclass's win over its parent's. */
const youngestIn = <Rule extends Written>(rules: readonly Rule[]): Rule[] =>
  rules.filter((rule) => !rules.some(({ source }) => source?.ancestors?.includes(rule.source?.owner)));

/** The winners take the place of the first of their kind, so that the rules after it keep their order. */
function replaceKind(rules: readonly Written[], kind: Definition['kind'], winners: readonly Written[]): Written[] {
  const first = rules.findIndex((rule) => rule.kind === kind);
  return rules.flatMap((rule, index) => (rule.kind !== kind ? rule : index === first ? winners : []));
}

/** Adds to `replaced` the rules of this kind that lose. One of an idle group has only stepped back for this call. */
function noteLosers(all: readonly Written[], winners: readonly Written[], replaced: Definition[]): void {
  replaced.push(...all.filter((rule) => !winners.includes(rule) && !rule.source?.isIdle));
}

export function withOneTransform(rules: readonly Written[], replaced: Definition[]): Written[] {
  const transforms = rules.filter(({ kind }) => kind === 'transform');
  const winners = youngestIn(activeIn(transforms)).slice(-1);
  noteLosers(transforms, winners, replaced);
  // A rule that its decorator puts ahead of a transform is meant for the input, whichever transform runs.
  const first = rules.indexOf(transforms[0]!);
  const isForInput = ({ kind, source }: Written, index: number): boolean =>
    index < first ||
    (kind !== 'transform' &&
      !!source &&
      transforms.some((each) => each.source === source && rules.indexOf(each) > index));
  const rest = rules.filter((rule, index) => !isForInput(rule, index));
  return [...rules.filter(isForInput), ...replaceKind(rest, 'transform', winners)];
}

/** Where no value could pass the structures of two sources of an intersection, the last source's apply. */
function withoutForeignClashes(structures: readonly Written<Structure>[]): Written<Structure>[] {
  const last = structures.findLast(({ type }) => type)!;
  return structures.filter((each) => !each.type || each.source?.owner === last.source?.owner || !clashIn([each, last]));
}

/** The structures that apply. The one that builds the value goes first, and the unions go last. */
export function withJoinedStructures(rules: readonly Written[], replaced: Definition[]): Written[] {
  const structures = rules.filter((rule): rule is Written<Structure> => rule.kind === 'structure');
  const winners = registry.strictInheritance
    ? activeIn(structures)
    : withoutForeignClashes(youngestIn(activeIn(structures)));
  noteLosers(structures, winners, replaced);
  const joined = winners
    .filter(({ type }) => type)
    .reduce<Structure[]>(([first, ...rest], later) => (first ? [...join(first, later), ...rest] : [later]), []);
  return replaceKind(rules, 'structure', [...joined, ...winners.filter(({ type }) => !type)]);
}
