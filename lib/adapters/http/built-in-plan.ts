import { decoratorsOf } from '../../compat/class-transformer/decorators';
import { libraryFor } from '../../compat/class-transformer/detect';
import { flatten } from '../../plan/chain-plan';
import { chainOf } from '../../plan/field-plan';
import { planOf, rulesIn, type FieldPlan, type Plan } from '../../plan/plan';
import { definitionOf } from '../../rules/core/chain';
import { holdsTransform, reachOf, withParts, type Definition, type Rules } from '../../rules/core/definition';
import { mapChains } from '../../rules/core/shape';
import { custom } from '../../rules/families/custom';
import { findDescriptor, type Class } from '../../support/objects';
import { keysOfField } from './keys';

/** Whether the rule judges its value with no help from the user's code, nor from fields that such code may change. */
export function isBuiltIn(rule: Definition): boolean {
  const { runsUserCode, siblings } = reachOf([rule]);
  return !runsUserCode && siblings.length === 0;
}

/** The rules that see the value as it was sent. A transform changes it, and a `when` with a structure may. */
function forInput(rules: Rules): Rules {
  const converts = (rule: Definition): boolean =>
    holdsTransform([rule]) ||
    (rule.kind === 'group' && !isBuiltIn(rule) && withParts([rule]).some(({ kind }) => kind === 'structure'));
  const end = rules.findIndex(converts);
  return end < 0 ? rules : rules.slice(0, rules[end]!.kind === 'structure' ? end + 1 : end);
}

// An empty chain would mean something else: in a union, `nullable()` alone stands for `null`.
const PASSES = /* @__PURE__ */ definitionOf(/* @__PURE__ */ custom(() => true));

function withoutUserCode(rule: Definition): Definition {
  if (isBuiltIn(rule)) return rule;
  if (rule.kind !== 'structure') return PASSES;
  const stripped = (chain: Rules): Rules =>
    chain.every(isBuiltIn) ? chain : [...forInput(flatten(chain)).map(withoutUserCode), PASSES];
  return { ...rule, shape: mapChains(rule.shape, stripped) };
}

/** Whether something may change the field's value before its rules see it. */
function isRewritten(model: Class, field: FieldPlan): boolean {
  const library = libraryFor(model);
  const { type, transforms = [] } = (library && decoratorsOf(library, model).properties.get(field.name)) ?? {};
  return !!field.options.before || transforms.length > 0 || (!!type && !chainOf(field).structure);
}

function builtInField(model: Class, field: FieldPlan, isOpen: boolean): FieldPlan {
  const rules = flatten(rulesIn(field));
  const { trim, coerce, separator, verbatim } = field.options;
  const seen = forInput(rules);
  // A `separator` needs the rule that says what the list is.
  const isUnknown = isOpen || isRewritten(model, field) || (separator !== undefined && seen.length < rules.length);
  const kept = new Set(isUnknown ? [] : seen);
  const losesType = (rule: Definition): boolean =>
    !kept.has(rule) || (rule.kind === 'check' && !isBuiltIn(rule) && !!(rule.declares ?? rule.types));
  const keepsType = !isUnknown && !rules.some(losesType);
  return {
    // Under another name, the value is stored without running the user's setter.
    name: findDescriptor(model.prototype, field.name)?.set ? `#${field.name}` : field.name,
    keys: keysOfField(model, field),
    ruleSets: field.ruleSets.map((set) => ({
      ...set,
      rules: flatten(set.rules)
        .filter((rule) => kept.has(rule))
        .map(withoutUserCode),
    })),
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
