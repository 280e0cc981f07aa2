import { isModel, perClass, registry } from '../../metadata/storage';
import { commonAudiences, outputFieldsOf, type OutputField } from '../../plan/output-fields';
import { classOf, isMap, isObject, isPlainObject, isSet, type Class } from '../../support/objects';

/** Whether a field or a computed getter of the class has `visibleTo`. */
export const hasAudiences = /* @__PURE__ */ perClass(
  (model) => isModel(model) && outputFieldsOf(model).some(({ options }) => options.visibleTo),
);

/** Who may see a field. If the object may as well be of a rival class, its field of that name must agree. */
export const audiencesOf = (field: OutputField, rivals: readonly Class[] = []): readonly string[] | undefined =>
  [field, ...rivals.flatMap(outputFieldsOf).filter(({ name }) => name === field.name)]
    .map(({ options }) => options.visibleTo)
    .reduce(commonAudiences);

/** Whether an object of a foreign class, such as a page of results, holds an instance with a `visibleTo` field. */
export function holdsAudiences(foreign: object): boolean {
  if (!registry.hasAudiences) return false;
  const reached = new Set<object>([foreign]);
  for (const whole of reached) {
    if (ArrayBuffer.isView(whole)) continue;
    if (!isPlainObject(whole) && isModel(classOf(whole)) && hasAudiences(classOf(whole))) return true;
    for (const part of isMap(whole) || isSet(whole) ? whole : Object.values(whole)) {
      if (isObject(part)) reached.add(part);
    }
  }
  return false;
}
