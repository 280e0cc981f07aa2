import type { FieldNode } from '../engine/nodes';
import { isConverted } from '../engine/provenance';
import { readKey } from '../engine/read-field';
import { planChain, type ChainPlan } from '../metadata/chain-plan';
import type { Shape } from '../rules/definition';
import { isAbsent, isMap, isObject, isPlainObject, isSet, type Dictionary } from '../support/objects';

/** How the changes to a model hold one of its fields. */
export interface Given {
  readonly key: string;
  /** `output` is what the field's transform gives. `final` has been through its `after` too. */
  readonly form: 'input' | 'output' | 'final';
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

export function givenAs(field: FieldNode, changes: Dictionary, key: string): Given {
  if (isConverted(changes, key, field)) return { key, form: 'final' };
  const value = readKey(changes, key);
  return { key, form: !isAbsent(value) && isOutput(field.chain.plan, value) ? 'output' : 'input' };
}
