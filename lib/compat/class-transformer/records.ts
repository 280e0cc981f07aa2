import { planChain, type ChainPlan } from '../../plan/chain-plan';
import { chainOf } from '../../plan/field-plan';
import type { FieldPlan } from '../../plan/plan';

const known = /* @__PURE__ */ new WeakMap<FieldPlan, boolean[]>();

const levelsOf = ({ structure }: ChainPlan): boolean[] =>
  structure && 'element' in structure.shape
    ? [structure.shape.name === 'record', ...levelsOf(planChain(structure.shape.element))]
    : [];

/** For each collection of the field, from the outside in, whether it is a record. */
export function recordLevelsOf(field: FieldPlan): readonly boolean[] {
  if (!known.has(field)) known.set(field, levelsOf(chainOf(field)));
  return known.get(field)!;
}
