import type { FieldNode, ObjectNode } from '../engine';
import { elementIn } from '../rules/core/shape';
import { stateOf } from '../support/instance-state';
import { isPlainObject, readKey, setOwn, type Dictionary } from '../support/objects';

/**
 * A form library gives `null` for a radio group with no choice. For a checkbox that has a value, it gives that value or
 * `false`, and for a group of them also a list.
 */
function tidied({ chain, plan }: FieldNode, value: unknown): unknown {
  const { type, structure, nullable } = chain.plan;
  if (plan.options.before) return value;
  if (value === null) return nullable ? null : undefined;
  if (type?.collection !== 'sequence') return value === false && type?.test(false) === false ? undefined : value;
  const element = elementIn(structure?.parts);
  const takesFalse = !element || (element.type?.test(false) ?? element.choices?.includes(false) ?? true);
  if (value === false) return [];
  return Array.isArray(value) && !takesFalse ? value.map((part) => (part === false ? '' : part)) : value;
}

/** The values of a form's inputs as input to a parse. A form may start from an instance, and then writes text into it. */
export function asInput(node: ObjectNode, values: unknown): unknown {
  const isInstance = values instanceof node.model;
  if (!isInstance && !isPlainObject(values)) return values;
  const input: Dictionary = { ...(isInstance ? stateOf(values as Dictionary) : values) };
  for (const field of node.fields) {
    const { name, keys } = field;
    if (isInstance && !keys.includes(name)) {
      if (keys[0] !== undefined && readKey(input, keys[0]) === undefined) setOwn(input, keys[0], input[name]);
      if (!node.known.has(name)) delete input[name];
    }
    for (const key of keys) if (Object.hasOwn(input, key)) setOwn(input, key, tidied(field, input[key]));
  }
  return input;
}
