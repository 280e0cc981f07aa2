import { alwaysRefuses, planChain, type ChainPlan } from '../metadata/chain-plan';
import { chainOf } from '../metadata/field-plan';
import { planOf, type FieldPlan } from '../metadata/plan';
import type { Definition, Shape } from '../rules/definition';
import { isAbsent, type Class, type Dictionary } from '../support/objects';

// What the rules say of a value that is being dumped. It matters where the value alone cannot tell its class.

const chains = new WeakMap<object, ChainPlan>();

function remember(key: object, plan: () => ChainPlan): ChainPlan {
  if (!chains.has(key)) {
    const chain = plan();
    chains.set(key, chain.transform?.output ?? chain);
  }
  return chains.get(key)!;
}

/** The chain of the value that a field stores. */
export const storedChain = (field: FieldPlan): ChainPlan => remember(field, () => chainOf(field));

export const chainOfRules = (rules: readonly Definition[]): ChainPlan => remember(rules, () => planChain(rules));

/** Every shape that the chain allows, with unions and conditions opened up. */
export function shapesOf(chain: ChainPlan | undefined): Shape[] {
  return (chain?.rules ?? []).flatMap((rule) => {
    if (rule.kind === 'group') return shapesOf(chainOfRules(rule.rules));
    if (rule.kind !== 'structure') return [];
    return rule.shape.name === 'union'
      ? rule.shape.chains.flatMap((rules) => shapesOf(chainOfRules(rules)))
      : rule.shape;
  });
}

export function elementChain(
  shapes: readonly Shape[],
  names: readonly Shape['name'][],
  index = 0,
): ChainPlan | undefined {
  const shape = shapes.find(({ name }) => names.includes(name));
  const rules = shape && ('element' in shape ? shape.element : 'chains' in shape ? shape.chains[index] : undefined);
  return rules && chainOfRules(rules);
}

/** The class that a place declares, and for a tagged union the tag that leads to it. */
export interface Declared {
  readonly model: Class;
  readonly tag?: readonly [key: string, value: string];
}

/** Judged without running a rule: it has what the class requires, and none of its choices is contradicted. */
const resembles = (object: Dictionary, model: Class): boolean =>
  planOf(model).fields.every((field) => {
    const chain = storedChain(field);
    const value = object[field.name];
    return isAbsent(value) ? !alwaysRefuses(chain, value) : (chain.choices?.includes(value) ?? true);
  });

export function declaredClass(shapes: readonly Shape[], object: Dictionary): Declared | undefined {
  const candidates = shapes.flatMap((shape): Declared[] => {
    if (shape.name === 'object') return [{ model: shape.model() }];
    return shape.name === 'tagged'
      ? [...shape.models].map(([tag, model]) => ({ model: model(), tag: [shape.key, tag] }))
      : [];
  });
  const hasTag = ({ tag }: Declared): boolean =>
    !!tag && typeof object[tag[0]] !== 'object' && String(object[tag[0]]) === tag[1];
  return (
    candidates.find(hasTag) ??
    candidates.find(({ model }) => object.constructor === model) ??
    candidates.find(({ model }) => object instanceof model) ??
    candidates.find(({ model }) => resembles(object, model)) ??
    (shapes.some(({ name }) => name === 'record') ? undefined : candidates[0])
  );
}
