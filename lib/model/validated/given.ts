import { isConverted, type FieldNode } from '../../engine';
import { planChain, type ChainPlan } from '../../plan/chain-plan';
import type { Shape } from '../../rules/core/definition';
import { elementIn } from '../../rules/core/shape';
import { isAbsent, isMap, isObject, isPlainObject, isSet, once, readKey, type Dictionary } from '../../support/objects';

/** How the changes to a model hold one of its fields. */
export interface Given {
  readonly key: string;
  /** `output` is what the field's transform gives. `final` has been through its `after` too. */
  readonly form: 'input' | 'output' | 'final';
}

type OutputTest = (value: unknown) => boolean;

/** A program's own value has the field's type, which for a transformed field is not that of the input. */
function outputTestOf({ type, transform, hasTransform, structure }: ChainPlan): OutputTest {
  if (!transform) return hasTransform && structure ? elementsTestOf(structure.shape) : () => false;
  // `design:type` does not count: with no output rules, what JSON can carry would be stored unchecked.
  const output = once(() => planChain(transform.rule.rules));
  return (value) => {
    if (!type || type.test(value)) return false;
    return output().type?.test(value) ?? (isObject(value) && !isPlainObject(value) && !Array.isArray(value));
  };
}

function elementsTestOf(shape: Shape): OutputTest {
  const element = elementIn(shape);
  if (!element) return () => false;
  const isOutput = outputTestOf(planChain(element));
  return (value) => {
    if (!isObject(value)) return false;
    const parts: unknown[] = isSet(value) || isMap(value) ? [...value.values()] : Object.values(value);
    const present = parts.filter((part) => !isAbsent(part));
    return present.length > 0 && present.every(isOutput);
  };
}

export function givenAs(field: FieldNode, changes: Dictionary, key: string): Given {
  if (isConverted(changes, key, field)) return { key, form: 'final' };
  const value = readKey(changes, key);
  return { key, form: !isAbsent(value) && outputTestOf(field.chain.plan)(value) ? 'output' : 'input' };
}
