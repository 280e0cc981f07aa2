import { openedGroupsOf } from '../plan/field-plan';
import { planTarget } from '../plan/target';
import { classesReachedBy, fieldsOf, withNestedClasses } from './walk';

/** The warnings that a first call would give, of fields that a subclass has taken out of their groups. */
export const openedGroupsIn = (targets: readonly unknown[]): string[] =>
  withNestedClasses(targets.flatMap((target) => classesReachedBy(planTarget(target), []))).flatMap(({ model }) =>
    fieldsOf(model).flatMap((field) => openedGroupsOf(field).map((loss) => `${model.name}.${field.name}: ${loss}`)),
  );
