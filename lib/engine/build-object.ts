import { isObject, isPlainObject, isRecordLike, type Dictionary } from '../support/objects';
import type { ObjectNode } from './nodes';
import { then } from './outcome';
import { withConversionsOf } from './provenance';
import { readField } from './read-field';
import type { Run } from './run';
import { whenFilled } from './steps';
import { readUnknownKeys } from './unknown-keys';
import { applyBefore } from './validators';

export const newInstance = ({ model }: ObjectNode): Dictionary => new (model as new () => Dictionary)();

/** The input as an object to read keys from, if it is one. */
export function sourceOf(node: ObjectNode, input: unknown): Dictionary | undefined {
  if (!isObject(input)) return undefined;
  if (input.constructor === Object || isPlainObject(input)) return input;
  if (!isRecordLike(input)) return node.mode.fromAttributes && !(Symbol.iterator in input) ? input : undefined;
  return node.mode.fromAttributes ? input : withConversionsOf(input, Object.assign(Object.create(null), input));
}

export function fillObject(
  node: ObjectNode,
  source: Dictionary,
  instance: Dictionary,
  run: Run,
  depth: number,
): Dictionary {
  run.enter(depth);
  run.call.isSure = false;
  const sent: string[] | undefined = node.hooks && [];
  let unread = 0;
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- inherited keys are read too, so they must count
  if (node.extra !== 'ignore') for (const _ in source) unread++;
  for (const field of node.fields) {
    if (!readField(node, field, source, instance, run, depth)) continue;
    sent?.push(field.name);
    if (!field.plan.options.before) unread--;
  }
  // Counting the keys is faster than looking each one up.
  if (unread !== 0) readUnknownKeys(node, source, instance, run, depth);
  node.hooks?.filled(instance, sent!);
  return instance;
}

/** Reads input into an instance, a new one unless `instance` is given. Input that is no object is returned. */
export function readObject(node: ObjectNode, input: unknown, run: Run, depth: number, instance?: Dictionary): unknown {
  if (node.before.length === 0) {
    const source = sourceOf(node, input);
    return source ? fillObject(node, source, instance ?? newInstance(node), run, depth) : input;
  }
  instance ??= newInstance(node);
  if (node.before.some((validator) => validator.async)) {
    // Building never waits: the instance stays blank for now, and the check waits for it.
    const branch = run.branch(depth, run.room);
    const filled = then(applyBefore(node, input, instance, branch, depth), () => whenFilled(branch, () => instance));
    (run.filling ??= []).push((run.call.noteOn(instance).filled = filled));
  } else applyBefore(node, input, instance, run, depth);
  return instance;
}

export function buildObject(node: ObjectNode, input: unknown, run: Run, depth: number): unknown {
  if (!(input instanceof node.model)) return readObject(node, input, run, depth);
  run.call.noteOn(input).kept = true;
  return input;
}
