import { typeFault, isAmong, MODEL, type ValueType } from '../rules/core/value-types';
import type { Check } from '../rules/core/definition';
import { chainsIn } from '../rules/core/shape';
import type { ChainPlan, RulePlan } from './chain-plan';

/** The chains inside a rule that judge the same value as the rule does. */
export const branchesOf = (rule: RulePlan): readonly ChainPlan[] =>
  rule.kind === 'check' ? [] : rule.kind === 'group' ? [rule.chain] : chainsIn(rule.parts, 'alternative');

/** The chains that give the value their own type once a union or a `when` comes to them. */
const convertingIn = (rules: readonly RulePlan[]): ChainPlan[] =>
  rules
    .flatMap((rule) => (rule.kind === 'group' && !rule.converts ? [] : branchesOf(rule)))
    .flatMap((branch) => (branch.transform ? [] : [branch, ...convertingIn(branch.rules)]));

const hasParts = (type: ValueType): boolean => !!type.collection || type.name === MODEL.name;

/**
 * In `isDict(), anyOf(nested(() => A))`, the type rule is meant for the input, and the result is an instance. Gives
 * the chain as it judges such a result, if a union or a `when` can change the value's type at all.
 */
export function resultPlanOf(plan: ChainPlan): ChainPlan | undefined {
  const { type, structure, secret, rules, impliedTypeFault } = plan;
  if (!type || structure?.type || secret) return undefined;
  const others = convertingIn(rules)
    .flatMap((branch) => branch.secret?.declares ?? branch.type ?? [])
    .filter((other) => (other.name === MODEL.name ? other.test !== type.test : !isAmong(other, [type])));
  if (others.length === 0) return undefined;
  // Text that is coerced to another type than the chain declares is no such result, and is refused.
  const made = others.filter(
    (other) => other.wrapping || (hasParts(other) ? hasParts(type) : other.fromJson && !hasParts(type)),
  );
  const widened = (rule: Check): Check => ({
    ...rule,
    declares: undefined,
    shortcut: undefined,
    test: (value, ...rest) => made.some(({ test }) => test(value)) || rule.test(value, ...rest),
  });
  const implied = impliedTypeFault ? [widened({ ...typeFault(type), kind: 'check', test: type.test })] : [];
  const own = rules.map((rule) => (rule.kind === 'check' && rule.declares ? widened(rule) : rule));
  return { ...plan, type: undefined, impliedTypeFault: undefined, rules: [...implied, ...own] };
}
