import type { Check, Condition, Group, Reach } from './definition';

/** The reach of a test that reads these other fields. */
export const naming = (siblings: readonly string[]): Reach => ({ siblings, ifAnySet });

/** Holds if one of these other fields has a value. */
export const anySet = (siblings: readonly string[]): Condition => ({
  ...naming(siblings),
  holds: (context) => siblings.some((name) => context[name] !== undefined),
});

function ifAnySet(siblings: readonly string[], rule: Check | Group): Check | Group {
  const { holds } = anySet(siblings);
  if (rule.kind === 'group') {
    const { condition } = rule;
    return { ...rule, condition: { ...condition, holds: (context) => holds(context) && condition!.holds(context) } };
  }
  return { ...rule, test: (value, context, scope) => !holds(context) || rule.test(value, context, scope) };
}
