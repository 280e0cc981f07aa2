import { located } from '../errors/mistake';
import { definitionsOf } from '../rules/core/chain';
import { adapted } from '../rules/core/neighbours';
import { chainsIn, classesIn } from '../rules/core/shape';
import { DEFINITION } from '../rules/core/verdict';
import type { Class } from '../support/objects';
import { compositeIn, objectStructure, planChain, type ChainPlan } from './chain-plan';
import { planOf } from './plan';

export const isClassTarget = (target: unknown): target is Class =>
  typeof target === 'function' && !(DEFINITION in target);

/** The chain that a class, a rule or a list of rules stands for. */
export function planTarget(target: unknown): ChainPlan {
  if (!isClassTarget(target)) return planChain(located('The target', () => adapted(definitionsOf(target))));
  const { model } = planOf(target);
  return planChain([objectStructure(() => model)]);
}

/** The classes that the value itself may be of. */
export function modelsOf({ structure }: ChainPlan): Class[] {
  const shape = structure?.parts;
  return shape ? [...classesIn(shape), ...chainsIn(shape, 'alternative').flatMap(modelsOf)] : [];
}

/** Like a field, a chain is optional until it says otherwise. A class or a lone structure is not. */
export const demandsValue = (target: unknown, plan: ChainPlan): boolean =>
  !!plan.structure && !Array.isArray(target) && !plan.nullable;

/** What an error calls the target. */
export const nameOf = (target: unknown, { rules }: ChainPlan): string =>
  isClassTarget(target) ? planOf(target).name : (compositeIn(rules)?.classIn(rules) ?? 'the value');
