import { asItIs, checkSteps, histories, ifPassed, inOrder, linkChain } from '../engine';
import type { CheckValue, LinkContext, Rechecker, Step } from '../engine';
import { planChain, type ChainPlan, type RulePlan } from '../plan/chain-plan';
import { holdsTransform, namesClass, withParts } from '../rules/core/definition';
import type { ValueType } from '../rules/core/value-types';
import { isAbsent } from '../support/objects';
import { routesOf } from './converted/routes';

// A union, a `when` and the transform of an element change a value that earlier rules have passed. `validate` would
// show those rules the result, so a parse does that too. A user's own function is still asked only once.

const isRepeatable = (rule: RulePlan): boolean =>
  !namesClass([rule]) && !withParts([rule]).some((part) => part.kind === 'check' && (part.runsUserCode || part.async));

/** Runs again the built-in rules ahead of `rule`. */
function stepsAhead(context: LinkContext, rule: RulePlan, plan: ChainPlan, known?: ValueType): Step[] {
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
const transformsValue = (rule: RulePlan): boolean => routesOf({ ...planChain([]), rules: [rule] }).length > 0;

export const recheck: Rechecker['recheck'] = (context, rule, plan, known) =>
  transformsValue(rule) ? [] : stepsAhead(context, rule, plan, known);

/** Completes the check of a `when` or a union, in a chain where one of them may transform the value itself. */
export function besideTransforms(check: CheckValue, context: LinkContext, rule: RulePlan, plan: ChainPlan): CheckValue {
  const { field, isPart, mode } = context;
  const mayTransform = transformsValue(rule);
  const followsTransform = isPart && plan.rules.slice(0, plan.rules.indexOf(rule)).some(transformsValue);
  if (!mode.parsing || field === undefined || !(mayTransform || followsTransform)) return check;
  const checkAhead = inOrder(mayTransform ? stepsAhead(context, rule, plan) : []);
  return (value, object, run, depth) => {
    const start = histories.get(object)?.length;
    const latest = histories.get(object)?.at(-1);
    return ifPassed(check(value, object, run, depth), (output) => {
      if (output === value || isAbsent(output)) return output;
      const history = histories.get(object) ?? [];
      const isTransformed = history.slice(start).some((each) => each.field === field && each.output === output);
      // The history must lead from the element as it ends up.
      if (followsTransform && latest?.field === field && latest.output === value) history.push({ ...latest, output });
      return isTransformed ? output : checkAhead(output, object, run, depth);
    });
  };
}
