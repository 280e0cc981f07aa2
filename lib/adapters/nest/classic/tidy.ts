import type { Dictionary } from '../../../support/objects';

// No request needs more, and a cycle ends here.
const DEEPEST = 64;

function hasTidyParts(value: object, depth: number): boolean {
  if (depth > DEEPEST) return false;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      const element: unknown = value[index];
      if (element === undefined ? !(index in value) : !isTidy(element, depth + 1)) return false;
    }
    return true;
  }
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer || value instanceof Set || value instanceof Map)
    return false;
  for (const key in value) {
    if (key === '__proto__' || key === 'constructor' || key === 'prototype') return false;
    if (!isTidy((value as Dictionary)[key], depth + 1)) return false;
  }
  return true;
}

/**
 * Whether a value is sure to hold nothing that Nest's pipe looks for: a key that it strips, a gap in an array, or bytes.
 * Nest walks a value up to four times for those, which would cost more than all that is compiled.
 */
export const isTidy = (value: unknown, depth = 0): boolean =>
  typeof value !== 'object' || value === null || hasTidyParts(value, depth);
