import { withParts, type Definition, type Neighbours, type Shape } from './definition';
import { elementIn, mapChains } from './shape';

type Rules = readonly Definition[];

export const needsNeighbours = (rules: Rules): boolean =>
  withParts(rules).some((rule) => rule.kind === 'check' && rule.adapt);

const elementsOf = (rules: Rules): Rules =>
  rules.flatMap((rule) => {
    if (rule.kind === 'group' && !rule.condition) return elementsOf(rule.rules);
    return (rule.kind === 'structure' && elementIn(rule.shape)) || [];
  });

/** An alternative speaks of the same value as the rules around it, and an element of the same as their elements. */
const adaptedShape = (shape: Shape, around: Neighbours): Shape =>
  mapChains(shape, (rules, role) => {
    if (role === 'alternative') return adapted(rules, around);
    return adapted(rules, { ...around, chains: role === 'element' ? around.chains.map(elementsOf) : [] });
  });

/** Tells rules of those around them: `minDate` must read text in the format that `isDate` gives. */
export function adapted(rules: Rules, outer: Neighbours = { chains: [], rulesOf: () => [] }): Rules {
  if (!needsNeighbours(rules)) return rules;
  const around = { ...outer, chains: [rules, ...outer.chains] };
  return rules.map((rule) => {
    if (!needsNeighbours([rule])) return rule;
    if (rule.kind === 'check') return { ...rule, ...rule.adapt!(around), ...(around.isFinal && { adapt: undefined }) };
    if (rule.kind === 'structure') return { ...rule, shape: adaptedShape(rule.shape, around) };
    return 'rules' in rule ? { ...rule, rules: adapted(rule.rules, around) } : rule;
  });
}
