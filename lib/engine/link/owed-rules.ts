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
import { isSameRule } from '../../rules/core/same-rule';
import { stateOf } from '../../support/instance-state';
import { entryOf, isAbsent, tagOf, type Dictionary } from '../../support/objects';
import { inOrder } from '../interpret/steps';
import { gave, histories, historyOf, withConversionsOf, type Conversion } from '../runtime/history';
import type { Recorder } from '../runtime/nodes';
import type { LinkOptions } from '../runtime/option-table';
import { ifPassed, type Outcome } from '../runtime/outcome';
import type { Run } from '../runtime/run';
import type { Step } from '../runtime/steps';
import { linkLater } from './chain';
import { asItIs, type LinkContext } from './context';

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
    const input = holdsSecret || (typeof output === 'object' && tagOf(output) === 'Secret') ? undefined : given;
    historyOf(object).push({ field, by, output, isPart, input, passed: passedIn(object), mode });
    return output;
  };
}

const hasPassed = ({ passed }: Conversion, rule: RulePlan): boolean =>
  passed?.some((other) => isSameRule(rule, other)) ?? true;

/** A structure may have passed its parts under other conditions, or its classes under other groups. */
const isWorthAsking = ({ input, mode }: Conversion, rule: RulePlan, now: LinkOptions): boolean =>
  input !== undefined &&
  rule.kind === 'structure' &&
  (holdsCondition([rule]) || (namesClass([rule]) && (!!mode!.partial || String(mode!.groups) !== String(now.groups))));

/** The object as the first parse showed it to its rules: with its fields not yet converted. */
const unconverted = (object: Dictionary, run: Run): Dictionary =>
  entryOf(run.call.tableOf<Dictionary>(unconverted), object, () => {
    const state = stateOf(object, true);
    for (const conversion of histories.get(object)!.toReversed()) {
      const { field, input } = conversion;
      if (input !== undefined && gave(conversion, field, object[field])) state[field] = input;
    }
    return withConversionsOf(object, Object.setPrototypeOf(state, Object.getPrototypeOf(object)));
  });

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
      if (owed[0] && conversion.input === undefined) {
        throw new TypeError(
          `${outer.where}: its rule "${owed[0].code}" cannot run, since an earlier parse has converted the value, ` +
            'and the input was not kept, as for any secret; parse the original input, or give both the same rules',
        );
      }
      return inOrder(owed.map(stepFor))(conversion.input, object, run, depth);
    },
  };
}
