import { isAbsent, readKey, type Dictionary } from '../../support/objects';
import type { ObjectNode } from '../runtime/nodes';
import type { Run } from '../runtime/run';

const show = (context: Dictionary, name: string, value: unknown): unknown =>
  Object.defineProperty(context, name, { value, enumerable: true, configurable: true });

function copyOf(node: ObjectNode, object: Dictionary): Dictionary {
  const copy = Object.setPrototypeOf({ ...object }, Object.getPrototypeOf(object));
  // An accessor may read private state, which a copy lacks.
  for (const { name, access } of node.fields) if (access !== 'data') show(copy, name, object[name]);
  return copy;
}

/** The object as rules see it: itself or, if a field that they may read has the wrong type, a copy without that. */
export function contextOf(node: ObjectNode, object: Dictionary, run: Run): Dictionary {
  let context = object;
  for (const { name, chain } of node.watched) {
    const value = readKey(object, name);
    const view = isAbsent(value) ? value : chain.view!(value, run);
    if (view === value) continue;
    if (context === object) context = copyOf(node, object);
    show(context, name, view);
  }
  return context;
}
