import { planChain, type ChainPlan } from '../../plan/chain-plan';
import { elementIn } from '../../rules/core/shape';
import { isAbsent, isMap, isObject, isPlainObject, isSet, once } from '../../support/objects';

type OutputTest = (value: unknown) => boolean;

/** A program's own value has the field's type, which for a transformed field is not that of the input. */
export function outputTestOf({ type, transform, hasTransform, structure }: ChainPlan): OutputTest {
  if (!transform) return elementsTestOf(hasTransform ? elementIn(structure?.parts) : undefined);
  // `design:type` does not count: with no output rules, what JSON can carry would be stored unchecked.
  const output = once(() => planChain(transform.rule.rules));
  return (value) => {
    if (!type || type.test(value)) return false;
    return output().type?.test(value) ?? (isObject(value) && !isPlainObject(value) && !Array.isArray(value));
  };
}

function elementsTestOf(element: ChainPlan | undefined): OutputTest {
  if (!element) return () => false;
  const isOutput = outputTestOf(element);
  return (value) => {
    if (!isObject(value)) return false;
    const parts: unknown[] = isSet(value) || isMap(value) ? [...value.values()] : Object.values(value);
    const present = parts.filter((part) => !isAbsent(part));
    return present.length > 0 && present.every(isOutput);
  };
}
