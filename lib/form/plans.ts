import type { Intake, ObjectNode } from '../engine';
import { perClass } from '../metadata/storage';
import { planOf, rulesIn, type FieldPlan, type Plan } from '../plan/plan';
import { holdsTransform, isServerOnly, namesClass, withParts, type Rules } from '../rules/core/definition';
import { findDescriptor, isPlainObject, type Dictionary } from '../support/objects';
import { asInput } from './inputs';
import { forData, forPage } from './rules';

/** By each instance that `dataPlanOf` has built: what it was built by, and from. */
export const sources = /* @__PURE__ */ new WeakMap<object, { node: ObjectNode; input: Dictionary }>();

const intakeOf = (records: boolean): Intake => ({
  changesPlain: () => true,
  build: (node, next) => (values, run, depth) => {
    const input = asInput(node, values);
    const built = next(input, run, depth);
    if (records && isPlainObject(input)) sources.set(built as object, { node, input });
    return built;
  },
  check: (_, next) => next,
});

const withRules = (field: FieldPlan, change: (rules: Rules) => Rules, keepsAfter?: boolean): FieldPlan => ({
  ...field,
  ruleSets: field.ruleSets.map((set) => ({ ...set, rules: change(set.rules) })),
  options: keepsAfter ? field.options : { ...field.options, after: undefined },
});

/** The class as a page checks it. */
export const pagePlanOf = /* @__PURE__ */ perClass((model): Plan & { intake: Intake } => {
  const plan = planOf(model);
  const validators = plan.validators.filter(({ serverOnly }) => !serverOnly);
  // An `after` function refuses nothing, so it matters only to a model validator.
  const keepsAfter = validators.some(({ mode }) => mode !== 'before');
  const fields = plan.fields.map((field) => {
    const left = withParts(rulesIn(field)).filter(isServerOnly);
    // The declared type may be what those rules would have made of the value.
    const designType = namesClass(left) || holdsTransform(left) ? undefined : field.designType;
    return { ...withRules(field, forPage, keepsAfter), designType };
  });
  // A key that no input shows, such as the id of a loaded record, would stop the form with no message to see.
  const config = { ...plan.config, extra: plan.config.extra ?? 'ignore' };
  return { ...plan, config, validators, fields, intake: intakeOf(false) };
});

/** The class as it only converts input. It runs no transform, `after`, setter or model validator. */
export const dataPlanOf = /* @__PURE__ */ perClass((model): Plan & { intake: Intake } => {
  const plan = pagePlanOf(model);
  const fields = plan.fields.map((field) => ({
    ...withRules(field, forData),
    name: findDescriptor(model.prototype, field.name)?.set ? `#${field.name}` : field.name,
  }));
  return { ...plan, validators: [], fields, intake: intakeOf(true) };
});
