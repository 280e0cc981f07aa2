import { blankOf } from '../plan/plan';
import { FAILED } from '../rules/core/definition';
import { findDescriptor, setOwn, type Dictionary } from '../support/objects';
import { shared } from '../support/shared';
import { newStamp } from '../support/stamp';
import { copyContent } from './content';
import { tooLarge, UNKNOWN_FIELD } from './faults';
import type { ObjectNode } from './nodes';
import type { Run } from './run';

/** For an instance that a tagged union built: the key of a tag that its class does not declare. */
export const undeclaredTags = /* @__PURE__ */ shared('tags', /* @__PURE__ */ newStamp<string>());

function unknownKeysOf(node: ObjectNode, source: Dictionary): string[] | undefined {
  let keys: string[] | undefined;
  for (const key in source) {
    if (!node.known.has(key) && Object.hasOwn(source, key) && source[key] !== undefined) (keys ??= []).push(key);
  }
  return keys;
}

/** An extra key never replaces a method, an accessor, the prototype, or a field that it would get past its rules. */
function isFree(node: ObjectNode, instance: Dictionary, key: string): boolean {
  const existing = findDescriptor(instance, key);
  if (existing && (!existing.writable || typeof existing.value === 'function')) return false;
  return key !== '__proto__' && !node.fields.some(({ name }) => name === key);
}

/** Keeps the undeclared keys of the input, or notes them for the check to refuse. */
export function readUnknownKeys(
  node: ObjectNode,
  input: Dictionary,
  instance: Dictionary,
  run: Run,
  depth: number,
): void {
  const keys = node.extra === 'ignore' ? undefined : unknownKeysOf(node, input);
  if (!keys) return;
  if (node.extra === 'forbid') return void (run.call.noteOn(instance).unknownKeys = keys);
  if (keys.length > run.call.limits.maxItems) run.abort(tooLarge(run.call.limits.maxItems), depth);
  const copies = new Map<object, object>();
  for (const key of keys) {
    run.path[depth] = key;
    if (isFree(node, instance, key)) setOwn(instance, key, copyContent(input[key], false, run, depth + 1, copies));
  }
}

export function refuseKeys(keys: readonly string[], run: Run, depth: number): typeof FAILED {
  for (let index = 0; index < keys.length && run.room > 0; index++) run.failAt(UNKNOWN_FIELD, depth, keys[index]!);
  return FAILED;
}

/** Refuses the keys of an existing object that are neither fields nor the class's own state. */
export function hasOnlyKnownKeys(node: ObjectNode, object: Dictionary, run: Run, depth: number): boolean {
  const keys = unknownKeysOf(node, object)?.filter(
    (key) => key !== undeclaredTags.get(object) && !Object.hasOwn(blankOf(node.model), key),
  );
  if (!keys?.length) return true;
  refuseKeys(keys, run, depth);
  return false;
}
