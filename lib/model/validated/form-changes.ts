import { fieldsOf, type Form } from '../../calls/form';
import { expandNames } from '../../calls/form-names';
import { withConversionsOf } from '../../engine';
import { perClass } from '../../metadata/storage';
import { planOf, rulesIn } from '../../plan/plan';
import { pickerIn } from '../../rules/core/picker';
import { classOf, readKey, type Class, type Dictionary } from '../../support/objects';

// What a form means as the changes to a model.

/** Paths are always read here. Changes that are ignored would pass, and so leave no reason for a second reading. */
export function changesInForm<Changes>(instance: object, form: Form): Changes {
  const heads = planOf(classOf(instance)).fields.flatMap(({ name, keys }) => [name, ...keys]);
  return expandNames(fieldsOf(form), new Set(heads)) as Changes;
}

const filesOf = /* @__PURE__ */ perClass((model) =>
  planOf(model).fields.flatMap((field) => {
    const picker = pickerIn(rulesIn(field));
    return picker ? [field.name, ...field.keys].map((key) => ({ key, picker })) : [];
  }),
);

/** A missing value would clear the field, but a file input that nobody touched asks for no change. */
export function withoutUntouched(model: Class, changes: Dictionary): Dictionary {
  const untouched = filesOf(model).filter(({ key, picker }) => picker.isUntouched(readKey(changes, key)));
  if (untouched.length === 0) return changes;
  const rest = withConversionsOf(changes, { ...changes });
  for (const { key } of untouched) delete rest[key];
  return rest;
}
