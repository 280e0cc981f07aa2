import { stateOf } from '../../support/instance-state';
import { entryOf, isAbsent, readKey, type Dictionary } from '../../support/objects';
import { gave, histories, historyOf, withConversionsOf } from '../runtime/history';
import type { FieldNode, ObjectNode } from '../runtime/nodes';
import type { Run } from '../runtime/run';

const show = (context: Dictionary, name: string, value: unknown): unknown =>
  Object.defineProperty(context, name, { value, enumerable: true, configurable: true });

function copyOf(node: ObjectNode, object: Dictionary): Dictionary {
  const copy = Object.setPrototypeOf({ ...object }, Object.getPrototypeOf(object));
  // A copy lacks the private state that an accessor may read, and the fields that are not enumerable.
  for (const { name, access } of node.fields) {
    if (access !== 'data' || (!Object.hasOwn(copy, name) && Object.hasOwn(object, name)))
      show(copy, name, object[name]);
  }
  if (node.converting.length > 0) historyOf(object);
  return withConversionsOf(object, copy);
}

/**
 * The object as rules see it: itself, or a copy in which a field that they may read is missing if it has the wrong
 * type, and converted if a union or a `when` has yet to convert it.
 */
export function contextOf(node: ObjectNode, object: Dictionary, run: Run): Dictionary {
  let context = object;
  const update = (fields: readonly FieldNode[], asksConditions: boolean): boolean => {
    let hasChanged = false;
    for (const { name, chain } of fields) {
      const value = readKey(object, name);
      const view = isAbsent(value) ? value : chain.view!(value, run, asksConditions ? context : undefined);
      if (view === (context === object ? value : context[name])) continue;
      if (context === object) context = copyOf(node, object);
      show(context, name, view);
      hasChanged = true;
    }
    return hasChanged;
  };
  update(node.watched, false);
  // One condition may read a field that another converts, and each round settles at least one more.
  for (let rounds = node.conditional.length; rounds > 0 && update(node.conditional, true); rounds--);
  return context;
}

/** The object as the first parse showed it to its rules: with its fields not yet converted. */
export const unconverted = (object: Dictionary, run: Run): Dictionary =>
  entryOf(run.call.tableOf<Dictionary>(unconverted), object, () => {
    const state = stateOf(object, true);
    for (const conversion of histories.get(object)!.toReversed()) {
      const { field, input } = conversion;
      if (input !== undefined && gave(conversion, field, object[field])) state[field] = input;
    }
    return withConversionsOf(object, Object.setPrototypeOf(state, Object.getPrototypeOf(object)));
  });
