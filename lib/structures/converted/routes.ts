import type { LinkContext } from '../../engine';
import { withRules, type ChainPlan, type RulePlan } from '../../plan/chain-plan';
import { branchesOf } from '../../plan/result-plan';
import type { Condition } from '../../rules/core/definition';
import type { Dictionary } from '../../support/objects';

/** One way through a chain to a transform of the chain's own value. It may lead through `when`s and unions. */
export interface Route {
  readonly convert: unknown;
  readonly conditions: readonly Condition[];
  /** The chains for the transform's input, the outermost first. */
  readonly ahead: readonly ChainPlan[];
  /** The chains for its output, the innermost first. */
  readonly behind: readonly ChainPlan[];
}

export const isOpen = ({ conditions }: Route, object: Dictionary): boolean =>
  conditions.every(({ holds }) => holds(object));

const upTo = (plan: ChainPlan, end: number): ChainPlan => ({
  ...withRules(plan, plan.rules.slice(0, end)),
  transform: undefined,
});

/** The chain's type is that of its input, so the rules after a conversion go without it. */
const from = (plan: ChainPlan, start: number): ChainPlan => ({
  ...withRules(plan, plan.rules.slice(start)),
  type: undefined,
  impliedTypeFault: undefined,
  secret: undefined,
});

/** In the order in which their transforms run. */
export function routesOf(plan: ChainPlan): Route[] {
  const { rules, transform } = plan;
  const inner = rules.flatMap((rule, index) =>
    branchesOf(rule)
      .flatMap(routesOf)
      .map(({ convert, conditions, ahead, behind }) => ({
        convert,
        conditions: rule.kind === 'group' ? [rule.condition, ...conditions] : conditions,
        ahead: [upTo(plan, index), ...ahead],
        behind: [...behind, from(plan, index + 1)],
      })),
  );
  if (!transform) return inner;
  const ahead = [upTo(plan, rules.length)];
  return [...inner, { convert: transform.rule.convert, conditions: [], ahead, behind: [transform.output] }];
}

/** The context for the chains of a `when` or a union, which `outer` holds. */
export const inside = (context: LinkContext, outer: ChainPlan, rule: RulePlan): LinkContext => ({
  ...context,
  ahead: [...(context.ahead ?? []), upTo(outer, outer.rules.indexOf(rule))],
});
