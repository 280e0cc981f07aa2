import { withParts, type Check, type Definition, type Neighbours, type Shape } from './definition';

type Rules = readonly Definition[];

const elementsOf = (rules: Rules): Rules =>
  rules.flatMap((rule) => {
    if (rule.kind === 'group' && !rule.condition) return elementsOf(rule.rules);
    return rule.kind === 'structure' && 'element' in rule.shape ? rule.shape.element : [];
  });

function refitShape(shape: Shape, around: Neighbours): Shape {
  const apart = { ...around, chains: [] };
  if ('chains' in shape) {
    return { ...shape, chains: shape.chains.map((rules) => refitAll(rules, shape.name === 'union' ? around : apart)) };
  }
  if (!('element' in shape)) return shape;
  const element = refitAll(shape.element, { ...around, chains: around.chains.map(elementsOf) });
  return 'keys' in shape ? { ...shape, element, keys: refitAll(shape.keys, apart) } : { ...shape, element };
}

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
