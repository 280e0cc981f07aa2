import { stateOf } from '../../support/instance-state';
import { isObject, isPlainObject, isRecordLike, type Dictionary } from '../../support/objects';
import type { ObjectNode } from '../runtime/nodes';
import { withConversionsOf } from '../runtime/history';
import type { Run } from '../runtime/run';
import { readField } from './read-field';
import { readUnknownKeys } from './unknown-keys';

export const newInstance = ({ model }: ObjectNode): Dictionary => new (model as new () => Dictionary)();

/** The input as an object to read keys from, if it is one. */
export function sourceOf(node: ObjectNode, input: unknown): Dictionary | undefined {
  if (!isObject(input)) return undefined;
  if (input.constructor === Object || isPlainObject(input)) return input;
  if (!isRecordLike(input)) return node.mode.fromAttributes && !(Symbol.iterator in input) ? input : undefined;
  return node.mode.fromAttributes ? input : withConversionsOf(input, stateOf(input));
}

/** Class fields give an instance a key for each field, sent or not. The last key is the cheapest to delete. */
export function dropUnset(instance: Dictionary): void {
  for (const key of Object.keys(instance).reverse()) {
    if (instance[key] === undefined && Object.getOwnPropertyDescriptor(instance, key)!.writable) {
      Reflect.deleteProperty(instance, key);
    }
  }
}

export function fillObject(
  node: ObjectNode,
  source: Dictionary,
  instance: Dictionary,
  run: Run,
  depth: number,
): Dictionary {
  run.enter(depth);
  const sent: string[] | undefined = node.hooks && [];
  let unread = 0;
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- inherited keys are read too, so they must count
  if (node.extra !== 'ignore') for (const _ in source) unread++;
  for (const field of node.fields) {
    if (!readField(field, source, instance, run, depth)) continue;
    sent?.push(field.name);
    if (!field.plan.options.before) unread--;
  }
  // Counting the keys is faster than looking each one up.
  if (unread !== 0) readUnknownKeys(node, source, instance, run, depth);
  if (node.omitsUnset) dropUnset(instance);
  node.hooks?.filled(instance, sent!);
  return instance;
}

/** Reads input into an instance, a new one unless the call has one to fill. Input that is no object is returned. */
export function readObject(node: ObjectNode, input: unknown, run: Run, depth: number): unknown {
  let instance = depth === 0 ? run.call.rootInstance : undefined;
  if (node.before) {
    node.before(node, input, (instance ??= newInstance(node)), run, depth);
    return instance;
  }
  const source = sourceOf(node, input);
  return source ? fillObject(node, source, instance ?? newInstance(node), run, depth) : input;
}

export function buildObject(node: ObjectNode, input: unknown, run: Run, depth: number): unknown {
  if (!(input instanceof node.model)) return readObject(node, input, run, depth);
  run.call.noteOn(input).kept = true;
  return input;
}
