import { located } from '../../errors/mistake';
import { isSecret, withRules, type ChainPlan, type RulePlan } from '../../plan/chain-plan';
import { withParts } from '../../rules/core/definition';
import { isObject } from '../../support/objects';
import { unconverted } from '../interpret/context';
import { buildElement } from '../interpret/steps';
import { gave, histories } from '../runtime/history';
import type { ChainNode, Recorder } from '../runtime/nodes';
import { ifPassed } from '../runtime/outcome';
import type { CheckValue } from '../runtime/run';
import { checkingBy, linkLater } from './chain';
import { asItIs, transformLinkerOf, type LinkContext } from './context';

// The chains of a field whose value has a history. A transform sees to its own runs, and `after` is seen to here.

/** The chain that the input of `after` passes. */
const aheadOfAfter = (plan: ChainPlan): ChainPlan => plan.transform?.output ?? plan;

const rulesOf = ({ secret, rules }: ChainPlan): readonly RulePlan[] => (secret ? [secret, ...rules] : rules);

export function afterRecorder(by: unknown, plan: ChainPlan, field: string): Recorder {
  const passed = rulesOf(aheadOfAfter(plan));
  const keepsInput = !withParts(passed).some(isSecret);
  return (object, input, output) => {
    const conversion = { field, by, output, input: keepsInput ? input : undefined, passed };
    // To push onto an empty list would cost a small class a tenth of its time.
    if (!histories.get(object)?.push(conversion)) histories.set(object, [conversion]);
    return output;
  };
}

/** A rule that looks at more than its value may have changed its mind since it passed a secret. */
const looksAround = (rule: RulePlan): boolean => rule.kind !== 'check' || !!(rule.siblings || rule.runsUserCode);

/** Where `after` has run already, the rules judge what it was given, and its output stays as it is. */
export function linkResumedField(plan: ChainPlan, outer: LinkContext, after: unknown): ChainNode {
  const context = { ...outer, resumes: true };
  const chain = linkLater(plan, context)();
  if (!after) return chain;
  const ahead = aheadOfAfter(plan);
  const forInput = linkLater(ahead, asItIs(context));
  const forSecret = linkLater(withRules(ahead, ahead.rules.filter(looksAround)), asItIs(outer));
  const asInput: CheckValue = (value, object, run, depth) =>
    chain.check(buildElement(chain, value, run, depth), object, run, depth);
  return checkingBy(chain, (value, object, run, depth) => {
    const made = histories.get(object)?.find((each) => each.by === after && gave(each, context.field!, value));
    if (!made) return asInput(value, object, run, depth);
    const { input, passed } = made;
    const secret = input === undefined && withParts(passed!).find(isSecret)?.declares!.wrapping;
    if (secret) located(context.where, () => secret.demandPassed(passed!, rulesOf(ahead)));
    const checked = secret ? value : forInput().check(input, unconverted(object, run), run, depth);
    return ifPassed(checked, () => {
      if (plan.hasTransform) return asInput(value, object, run, depth);
      // What is inside an object may have changed since.
      return secret || isObject(value) ? (secret ? forSecret : forInput)().check(value, object, run, depth) : value;
    });
  });
}

/** For an instance that a parse keeps. One that no parse has made has no history, and is checked as by `validate`. */
export function keptChain(plain: ChainNode, resumed: () => ChainNode, { field, found, mode }: LinkContext): ChainNode {
  // A rule that is still owed may be async.
  if (mode.waiting) found.mayWait = plain.found.mayWait = true;
  const check: CheckValue = (value, object, run, depth) =>
    (histories.get(object) ? resumed() : plain).check(value, object, run, depth);
  return checkingBy(plain, transformLinkerOf(plain.plan)?.linkKept(field!, check) ?? check, false);
}
