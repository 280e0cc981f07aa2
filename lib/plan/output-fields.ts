import { perClass, readDesignType } from '../metadata/storage';
import type { ComputedOptions } from '../metadata/options';
import { definitionOf } from '../rules/core/chain';
import { isDefined } from '../rules/families/presence';
import type { ChainPlan } from './chain-plan';
import { chainOf } from './field-plan';
import { planOf, type FieldPlan } from './plan';

/** A field or a `@Computed` getter, as `dump` writes it and the output's schema describes it. */
export interface OutputField extends FieldPlan {
  /** It is a getter and no field, so its only rule is the type that the compiler emitted. */
  readonly isComputed?: boolean;
}

type Audiences = readonly string[] | undefined;

/** Who may see a value that two declarations speak of. `undefined` is everyone. */
export const commonAudiences = (first: Audiences, second: Audiences): Audiences =>
  first && second ? first.filter((name) => second.includes(name)) : (first ?? second);

function withComputedOptions(field: OutputField, { required, visibleTo }: ComputedOptions): OutputField {
  const audiences = commonAudiences(field.options.visibleTo, visibleTo);
  return {
    ...field,
    ruleSets: required ? [{ rules: [definitionOf(isDefined())] }, ...field.ruleSets] : field.ruleSets,
    options: { ...field.options, ...(audiences && { visibleTo: audiences }) },
  };
}

/** The fields of a class, and then its computed getters. */
export const outputFieldsOf = /* @__PURE__ */ perClass((model): readonly OutputField[] => {
  const { fields, computed, config } = planOf(model);
  const byName = new Map<string, OutputField>(fields.map((field) => [field.name, field]));
  for (const name of new Set(computed.map((getter) => getter.name))) {
    const field = byName.get(name) ?? {
      name,
      keys: [config.aliasGenerator?.(name) || name],
      ruleSets: [{ rules: [] }],
      options: {},
      designType: readDesignType(model, name),
      isComputed: true,
    };
    const options: ComputedOptions = Object.assign({}, ...computed.filter((getter) => getter.name === name));
    byName.set(name, withComputedOptions(field, options));
  }
  return [...byName.values()];
});

/** The chain of a call with no group, then those that groups give. A dump names none, and the value may be that of any. */
export function chainsOfAllGroups(field: FieldPlan): ChainPlan[] {
  const groups = field.ruleSets.flatMap((ruleSet) => ruleSet.groups ?? []);
  return [...new Set([chainOf(field), ...groups.map((group) => chainOf(field, [group]))])];
}
