import { entryOf, isAbsent, type Class } from '../support/objects';
import { alwaysRefuses, from, planChain, type ChainPlan } from './chain-plan';
import { blankOf, valueOnBlank, type FieldParts, type Plan, type RuleSet } from './plan';
import type { ValidatorDeclaration } from '../metadata/storage';

export const isNamed = (ruleSet: RuleSet, groups: readonly string[]): boolean =>
  ruleSet.groups?.some((group) => groups.includes(group)) ?? true;

/** Whether input may hold the field, in a call that names these groups. */
export const isActive = (field: FieldParts, groups: readonly string[]): boolean =>
  field.ruleSets.some((ruleSet) => isNamed(ruleSet, groups));

const chains = /* @__PURE__ */ new WeakMap<FieldParts, Map<string, ChainPlan>>();

/** The field's chain, in a call that names these groups. */
export function chainOf(field: FieldParts, groups: readonly string[] = []): ChainPlan {
  const idle = field.ruleSets.map((ruleSet) => !isNamed(ruleSet, groups));
  const known = chains.get(field) ?? new Map<string, ChainPlan>();
  const key = idle.join();
  if (!known.has(key)) {
    const rules = field.ruleSets.flatMap(({ rules, owner, ancestors }, index) =>
      from({ owner, ancestors, isIdle: idle[index] }, rules),
    );
    chains.set(field, known.set(key, planChain(rules, field.options.verbatim ? undefined : field.designType)));
  }
  return known.get(key)!;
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
    .filter(
      ({ name }) =>
        validator.fields?.includes(name) ?? validator.classFields!.some((own) => own.name === name && !own.partial),
    )
    .filter((field) => alwaysRefuses(chainOf(field, groups), undefined) || hasNonNullDefault(field, plan.model))
    .map(({ name }) => name);

/** Says so if a subclass has opened a field that only some groups could send. */
export const openedGroupsOf = ({ ruleSets }: FieldParts): string[] =>
  ruleSets.flatMap(({ opens }) =>
    opens
      ? `a subclass's rule has no groups, so any call can send the field without the rules of ${opens.join(', ')}; ` +
        'give it those groups, or write { override: true }, or configure({ strictInheritance: true })'
      : [],
  );

const warned = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/** A subclass may replace its parent's structures and open its groups, but its author is told of that, once. */
export function warnOfLosses(field: FieldParts, { losses = [] }: ChainPlan, where: string): void {
  for (const loss of [...losses, ...openedGroupsOf(field)]) {
    const known = entryOf(warned, field.ruleSets.at(-1)!.owner ?? field, () => new Set());
    if (known.size < known.add(field.name + loss).size) console.warn(`classvalid: ${where}: ${loss}`);
  }
}
