import type { Check, Definition } from '../rules/core/definition';
import { isWrapped } from '../rules/core/secret';
import { ARRAY, BIGINT, BOOLEAN, DATE, MAP, NUMBER, SECRET, SET, STRING } from '../rules/core/value-types';
import { typeFault, type ValueType } from '../rules/core/value-types';

// What the `design:type` that a compiler emits says of a field.

export const DESIGN_TYPES = /* @__PURE__ */ new Map<unknown, ValueType>([
  [String, STRING],
  [Number, NUMBER],
  [Boolean, BOOLEAN],
  [BigInt, BIGINT],
  [Date, DATE],
  [Array, ARRAY],
  [Set, SET],
  [Map, MAP],
]);

export const isBuiltInType = (designType: unknown): boolean => designType === Object || DESIGN_TYPES.has(designType);

/** A field that is declared as a `Secret` must not come to hold bare text. */
export const impliedSecret = (designType: unknown, rules: readonly Definition[]): Check | undefined =>
  typeof designType === 'function' &&
  isWrapped(designType.prototype) &&
  !rules.some((rule) => rule.kind === 'check' && rule.declares?.name === designType.name)
    ? { ...typeFault(SECRET), kind: 'check', declares: SECRET, test: SECRET.test }
    : undefined;
