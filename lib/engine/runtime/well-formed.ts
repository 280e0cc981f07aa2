import { fault } from '../../errors/messages';
import { isContainer, labelOf } from '../../rules/core/content-limits';
import { isMap, isObject, isPlainObject } from '../../support/objects';
import { prepare } from './faults';
import type { Run } from './run';

export const ILL_FORMED = prepare(fault('well_formed_text', 'Must not contain NUL or half of a surrogate pair'));

// Under the `u` flag, only a surrogate without its partner matches.
export const isWellFormed = (value: unknown): boolean => typeof value !== 'string' || !/[\0\p{Cs}]/u.test(value);

/**
 * Looks for ill-formed text in a value, its keys and its parts. It gives the depth of the first, to which `run.path`
 * then leads. An instance is left to its own class.
 *
 * @param seen Without it, only the value and its own keys are looked at.
 */
export function findIllFormed(value: unknown, run: Run, depth: number, seen?: Set<object>): number | undefined {
  if (!isObject(value)) return isWellFormed(value) ? undefined : depth;
  if (!isContainer(value) || seen?.has(value)) return undefined;
  seen?.add(value);
  run.enterWithinLimits(value, depth);
  let index = 0;
  const isKeyed = isPlainObject(value);
  for (const [key, part] of isKeyed ? Object.entries(value) : isMap(value) ? value : [...(value as [])].entries()) {
    run.path[depth] = labelOf(key, index++);
    const found = isWellFormed(key) ? seen && findIllFormed(part, run, depth + 1, seen) : depth + 1;
    if (found !== undefined) return found;
  }
  return undefined;
}
