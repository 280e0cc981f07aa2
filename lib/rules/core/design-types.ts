import { IMPLIED_RULE, type Check, type Definition } from './definition';
import { ARRAY, BIGINT, BOOLEAN, DATE, MAP, NUMBER, SET, STRING } from './value-types';
import type { ValueType } from './value-types';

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

/** The rule that the field's class stands for, unless `isInstance` asks for no more than that class. */
export function impliedRule(designType: unknown, rules: readonly Definition[]): Check | undefined {
  const { name, [IMPLIED_RULE]: implied } = (designType ?? {}) as { name?: string; [IMPLIED_RULE]?: Check };
  return rules.some((rule) => rule.kind === 'check' && rule.declares?.name === name) ? undefined : implied;
}
