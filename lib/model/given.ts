import type { FieldNode } from '../engine/nodes';
import { convertedValues } from '../engine/provenance';
import { planChain, type ChainPlan } from '../metadata/chain-plan';
import { planOf, type FieldPlan } from '../metadata/plan';
import { isModel } from '../metadata/storage';
import { withParts, type Shape } from '../rules/definition';
import { classOf, isAbsent, isMap, isObject, isPlainObject, isSet } from '../support/objects';

/** How the changes to a model hold one of its fields. */
export interface Given {
  readonly key: string;
  /** `output` is what the field's transform gives. `final` has been through its `after` too. */
  readonly form: 'input' | 'output' | 'final';
}

/** The user's functions that change a field's value. Running one twice would hash a hash. */
function convertersOf({ options, ruleSets }: FieldPlan): unknown[] {
  const rules = withParts(ruleSets.flatMap((set) => set.rules));
  const transforms = rules.flatMap((rule) => (rule.kind === 'transform' ? rule.convert : []));
  return [options.before, ...transforms, options.after].filter(Boolean);
}

/** Whether the value is what a parse gave `changes`, by a class that converts the field in the same way. */
function isConvertedBy(changes: object, { plan }: FieldNode, key: string, value: unknown): boolean {
  if (convertedValues.get(changes)?.get(key) !== value) return false;
  const model = classOf(changes);
  const source = isModel(model) && planOf(model).fields.find(({ name }) => name === key);
  if (!source) return false;
  const needed = convertersOf(plan);
  const applied = convertersOf(source);
  return needed.length > 0 && needed.every((converter) => applied.includes(converter));
}

/** A program's own value has the field's type, which for a transformed field is not that of the input. */
function isOutput({ type, transform, hasTransform, structure }: ChainPlan, value: unknown): boolean {
  if (!transform) return hasTransform && !!structure && holdsOutputs(structure.shape, value);
  if (!type || type.test(value)) return false;
  // `design:type` does not count: with no output rules, what JSON can carry would be stored unchecked.
  const outputType = planChain(transform.rule.rules).type;
  if (outputType) return outputType.test(value);
  return isObject(value) && !isPlainObject(value) && !Array.isArray(value);
}

function holdsOutputs(shape: Shape, value: unknown): boolean {
  if (!('element' in shape) || !isObject(value)) return false;
  const parts: unknown[] = isSet(value) || isMap(value) ? [...value.values()] : Object.values(value);
  const present = parts.filter((part) => !isAbsent(part));
  const element = planChain(shape.element);
  return present.length > 0 && present.every((part) => isOutput(element, part));
}

/** @param value What `changes` holds under `key`. */
export function givenAs(field: FieldNode, changes: object, key: string, value: unknown): Given {
  if (isAbsent(value)) return { key, form: 'input' };
  if (isConvertedBy(changes, field, key, value)) return { key, form: 'final' };
  return { key, form: isOutput(field.chain.plan, value) ? 'output' : 'input' };
}
