import { blankOf } from '../../plan/plan';
import { FAILED } from '../../rules/core/definition';
import { findDescriptor, setOwn, type Dictionary } from '../../support/objects';
import { copyContent } from '../runtime/content';
import { tooLarge, UNKNOWN_FIELD } from '../runtime/faults';
import type { ObjectNode } from '../runtime/nodes';
import { undeclaredTags } from '../runtime/history';
import type { Run } from '../runtime/run';
import { findIllFormed, ILL_FORMED } from '../runtime/well-formed';

function unknownKeysOf(node: ObjectNode, source: Dictionary): string[] | undefined {
  let keys: string[] | undefined;
  for (const key in source) {
    if (!node.known.has(key) && Object.hasOwn(source, key) && source[key] !== undefined) (keys ??= []).push(key);
  }
  return keys;
}

/** An extra key never replaces the class's own state or members, the prototype, or a field that has rules to pass. */
function isFree(node: ObjectNode, blank: Dictionary, key: string): boolean {
  const existing = findDescriptor(blank, key);
  if (existing && (!existing.writable || existing.value !== undefined)) return false;
  return key !== '__proto__' && !node.fields.some(({ name }) => name === key);
}

/**
 * Keeps the undeclared keys of the input, or notes them for the check to refuse.
 *
 * @param blank Shows the class's own state, where the instance may hold extra keys from earlier input.
 */
export function readUnknownKeys(
  node: ObjectNode,
  input: Dictionary,
  instance: Dictionary,
  run: Run,
  depth: number,
  blank = instance,
): void {
  const keys = node.extra === 'ignore' ? undefined : unknownKeysOf(node, input);
  if (!keys) return;
  if (node.extra === 'forbid') return void (run.call.noteOn(instance).unknownKeys = keys);
  if (keys.length > run.call.limits.maxItems) run.abort(tooLarge(run.call.limits.maxItems), depth);
  const copies = new Map<object, object>();
  for (const key of keys) {
    run.path[depth] = key;
    if (isFree(node, blank, key)) setOwn(instance, key, copyContent(input[key], false, run, depth + 1, copies));
  }
  if (!(node.mode.wellFormedText ?? node.plan.config.wellFormedText)) return;
  // No chain will look at these keys, and building can refuse only by ending the call.
  const found = findIllFormed(Object.fromEntries(keys.map((key) => [key, input[key]])), run, depth, new Set());
  if (found !== undefined) run.abort(ILL_FORMED, found);
}

export function refuseKeys(keys: readonly string[], run: Run, depth: number): typeof FAILED {
  for (let index = 0; index < keys.length && run.issuesLeft > 0; index++)
    run.failAt(UNKNOWN_FIELD, depth, keys[index]!);
  return FAILED;
}

/** Refuses the keys of an existing object that are neither fields nor the class's own state. */
export function hasOnlyKnownKeys(node: ObjectNode, object: Dictionary, run: Run, depth: number): boolean {
  const keys = unknownKeysOf(node, object)?.filter(
    (key) => !undeclaredTags.get(object)?.keys.includes(key) && !Object.hasOwn(blankOf(node.model), key),
  );
  if (!keys?.length) return true;
  refuseKeys(keys, run, depth);
  return false;
}
