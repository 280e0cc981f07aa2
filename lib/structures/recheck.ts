import { asItIs, checkSteps, linkChain, type LinkContext, type Rechecker, type Step } from '../engine';
import { planChain, type ChainPlan, type RulePlan } from '../plan/chain-plan';
import { holdsTransform, namesClass, withParts } from '../rules/core/definition';
import type { ValueType } from '../rules/core/value-types';
import { routesOf } from './converted/routes';

// A union, a `when` and the transform of an element change a value that earlier rules have passed. `validate` would
// show those rules the result, so a parse does that too. A user's own function is still asked only once.

const isRepeatable = (rule: RulePlan): boolean =>
  !namesClass([rule]) && !withParts([rule]).some((part) => part.kind === 'check' && (part.runsUserCode || part.async));

/** Runs again the built-in rules ahead of `rule`. */
export function stepsAhead(context: LinkContext, rule: RulePlan, plan: ChainPlan, known?: ValueType): Step[] {
  const { rules } = plan.result ?? plan;
  const isTransformed = holdsTransform([rule]);
  return rules
    .slice(0, rules.indexOf(rule))
    .filter(isRepeatable)
    .flatMap((earlier) => {
      // Other fields are seen as they were before their own transforms.
      if (isTransformed && withParts([earlier]).some((part) => part.kind === 'check' && part.siblings)) return [];
      if (earlier.kind === 'check') return earlier.declares ? [] : checkSteps(earlier, known, plan, context);
      return linkChain(
        { ...planChain([]), rules: [earlier], nullable: plan.nullable },
        asItIs({ ...context, resumes: false }),
      ).steps;
    });
}

/** What a transform makes of the value itself is not meant for the rules ahead of it. */
export const transformsValue = (rule: RulePlan): boolean => routesOf({ ...planChain([]), rules: [rule] }).length > 0;

export const recheck: Rechecker['recheck'] = (context, rule, plan, known) =>
  transformsValue(rule) ? [] : stepsAhead(context, rule, plan, known);
