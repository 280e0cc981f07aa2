import { located } from '../errors/mistake';
import { definitionsOf } from '../rules/core/chain';
import { DEFINITION } from '../rules/core/verdict';
import type { Class } from '../support/objects';
import { objectStructure, planChain, type ChainPlan } from './chain-plan';
import { planOf } from './plan';

export const isClassTarget = (target: unknown): target is Class =>
  typeof target === 'function' && !(DEFINITION in target);

/** The chain that a class, a rule or a list of rules stands for. */
export function planTarget(target: unknown): ChainPlan {
  if (!isClassTarget(target)) return planChain(located('The target', () => definitionsOf(target)));
  const { model } = planOf(target);
  return planChain([objectStructure(() => model)]);
}

/** Like a field, a chain is optional until it says otherwise. A class or a lone structure is not. */
export const demandsValue = (target: unknown, plan: ChainPlan): boolean =>
  !!plan.structure && !Array.isArray(target) && !plan.nullable;
