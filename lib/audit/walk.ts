import { isModel } from '../metadata/storage';
import type { ChainPlan, StructurePlan } from '../plan/chain-plan';
import { chainOf, isActive } from '../plan/field-plan';
import { planOf, type FieldPlan } from '../plan/plan';
import { chainsIn, classesIn, tagKeysIn } from '../rules/core/shape';
import type { Class } from '../support/objects';

// The chains and classes that a class reaches.

/** The field's chain in each kind of call that lets input set it: without groups, and with each one of its own. */
export function chainsOf(field: FieldPlan): ChainPlan[] {
  const calls = [[], ...field.ruleSets.flatMap(({ groups = [] }) => groups.map((group) => [group]))];
  return [...new Set(calls.filter((groups) => isActive(field, groups)).map((groups) => chainOf(field, groups)))];
}

export const structuresOf = ({ rules }: ChainPlan): StructurePlan[] =>
  rules.filter((rule) => rule.kind === 'structure');

/** The chain and all those inside it, short of the fields of other classes. */
export function withInnerChains(chain: ChainPlan): ChainPlan[] {
  const inner = [
    ...structuresOf(chain).flatMap(({ parts }) => chainsIn(parts)),
    ...chain.rules.flatMap((rule) => (rule.kind === 'group' ? rule.chain : [])),
    ...(chain.transform ? [chain.transform.output] : []),
  ];
  return [chain, ...inner.flatMap(withInnerChains)];
}

/** A class, and the way by which it was first reached. */
export interface Reached {
  readonly model: Class;
  readonly path: readonly string[];
  /** The keys that a tagged union has checked for it. */
  readonly tags?: readonly string[] | undefined;
}

export const classesReachedBy = (chain: ChainPlan, path: readonly string[]): Reached[] =>
  withInnerChains(chain)
    .flatMap(structuresOf)
    .flatMap(({ parts }) => classesIn(parts).map((model) => ({ model, path, tags: tagKeysIn(parts) })));

export const fieldsOf = (model: Class): readonly FieldPlan[] => (isModel(model) ? planOf(model).fields : []);

/** These classes and all those below them, each once, the nearest first. */
export function withNestedClasses(roots: readonly Reached[]): Reached[] {
  const found = new Map<Class, Reached>();
  const add = (reached: Reached): unknown => found.has(reached.model) || found.set(reached.model, reached);
  roots.forEach(add);
  // The loop also visits the entries that it adds.
  for (const { model, path } of found.values()) {
    for (const field of fieldsOf(model)) {
      for (const chain of chainsOf(field)) classesReachedBy(chain, [...path, field.name]).forEach(add);
    }
  }
  return [...found.values()];
}
