import { decoratorsOf } from '../../compat/class-transformer/decorators';
import { libraryFor } from '../../compat/class-transformer/detect';
import { flatten } from '../../plan/chain-plan';
import { chainOf } from '../../plan/field-plan';
import { planOf, rulesIn, type FieldPlan, type Plan } from '../../plan/plan';
import { reachOf, type Definition } from '../../rules/core/definition';
import { findDescriptor, type Class } from '../../support/objects';
import { keysOfField } from './keys';

/** Whether the rule judges its value with no help from the user's code, nor from fields that such code may change. */
export function isBuiltIn(rule: Definition): boolean {
  const { runsUserCode, siblings } = reachOf([rule]);
  return !runsUserCode && siblings.length === 0;
}

/** Whether something may change the field's value before its rules see it. */
function isRewritten(model: Class, field: FieldPlan): boolean {
  const library = libraryFor(model);
  const { type, transforms = [] } = (library && decoratorsOf(library, model).properties.get(field.name)) ?? {};
  return !!field.options.before || transforms.length > 0 || (!!type && !chainOf(field).structure);
}

function builtInField(model: Class, field: FieldPlan, isOpen: boolean): FieldPlan {
  const rules = flatten(rulesIn(field));
  const end = rules.findIndex(({ kind }) => kind === 'transform');
  const forInput = end < 0 ? rules : rules.slice(0, end);
  // A structure or a `when` may convert the value for the rules beside it, so those cannot stay without it.
  const isUnknown =
    isOpen || isRewritten(model, field) || forInput.some((rule) => rule.kind !== 'check' && !isBuiltIn(rule));
  const kept = new Set(isUnknown ? [] : forInput.filter(isBuiltIn));
  const keepsType =
    !isUnknown && rules.every((rule) => kept.has(rule) || (rule.kind === 'check' && !rule.declares && !rule.types));
  const { trim, coerce, separator, verbatim } = field.options;
  return {
    // Under another name, the value is stored without running the user's setter.
    name: findDescriptor(model.prototype, field.name)?.set ? `#${field.name}` : field.name,
    keys: keysOfField(model, field),
    ruleSets: field.ruleSets.map((set) => ({ ...set, rules: flatten(set.rules).filter((rule) => kept.has(rule)) })),
    options: { trim, coerce, verbatim, separator: isUnknown ? undefined : separator },
    // The declared type, and that of an initialiser, may be what a rule that is gone would have made of the value.
    ...(keepsType ? { designType: field.designType, origin: field.origin } : { origin: Object }),
  };
}

/** A class's plan without the user's functions. It passes all that the whole plan passes, but for missing values. */
export function builtInPlanOf(model: Class): Plan {
  const plan = planOf(model);
  const isOpen = plan.validators.some(({ mode }) => mode === 'before');
  return { ...plan, validators: [], fields: plan.fields.map((field) => builtInField(model, field, isOpen)) };
}
