import type { TransformMetadata } from 'class-transformer';
import type { Class } from '../../support/objects';

/** An entry among the `@Transform` functions that never runs, since no call names its group. */
export interface Mark extends TransformMetadata {
  /** The class that declares the field. In a copy, `target` is another. */
  readonly declaredIn: Class;
}

const NEVER = { toClassOnly: true, groups: ['classvalid.mark'] };

export const markFor = (target: Class, propertyName: string): Mark => ({
  target,
  propertyName,
  transformFn: ({ value }) => value,
  options: NEVER,
  declaredIn: target,
});

export const isMark = (entry: object): entry is Mark => 'declaredIn' in entry;
