import { code, type Code } from '../../codegen/code';
import type { PathKey } from '../../errors/issue';
import { stateOf } from '../../support/instance-state';
import { isMap, isObject, isPlainObject, isRecordLike, isSet } from '../../support/objects';

/** As much of a call as it takes to hold a value against its limits. */
interface Walk {
  readonly path: PathKey[];
  enterWithinLimits(container: object, depth: number): void;
}

/** A Map's key, where a path can hold it. */
export const labelOf = (key: unknown, index: number): PathKey =>
  typeof key === 'string' || typeof key === 'number' ? key : index;

export const isContainer = (value: object): boolean =>
  Array.isArray(value) || isPlainObject(value) || isSet(value) || isMap(value);

/** Ends the call if the value is past a limit anywhere inside. It walks each object once, so cycles are fine. */
function demandWithinLimits(value: unknown, run: Walk, depth: number, seen = new Set<object>()): void {
  if (!isObject(value) || seen.has(value) || !(isContainer(value) || isRecordLike(value))) return;
  seen.add(value);
  run.enterWithinLimits(value, depth);
  const parts =
    Array.isArray(value) || isMap(value)
      ? value.entries()
      : isSet(value)
        ? [...value].entries()
        : Object.entries(isPlainObject(value) ? value : stateOf(value));
  let index = 0;
  for (const [key, part] of parts) {
    run.path[depth] = labelOf(key, index++);
    demandWithinLimits(part, run, depth + 1, seen);
  }
}

export interface ContentStep {
  check(value: unknown, context: unknown, run: Walk, depth: number): unknown;
  emitScreen(at: { readonly value: Code }, giveUp: Code): Code;
}

const CONTENT_STEP: ContentStep = {
  check(value, _, run, depth) {
    demandWithinLimits(value, run, depth);
    return value;
  },
  emitScreen: ({ value }, giveUp) => code`if (typeof ${value} === 'object') ${giveUp}`,
};

/** For a check that looks into elements. It brings the walk along, so that other programs do not carry it. */
export const WALKS_CONTENT = { walksContent: true, walk: CONTENT_STEP };
