import { alwaysRefuses, planChain, type ChainPlan } from '../plan/chain-plan';
import { chainOf } from '../plan/field-plan';
import { planOf, type FieldPlan } from '../plan/plan';
import type { Definition, Shape } from '../rules/core/definition';
import { MODEL, typeFault } from '../rules/core/value-types';
import { isAbsent, isMap, isObject, isPlainObject, type Class, type Dictionary } from '../support/objects';

// What the rules say of a value that is being dumped. It matters where the value alone cannot tell its class.

type Rules = readonly Definition[];

const known = /* @__PURE__ */ new WeakMap<object, ChainPlan>();

function remember(key: object, plan: () => ChainPlan): ChainPlan {
  if (!known.has(key)) {
    const chain = plan();
    known.set(key, chain.transform?.output ?? chain);
  }
  return known.get(key)!;
}

/** The chain of the value that a field stores. */
export const storedChain = (field: FieldPlan): ChainPlan => remember(field, () => chainOf(field));

const chainOfRules = (rules: Rules): ChainPlan => remember(rules, () => planChain(rules));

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

/** One chain for a place that any of these lists of rules may describe. */
function eitherOf(chains: readonly Rules[]): ChainPlan | undefined {
  if (chains.length <= 1) return chains[0] && chainOfRules(chains[0]);
  return planChain([{ ...typeFault(MODEL), kind: 'structure', type: undefined, shape: { name: 'union', chains } }]);
}

/** The chain of an element of an array or a Set. */
export const elementChain = (shapes: readonly Shape[], index: number): ChainPlan | undefined =>
  eitherOf(
    shapes.flatMap((shape) => {
      if ('chains' in shape) return shape.chains.slice(index, index + 1);
      return 'element' in shape && !('keys' in shape) ? [shape.element] : [];
    }),
  );

/** The chain of a value in a record or a Map. */
export const valueChain = (shapes: readonly Shape[]): ChainPlan | undefined =>
  eitherOf(shapes.flatMap((shape) => ('keys' in shape ? [shape.element] : [])));

export const keyChain = (shapes: readonly Shape[]): ChainPlan | undefined =>
  eitherOf(shapes.flatMap((shape) => (shape.name === 'map' ? [shape.keys] : [])));

/** The class that a place declares, and for a tagged union the tag that leads to it. */
export interface Declared {
  readonly model: Class;
  readonly tag?: { readonly key: string; readonly value: string };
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
      ? [...shape.models].map(([value, model]) => ({ model: model(), tag: { key: shape.key, value } }))
      : [];
  });
  const hasTag = ({ tag }: Declared): boolean =>
    !!tag && typeof object[tag.key] !== 'object' && String(object[tag.key]) === tag.value;
  return (
    candidates.find(hasTag) ??
    candidates.find(({ model }) => object.constructor === model) ??
    candidates.find(({ model }) => object instanceof model) ??
    candidates.find(({ model }) => resembles(object, model)) ??
    (shapes.some(({ name }) => name === 'record') ? undefined : candidates[0])
  );
}

/** Notes the chain of an object, and of every object in it that the rules describe. */
export function noteChains(value: unknown, chain: ChainPlan | undefined, noted: Map<unknown, ChainPlan>): void {
  if (!chain || !isObject(value) || noted.has(value)) return;
  noted.set(value, chain);
  const shapes = shapesOf(chain);
  const declared = isMap(value) || Symbol.iterator in value ? undefined : declaredClass(shapes, value);
  if (declared) {
    for (const field of planOf(declared.model).fields) noteChains(value[field.name], storedChain(field), noted);
  } else if (isMap(value) || isPlainObject(value)) {
    const values = valueChain(shapes);
    for (const part of isMap(value) ? value.values() : Object.values(value)) noteChains(part, values, noted);
  } else if (Symbol.iterator in value && elementChain(shapes, 0)) {
    Array.from(value as Iterable<unknown>).forEach((part, index) =>
      noteChains(part, elementChain(shapes, index), noted),
    );
  }
}
