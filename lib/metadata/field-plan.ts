import type { Definition } from '../rules/definition';
import { getOwn, isAbsent, type Class } from '../support/objects';
import { alwaysRefuses, flatten, planChain, type ChainPlan } from './chain-plan';
import { blankOf, type FieldParts, type Plan, type RuleSet } from './plan';
import type { ValidatorDeclaration } from './storage';

const isNamed = (ruleSet: RuleSet, groups: readonly string[]): boolean =>
  ruleSet.groups?.some((group) => groups.includes(group)) ?? true;

const alwaysRuns = (rule: Definition): boolean => (rule.kind === 'check' ? !!rule.declares : rule.kind !== 'group');

/** Whether input may hold the field, in a call that names these groups. */
export const isActive = (field: FieldParts, groups: readonly string[]): boolean =>
  field.ruleSets.some((ruleSet) => isNamed(ruleSet, groups));

/** The field's chain, in a call that names these groups. */
export function chainOf(field: FieldParts, groups: readonly string[] = []): ChainPlan {
  const rules = field.ruleSets.flatMap((ruleSet) =>
    flatten(ruleSet.rules).map((rule) =>
      isNamed(ruleSet, groups) || alwaysRuns(rule) ? rule : { ...rule, dormant: true },
    ),
  );
  return planChain(rules, field.designType);
}

/** What the field's initialiser gives a new instance. */
export const initialValueOf = (field: FieldParts, model: Class): unknown =>
  getOwn(blankOf(field.origin ?? model), field.name);

/** A default function counts: it cannot be called just to see. */
export const hasNonNullDefault = (field: FieldParts, model: Class): boolean =>
  !isAbsent(field.options.default === undefined ? initialValueOf(field, model) : field.options.default);

/** The fields that a model validator may take for granted: those of its fields that are required or have a default. */
export const fieldsReliedOn = (validator: ValidatorDeclaration, plan: Plan, groups: readonly string[] = []): string[] =>
  plan.fields
    .filter((field) => validator.fields?.includes(field.name) ?? true)
    .filter((field) => alwaysRefuses(chainOf(field, groups), undefined) || hasNonNullDefault(field, plan.model))
    .map(({ name }) => name);
