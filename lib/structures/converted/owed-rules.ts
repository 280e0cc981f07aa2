import { asItIs, historyOf, ifPassed, inOrder, linkLater, unconverted } from '../../engine';
import type { Conversion, LinkContext, Mode, Outcome, Recorder, Run, Step } from '../../engine';
import { located } from '../../errors/mistake';
import { isSecret, planChain, type ChainPlan, type RulePlan } from '../../plan/chain-plan';
import {
  FAILED,
  holdsCondition,
  namesClass,
  reachOf,
  transformsIn,
  withParts,
  type Condition,
} from '../../rules/core/definition';
import { demandPassed, isSameRule } from '../../rules/core/same-rule';
import { isWrapped } from '../../rules/core/secret';
import { entryOf, isAbsent, type Dictionary } from '../../support/objects';

// A converting function never runs twice on a value, but the rules ahead of it are owed all the same. So a conversion
// records its input and the rules that this passed, and a later parse runs its own other rules on that input.

type Guarded = readonly [rule: RulePlan, conditions: readonly Condition[]];

/** All that the chain asks of its input. A `when` gives its own rules, unless it converts the value itself. */
const askedBy = ({ secret, impliedTypeFault, type, rules }: ChainPlan, conditions: Condition[] = []): Guarded[] =>
  [secret, impliedTypeFault && { ...impliedTypeFault, kind: 'check' as const, test: type!.test }, ...rules].flatMap(
    (rule): Guarded[] => {
      if (rule?.kind !== 'group') return rule ? [[rule, conditions]] : [];
      const all = [...conditions, rule.condition];
      return rule.hasTransform ? [[rule, all]] : askedBy(rule.chain, all);
    },
  );

/** Gives those of the chains' rules that apply in an object. */
function applyingRules(plans: readonly ChainPlan[]): (object: Dictionary) => RulePlan[] {
  const asked = plans.flatMap((plan) => askedBy(plan));
  const all = asked.map(([rule]) => rule);
  if (asked.every(([, conditions]) => conditions.length === 0)) return () => all;
  return (object) => all.filter((_, index) => asked[index]![1].every(({ holds }) => holds(object)));
}

/** @param plans The chains whose rules a value has passed by the time that `by` is given it. */
export function linkRecorder(by: unknown, plans: readonly ChainPlan[], { field, isPart, mode }: LinkContext): Recorder {
  const passedIn = applyingRules(plans);
  const holdsSecret = plans.some((plan) => plan.secret || withParts(plan.rules).some(isSecret));
  return (object, given, output) => {
    if (field === undefined || isAbsent(output) || output === FAILED) return output;
    const input = holdsSecret || isWrapped(output) ? undefined : given;
    historyOf(object).push({ field, by, output, isPart, input, passed: passedIn(object), mode });
    return output;
  };
}

const hasPassed = ({ passed }: Conversion, rule: RulePlan): boolean =>
  passed?.some((other) => isSameRule(rule, other)) ?? true;

/** A structure may have passed its parts under other conditions, or its classes under other groups. */
const isWorthAsking = ({ input, mode }: Conversion, rule: RulePlan, now: Mode): boolean =>
  input !== undefined &&
  rule.kind === 'structure' &&
  (holdsCondition([rule]) || (namesClass([rule]) && (!!mode!.partial || String(mode!.groups) !== String(now.groups))));

export interface OwedRules {
  /** The rules that apply, and that the conversion's input is not known to have passed. */
  of(conversion: Conversion, object: Dictionary): RulePlan[];
  /** Runs them on that input. The outcome only tells whether they passed. */
  check(conversion: Conversion, object: Dictionary, run: Run, depth: number): Outcome;
}

export function linkOwedRules(plans: readonly ChainPlan[], outer: LinkContext): OwedRules {
  const context = { ...asItIs(outer), resumes: true, ahead: undefined };
  const applyingIn = applyingRules(plans);
  const steps = new Map<RulePlan, Step>();
  const stepFor = (rule: RulePlan): Step =>
    entryOf(steps, rule, (): Step => {
      const { check } = linkLater({ ...planChain([]), rules: [rule], transforms: transformsIn([rule]) }, context)();
      const wrap = rule.kind === 'check' && rule.declares?.wrapping?.builder(undefined);
      const { siblings, runsUserCode } = reachOf([rule]);
      const looksAround = runsUserCode || siblings.length > 0;
      return {
        check: (input, object, run, depth) =>
          ifPassed(
            check(wrap ? wrap(input) : input, looksAround ? unconverted(object, run) : object, run, depth),
            () => input,
          ),
      };
    });
  const of: OwedRules['of'] = (conversion, object) =>
    applyingIn(object).filter(
      (rule) => !hasPassed(conversion, rule) || (outer.resumes && isWorthAsking(conversion, rule, outer.mode)),
    );
  return {
    of,
    check(conversion, object, run, depth) {
      const owed = of(conversion, object);
      if (conversion.input === undefined) located(outer.where, () => demandPassed([], owed));
      return inOrder(owed.map(stepFor))(conversion.input, object, run, depth);
    },
  };
}
