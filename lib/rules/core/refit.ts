import { withParts, type Check, type Definition, type Neighbours, type Shape } from './definition';
import { elementIn, mapChains } from './shape';

type Rules = readonly Definition[];

const elementsOf = (rules: Rules): Rules =>
  rules.flatMap((rule) => {
    if (rule.kind === 'group' && !rule.condition) return elementsOf(rule.rules);
    return (rule.kind === 'structure' && elementIn(rule.shape)) || [];
  });

/** An alternative speaks of the same value as the rules around it, and an element of the same as their elements. */
const refitShape = (shape: Shape, around: Neighbours): Shape =>
  mapChains(shape, (rules, role) => {
    if (role === 'alternative') return refitAll(rules, around);
    return refitAll(rules, { ...around, chains: role === 'element' ? around.chains.map(elementsOf) : [] });
  });

function refitAll(rules: Rules, outer: Neighbours = { chains: [], rulesOf: () => [] }): Rules {
  const around = { ...outer, chains: [rules, ...outer.chains] };
  return rules.map((rule) => {
    if (!withParts([rule]).some((part) => part.kind === 'check' && part.refit)) return rule;
    if (rule.kind === 'check') return { ...rule, ...rule.refit!(around), ...(around.isFinal && { refit: undefined }) };
    if (rule.kind === 'structure') return { ...rule, shape: refitShape(rule.shape, around) };
    return 'rules' in rule ? { ...rule, rules: refitAll(rule.rules, around) } : rule;
  });
}

/** What a check needs to be told of the rules around it. The walk comes with it, so other programs do not carry it. */
export const refitting = (refit: NonNullable<Check['refit']>): Pick<Check, 'refit' | 'refitAll'> => ({
  refit,
  refitAll,
});
