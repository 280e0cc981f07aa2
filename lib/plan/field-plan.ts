import type { Definition } from '../rules/core/definition';
import { isAbsent, type Class } from '../support/objects';
import { alwaysRefuses, flatten, planChain, type ChainPlan, type Dormant } from './chain-plan';
import { blankOf, valueOnBlank, type FieldParts, type Plan, type RuleSet } from './plan';
import type { ValidatorDeclaration } from '../metadata/storage';

const isNamed = (ruleSet: RuleSet, groups: readonly string[]): boolean =>
  ruleSet.groups?.some((group) => groups.includes(group)) ?? true;

/** What is left of rules whose groups the call did not name: those that give the field its type and structure. */
const inactive = (rules: readonly Definition[]): Dormant[] =>
  flatten(rules).map((rule) => {
    if (rule.kind === 'transform') return { ...rule, rules: inactive(rule.rules) };
    const sleeps = rule.kind === 'group' || (rule.kind === 'check' && !rule.declares);
    return sleeps ? { ...rule, dormant: true } : rule;
  });

/** Whether input may hold the field, in a call that names these groups. */
export const isActive = (field: FieldParts, groups: readonly string[]): boolean =>
  field.ruleSets.some((ruleSet) => isNamed(ruleSet, groups));

/** The field's chain, in a call that names these groups. */
export function chainOf(field: FieldParts, groups: readonly string[] = []): ChainPlan {
  const rules = field.ruleSets.flatMap((ruleSet) =>
    isNamed(ruleSet, groups) ? ruleSet.rules : inactive(ruleSet.rules),
  );
  return planChain(rules, field.designType);
}

/** What the field's initialiser gives a new instance. */
export const initialValueOf = (field: FieldParts, model: Class): unknown =>
  valueOnBlank(blankOf(field.origin ?? model), field.name);

/**
 * Text that is coerced needs a type to be read as, or `'false'` would be true. Where nothing else gives one, as in
 * `debug = false`, a default does.
 */
export function coercedChainOf(field: FieldParts, model: Class, groups: readonly string[]): ChainPlan {
  const chain = chainOf(field, groups);
  if (chain.type || chain.structure || chain.choices || chain.secret || chain.transform) return chain;
  const sample = field.options.default ?? initialValueOf(field, model);
  const isReadable = typeof sample === 'number' || typeof sample === 'boolean';
  return isReadable ? chainOf({ ...field, designType: sample.constructor }, groups) : chain;
}

/** A default function counts: it cannot be called just to see. */
export const hasNonNullDefault = (field: FieldParts, model: Class): boolean =>
  !isAbsent(field.options.default === undefined ? initialValueOf(field, model) : field.options.default);

/** The fields that a model validator may take for granted: those of its fields that are required or have a default. */
export const fieldsReliedOn = (validator: ValidatorDeclaration, plan: Plan, groups: readonly string[] = []): string[] =>
  plan.fields
    .filter((field) => (validator.fields ?? validator.classFields!).includes(field.name))
    .filter((field) => alwaysRefuses(chainOf(field, groups), undefined) || hasNonNullDefault(field, plan.model))
    .map(({ name }) => name);
