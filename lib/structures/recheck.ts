import { checkSteps, type Rechecker } from '../engine';
import type { ConditionalPlan } from '../plan/chain-plan';
import type { Check, Definition } from '../rules/core/definition';

const isRepeatable = (rule: Definition): rule is Check =>
  rule.kind === 'check' && !rule.runsUserCode && !rule.async && !rule.declares;

export const recheck: Rechecker['recheck'] = (context, index, plan, known) => {
  // What a transform gives is not meant for the rules ahead of it.
  const earlier = (plan.rules[index] as ConditionalPlan).hasTransform ? [] : plan.rules.slice(0, index);
  return earlier.filter(isRepeatable).flatMap((check) => checkSteps(check, known, plan, context));
};
