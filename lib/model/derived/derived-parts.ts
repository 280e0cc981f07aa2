import { alwaysRefuses, planChain } from '../../plan/chain-plan';
import { chainOf, fieldsReliedOn, hasNonNullDefault, isNamed } from '../../plan/field-plan';
import type { FieldOptions, ModelConfig } from '../../metadata/options';
import { commonAudiences } from '../../plan/output-fields';
import {
  groupsGuarding,
  mergeParts,
  type FieldParts,
  type FieldPlan,
  type Plan,
  type PlanParts,
} from '../../plan/plan';
import { definitionOf } from '../../rules/core/chain';
import type { Definition } from '../../rules/core/definition';
import { anySet } from '../../rules/core/siblings';
import { isDefined, REQUIRED } from '../../rules/families/presence';
import { under } from '../../structures/when';
import { toArray } from '../../support/objects';

// What each kind of derived class makes of its sources' plans.

const ifRequired: NonNullable<FieldParts['ifRequired']> = (field, added, options) => {
  const ungrouped = added.flatMap(({ rules, groups }) => (groups ? [] : rules));
  if (!alwaysRefuses(planChain(ungrouped), undefined)) return undefined;
  // The default that the partial has dropped must not stand in for a value that is now required.
  const required = { partial: false, wasPartial: true, origin: undefined };
  return { ...field, ...required, options: { ...field.options, default: options.default } };
};

const addedRules: NonNullable<FieldParts['addedRules']> = ({ ruleSets }, groups) =>
  ruleSets
    .flatMap((ruleSet) => (ruleSet.extendsPartial && isNamed(ruleSet, groups) ? ruleSet.rules : []))
    .filter((rule) => rule.kind === 'group' || (rule.kind === 'check' && rule.seesAbsent));

const PARTIAL = { partial: true, ifRequired, addedRules };

export const partialParts = (plan: Plan): PlanParts => ({
  ...plan,
  // A getter is written for a whole object. One that is a field too stays, and must stay as hidden as it was.
  computed: plan.computed.filter((getter) => plan.fields.some(({ name }) => name === getter.name)),
  fields: plan.fields.map((field) => ({
    ...field,
    ruleSets: field.ruleSets.map((set) => ({ ...set, extendsPartial: false })),
    ...PARTIAL,
    origin: field.origin ?? plan.model,
  })),
});

const isRequiredIn = (field: FieldParts, groups: readonly string[] = []): boolean =>
  alwaysRefuses(chainOf(field, groups), undefined);

function requiredField(field: FieldParts): FieldParts {
  const whole = { ...field, partial: false, wasPartial: false, origin: undefined };
  // A rule outside the groups would open the field to every call.
  const groups = groupsGuarding(field);
  if (groups ? groups.every((group) => isRequiredIn(field, [group])) : isRequiredIn(field)) return whole;
  const rule = { ...definitionOf(isDefined()), code: 'required', template: REQUIRED };
  return { ...whole, ruleSets: [{ rules: [rule], groups }, ...field.ruleSets] };
}

export const requiredParts = (plan: Plan): PlanParts => ({ ...plan, fields: plan.fields.map(requiredField) });

/** A rule that names only fields that are gone runs only if one has a value, as it may once a subclass declares it. */
function suspended(rule: Definition, isGone: (name: string) => boolean): Definition {
  if (rule.kind === 'group') return { ...rule, rules: rule.rules.map((inner) => suspended(inner, isGone)) };
  if (rule.kind !== 'check' || !rule.siblings?.every(isGone)) return rule;
  return { ...rule, ...under(anySet(rule.siblings)), kind: 'group', rules: [rule] };
}

export function pickedParts(plan: Plan, keeps: (name: string) => boolean): PlanParts {
  const isGone = (name: string): boolean => !keeps(name) && plan.fields.some((field) => field.name === name);
  const rewrite = (field: FieldParts): FieldParts => ({
    ...field,
    ruleSets: field.ruleSets.map((set) => ({ ...set, rules: set.rules.map((rule) => suspended(rule, isGone)) })),
  });
  return {
    config: plan.config,
    fields: plan.fields.filter(({ name }) => keeps(name)).map(rewrite),
    validators: plan.validators.filter(
      (validator) => validator.mode === 'before' || (validator.fields ?? fieldsReliedOn(validator, plan)).every(keeps),
    ),
    computed: plan.computed.filter(({ name }) => keeps(name)),
  };
}

const READING: ModelConfig = { trim: true, coerce: false, populateByName: false };

/** The field as it must be declared to read its input under `shared` as it does in its own class. */
function pinned(field: FieldPlan, own: ModelConfig, shared: ModelConfig): FieldPlan {
  const options: { -readonly [Key in keyof FieldOptions]: FieldOptions[Key] } = { ...field.options };
  for (const key of ['trim', 'coerce'] as const) if (own[key] !== shared[key]) options[key] ??= own[key];
  if (own.aliasGenerator !== shared.aliasGenerator || own.populateByName !== shared.populateByName) {
    options.alias = field.keys;
  }
  return { ...field, options };
}

function joined(first: FieldParts, second: FieldParts): FieldParts {
  const aliases = [first, second].flatMap(({ options }) => toArray(options.alias ?? []));
  const visibleTo = commonAudiences(first.options.visibleTo, second.options.visibleTo);
  // Sources with a common parent both bring its rules.
  const added = second.ruleSets.filter(({ rules }) => !first.ruleSets.some((set) => set.rules === rules));
  return {
    name: first.name,
    ruleSets: [...first.ruleSets, ...added],
    options: {
      ...first.options,
      ...second.options,
      ...(aliases.length > 0 && { alias: aliases }),
      ...(visibleTo && { visibleTo }),
    },
    designType: second.designType === Object ? first.designType : (second.designType ?? first.designType),
  };
}

export function intersectedParts(plans: readonly Plan[]): PlanParts {
  const configs = plans.map(({ config }) => ({ ...READING, ...config }));
  const agreed = <Key extends keyof ModelConfig>(key: Key): ModelConfig[Key] =>
    configs.every((config) => config[key] === configs[0]![key]) ? configs[0]![key] : READING[key];
  const reading: ModelConfig = {
    trim: agreed('trim'),
    coerce: agreed('coerce'),
    aliasGenerator: agreed('aliasGenerator'),
    populateByName: agreed('populateByName'),
  };
  const merged = plans.reduce<PlanParts>(mergeParts, plans[0]!);
  const fields = merged.fields.map(({ name }): FieldParts => {
    const sides = plans.flatMap(({ fields, model }, index) =>
      fields
        .filter((field) => field.name === name)
        .map((field) => ({ field: pinned(field, configs[index]!, reading), model })),
    );
    const partial = sides.find(({ field }) => field.partial)?.field;
    const needsValue = sides.some(
      ({ field, model }) => !field.partial && (isRequiredIn(field) || hasNonNullDefault(field, model)),
    );
    const field = sides.map((side): FieldParts => side.field).reduce(joined);
    return partial && !needsValue ? { ...field, ...PARTIAL, origin: partial.origin } : field;
  });
  return { ...merged, config: { ...merged.config, ...reading }, fields };
}
