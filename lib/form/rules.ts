import { fault } from '../errors/messages';
import { isServerOnly, namesClass, type Check, type Definition, type Rules } from '../rules/core/definition';
import { mapChains } from '../rules/core/shape';

// A form runs a class's rules twice, each time with some left out: once for the verdict, and once for the data.

/** Stands where a rule is left out, since an alternative with no rules would be no alternative. */
const PASSING: Check = { ...fault('skipped', ''), kind: 'check', test: () => true };

type Change = (rules: Rules, isAlternative?: boolean) => Rules;

function withChangedParts(rule: Definition, change: Change): Definition {
  if ('rules' in rule) return { ...rule, rules: change(rule.rules) };
  if (rule.kind !== 'structure') return rule;
  return { ...rule, shape: mapChains(rule.shape, (rules, role) => change(rules, role === 'alternative')) };
}

/** A transform keeps its place, so that the rules for its output are left out with it. */
function skipped(rule: Definition): Definition {
  if (rule.kind === 'transform') return { ...rule, isSkipped: true };
  if (rule.kind === 'group' && !rule.condition) return { ...rule, rules: rule.rules.map(skipped) };
  return rule.kind === 'nullable' ? rule : PASSING;
}

export const forPage: Change = (rules) =>
  rules.map((rule) => (isServerOnly(rule) ? skipped(rule) : withChangedParts(rule, forPage)));

/** Leaves out transforms, and the user's checks, which may rely on them. Those that choose a scalar's reading stay. */
export const forData: Change = (rules, isAlternative) =>
  rules.map((rule) => {
    const isUsers = rule.kind === 'check' && rule.runsUserCode && !rule.declares;
    const isLeftOut = rule.kind === 'transform' || (isUsers && !(isAlternative && !namesClass(rules)));
    return isLeftOut ? skipped(rule) : withChangedParts(rule, forData);
  });
