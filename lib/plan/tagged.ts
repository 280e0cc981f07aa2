import { demand } from '../errors/mistake';
import type { Pin, Arm, TaggedShape } from '../rules/core/shape';
import { isObject, type Class } from '../support/objects';
import { planOf, type FieldPlan } from './plan';

// How a tagged union chooses its member. Parsing, `dump`, JSON Schema and settings all ask here.

export type { TaggedShape };

/** The keys that a union has chosen a member by, the outermost first. */
export interface Tag {
  readonly keys: readonly string[];
  /** A member need not declare a tag, since the union has checked it. It then gets a field with no rules. */
  addTo(fields: readonly FieldPlan[]): readonly FieldPlan[];
}

export const tagOf = (tagKeys: readonly string[]): Tag => ({
  keys: tagKeys,
  addTo: (fields) => [
    ...fields,
    ...tagKeys
      .filter((key) => !fields.some(({ name, keys }) => name === key || keys.includes(key)))
      .map((key): FieldPlan => ({ name: key, keys: [key], ruleSets: [{ rules: [] }], options: {} })),
  ],
});

/** A class is a function. */
export const isInnerUnion = (member: Class | TaggedShape): member is TaggedShape => isObject(member);

export function armsOf({ key, members, fallback }: TaggedShape, outer: readonly Pin[] = []): Arm[] {
  demand(
    !outer.some((pin) => pin.key === key),
    `a discriminated() inside one that chooses by "${key}" needs another key`,
  );
  const arms = [...members].flatMap(([value, lazy]) => {
    const [member, pins] = [lazy(), [...outer, { key, value }]];
    return isInnerUnion(member) ? armsOf(member, pins) : { model: member, pins };
  });
  return fallback ? [...arms, { model: fallback(), pins: [...outer, { key, known: [...members.keys()] }] }] : arms;
}

/** A tag as the union's table spells it. Only text, a number or a boolean can be one. */
export const spellingOf = (tag: unknown): string | undefined =>
  typeof tag === 'string' ? tag : typeof tag === 'number' || typeof tag === 'boolean' ? String(tag) : undefined;

/** A missing tag is not an unknown one, so it leads to no fallback. */
export function memberByTag({ members, fallback }: TaggedShape, tag: unknown): Class | TaggedShape | undefined {
  const spelling = spellingOf(tag);
  return spelling === undefined ? undefined : (members.get(spelling) ?? fallback)?.();
}

export function matchesPin({ value, known }: Pin, tag: unknown): boolean {
  const spelling = spellingOf(tag);
  return spelling !== undefined && (known ? !known.includes(spelling) : spelling === value);
}

/** The field that holds the tag in a member, which need not declare one. */
export function tagFieldOf(model: Class, key: string): FieldPlan | undefined {
  const { fields } = planOf(model);
  return fields.find(({ name }) => name === key) ?? fields.find(({ keys }) => keys.includes(key));
}
