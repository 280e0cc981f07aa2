import { withRules, type ChainPlan, type RulePlan } from '../../plan/chain-plan';
import { isObject } from '../../support/objects';
import { buildElement } from '../interpret/steps';
import { gave, histories } from '../runtime/history';
import type { ChainNode } from '../runtime/nodes';
import { ifPassed } from '../runtime/outcome';
import type { CheckValue } from '../runtime/run';
import { checkingBy, linkLater } from './chain';
import { asItIs, transformLinkerOf, type LinkContext } from './context';
import { linkOwedRules } from './owed-rules';

// The chains of a field whose value has a history. A transform sees to its own runs, and `after` is seen to here.

/** Having passed the input of `after` settles a rule, unless it gives the type or looks at more than the value. */
const judgesOutput = (rule: RulePlan): boolean =>
  rule.kind !== 'check' || !!(rule.declares || rule.siblings || rule.runsUserCode);

export function linkResumedField(plan: ChainPlan, context: LinkContext, after: unknown): ChainNode {
  const chain = linkLater(plan, { ...context, resumes: true })();
  if (!after) return chain;
  const owed = linkOwedRules([plan.transform?.output ?? plan], { ...context, resumes: true });
  const whole = linkLater(plan, asItIs(context));
  const lenient = linkLater(withRules(plan, plan.rules.filter(judgesOutput)), asItIs(context));
  const asInput: CheckValue = (value, object, run, depth) =>
    chain.check(buildElement(chain, value, run, depth), object, run, depth);
  return checkingBy(chain, (value, object, run, depth) => {
    const conversion = histories.get(object)?.find((each) => each.by === after && gave(each, context.field!, value));
    if (!conversion) return asInput(value, object, run, depth);
    // What is inside an object may have changed since.
    const check = plan.hasTransform ? asInput : (isObject(value) && !plan.secret ? whole : lenient)().check;
    return ifPassed(owed.check(conversion, object, run, depth), () => check(value, object, run, depth));
  });
}

/** For an instance that a parse keeps. One that no parse has made has no history, and is checked as by `validate`. */
export function keptChain(plain: ChainNode, resumed: () => ChainNode, { field, found, mode }: LinkContext): ChainNode {
  // An owed rule may be async.
  if (mode.waiting) found.mayWait = plain.found.mayWait = true;
  const check: CheckValue = (value, object, run, depth) =>
    (histories.get(object) ? resumed() : plain).check(value, object, run, depth);
  return checkingBy(plain, transformLinkerOf(plain.plan)?.linkKept(field!, check) ?? check, false);
}
