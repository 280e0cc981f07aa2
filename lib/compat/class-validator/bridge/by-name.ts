import { entryOf } from '../../../support/objects';
import { planField, type Field } from '../check/plan';
import type { Metadata } from '../core/storage';

/** Under `recordOf`, the names come from input. */
const MOST_NAMES = 32;

/** Plans a rule's decorators once for each field that it stands on. */
export function byName(decoratorsFor: (name: string) => readonly Metadata[]): (name: string) => Field {
  const fields = new Map<string, Field>();
  let spare: readonly Metadata[] | undefined;
  // Applying a decorator leaves a constraint behind in class-validator, so further names share one.
  const shared = (name: string): Metadata[] =>
    (spare ??= decoratorsFor('value')).map((decorator) => ({ ...decorator, propertyName: name }));
  return (name) =>
    fields.get(name) ??
    (fields.size < MOST_NAMES
      ? entryOf(fields, name, () => planField(name, decoratorsFor(name)))
      : planField(name, shared(name)));
}
