import type { Shape } from '../rules/core/definition';
import type { Class } from '../support/objects';
import { planOf, type FieldPlan } from './plan';

// How a tagged union chooses its member. Parsing, `dump`, JSON Schema and settings all ask here.

export type TaggedShape = Extract<Shape, { name: 'tagged' }>;

/** The key that a union chooses its members by. */
export interface Tag {
  readonly key: string;
  /** A member need not declare the tag, since the union has checked it. It then gets a field with no rules. */
  addTo(fields: readonly FieldPlan[]): readonly FieldPlan[];
}

export const tagOf = ({ key }: TaggedShape): Tag => ({
  key,
  addTo: (fields) =>
    fields.some(({ name, keys }) => name === key || keys.includes(key))
      ? fields
      : [...fields, { name: key, keys: [key], ruleSets: [{ rules: [] }], options: {} }],
});

/** A tag as the union's table spells it. Only text, a number or a boolean can be one. */
export const spellingOf = (tag: unknown): string | undefined =>
  typeof tag === 'string' ? tag : typeof tag === 'number' || typeof tag === 'boolean' ? String(tag) : undefined;

export const memberByTag = ({ models }: TaggedShape, tag: unknown): Class | undefined =>
  models.get(spellingOf(tag) as string)?.();

/** The field that holds the tag in a member, which need not declare one. */
export function tagFieldOf(model: Class, key: string): FieldPlan | undefined {
  const { fields } = planOf(model);
  return fields.find(({ name }) => name === key) ?? fields.find(({ keys }) => keys.includes(key));
}
