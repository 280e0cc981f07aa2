import { hasUses, type Dto } from '../../read/classes';
import type { Lineage, Shape } from '../../read/lineage';
import { closureOf, groupBy, memoized } from '../../support';

/** Classes that inherit rules from each other, and so move together. */
export interface Family {
  readonly shapes: readonly Shape[];
  readonly dtos: readonly Dto[];
}

export const hasRules: (shape: Shape) => boolean = memoized(
  ({ dto, sources }: Shape): boolean =>
    !!dto?.fields.some((field) => hasUses(field) || field.validatedBy) || sources.some(hasRules),
);

/** The family of each class that has or inherits rules. */
export function familiesIn({ shapes }: Lineage): Map<Shape, Family> {
  const ruled = shapes.filter(hasRules);
  const ties = ruled.flatMap((shape) => shape.sources.filter(hasRules).map((source) => ({ shape, source })));
  const derived = groupBy(ties, ({ source }) => source);
  const families = new Map<Shape, Family>();
  for (const start of ruled) {
    if (families.has(start)) continue;
    const members = [
      ...closureOf([start], (shape) => [
        ...shape.sources.filter(hasRules),
        ...(derived.get(shape) ?? []).map((tie) => tie.shape),
      ]),
    ];
    // A parent with no rules may still give a field its default or its `@Type`.
    const dtos = [...closureOf(members, ({ sources }) => sources)].flatMap(({ dto }) => dto ?? []);
    const family = { shapes: members, dtos };
    for (const shape of members) families.set(shape, family);
  }
  return families;
}
