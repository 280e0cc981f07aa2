import { fieldsOf } from '../../../audit/walk';
import { isModel, perClass } from '../../../metadata/storage';
import { rulesIn } from '../../../plan/plan';
import { withParts, type Rules } from '../../../rules/core/definition';
import { pickerIn } from '../../../rules/core/picker';
import { classesIn } from '../../../rules/core/shape';
import type { Class } from '../../../support/objects';
import { chainOfTarget } from '../keys';

export const MULTIPART_TYPE = 'multipart/form-data';

const classesNamedBy = (rules: Rules): Class[] =>
  withParts(rules).flatMap((rule) => (rule.kind === 'structure' ? classesIn(rule.shape) : []));

/** Whether the target has an `isFile()` at any depth, in any group. Only such a target is given a request's files. */
export const declaresFiles = perClass((target): boolean => {
  const { rules } = chainOfTarget(target);
  const models = new Set(classesNamedBy(rules));
  // The loop also visits the classes that it adds.
  for (const model of models) {
    for (const field of fieldsOf(model)) {
      if (pickerIn(rulesIn(field))) return true;
      for (const inner of classesNamedBy(rulesIn(field))) models.add(inner);
      if (isModel(field.designType)) models.add(field.designType);
    }
  }
  return !!pickerIn(rules);
}) as (target: object) => boolean;
