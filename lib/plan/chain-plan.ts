import { NO_PARAMS } from '../errors/issue';
import type { Fault } from '../errors/messages';
import {
  holdsTransform,
  withParts,
  type Check,
  type Definition,
  type Group,
  type Structure,
  type Transform,
} from '../rules/core/definition';
import { isAmong, MODEL, SECRET, typeFault, type ValueType } from '../rules/core/value-types';
import type { Class } from '../support/objects';
import { asDeclared, DESIGN_TYPES, impliedSecret } from '../metadata/design-types';
import { isModel } from '../metadata/storage';

/** What a list of rules comes to. */
export interface ChainPlan {
  /** In order: checks, conditional groups, and the structure. */
  readonly rules: readonly (Check | Group | Structure)[];
  /** The type of the input: before any transform, and inside any secret. */
  readonly type: ValueType | undefined;
  /** Set when no rule checks the type, so that it must be checked ahead of them all. */
  readonly impliedTypeFault: Fault | undefined;
  readonly structure: Structure | undefined;
  readonly choices: readonly unknown[] | undefined;
  readonly nullable: boolean;
  readonly secret: Check | undefined;
  readonly transform: { readonly rule: Transform; readonly output: ChainPlan } | undefined;
  /** At its end, or in a structure or a `when`. */
  readonly hasTransform: boolean;
}

/** A rule of a group that the call did not name: it tells the field's type, and does not run. */
export type Dormant = Definition & { readonly dormant?: boolean };

export const objectStructure = (model: () => Class): Structure => ({
  ...typeFault(MODEL),
  kind: 'structure',
  shape: { name: 'object', model },
  type: MODEL,
});

export const flatten = (rules: readonly Definition[]): Definition[] =>
  rules.flatMap((rule) => (rule.kind === 'group' && !rule.condition ? flatten(rule.rules) : rule));

export const declares = (rule: Definition, type: ValueType): boolean =>
  rule.kind === 'check' && rule.declares?.name === type.name;

/** The last rule of a kind takes the place of the first, so that the rules after it keep their order. */
function keepLast(rules: readonly Dormant[], kind: Definition['kind']): Dormant[] {
  const first = rules.findIndex((rule) => rule.kind === kind);
  const last = rules.findLast((rule) => rule.kind === kind)!;
  return rules.flatMap((rule, index) => (rule.kind !== kind ? rule : index === first ? last : []));
}

/** A rule that may refuse an absent value, and shows no value to a user's function. */
export const judgesAbsence = (rule: Definition): boolean =>
  rule.kind === 'check' && !!rule.seesAbsent && (!rule.runsUserCode || !!rule.dependsOnAll);

/** Where nothing else gives the type, a union does, and so comes ahead of the rules that look at the value. */
function withUnionFirst(rules: ChainPlan['rules'], union: Structure): ChainPlan['rules'] {
  const place = rules.findIndex((rule) => !judgesAbsence(rule) || (rule as Check).walksContent);
  return [...rules.slice(0, place), union, ...rules.slice(place).filter((rule) => rule !== union)];
}

/** The type that all the checks accept. Of several, the hinted one is best. */
function typeImpliedBy(checks: readonly Check[], hint: ValueType | undefined): ValueType | undefined {
  const lists = checks.flatMap(({ types }) => (types ? [types] : []));
  const common = lists[0]?.filter((type) => lists.every((list) => isAmong(type, list)));
  if (!common) return undefined;
  return hint && isAmong(hint, common) ? hint : (common[0] ?? lists[0]![0]);
}

/**
 * @param designType What the compiler emitted for the field.
 * @param outerType The type of the chain that this one is an alternative in.
 */
export function planChain(written: readonly Dormant[], designType?: unknown, outerType?: ValueType): ChainPlan {
  const all = keepLast(flatten(written), 'transform');
  const cut = all.findIndex((rule) => rule.kind === 'transform');
  const transform = all[cut] as Transform | undefined;
  const input = keepLast(transform ? all.slice(0, cut) : all, 'structure');
  const inputDesign = transform ? undefined : designType;
  // An instance that a transform gives, such as an entity that it has loaded, is not ours to look into.
  const outputDesign = isModel(designType) ? undefined : designType;

  const secret = input.find((rule): rule is Check => declares(rule, SECRET)) ?? impliedSecret(inputDesign, input);
  const checks = input.filter((rule): rule is Check => rule.kind === 'check' && !declares(rule, SECRET));
  const designed = outerType ?? DESIGN_TYPES.get(inputDesign);
  const ruled = checks.findLast((rule) => rule.declares)?.declares ?? typeImpliedBy(checks, designed);

  if (!ruled && !withParts(input).some(({ kind }) => kind === 'structure') && isModel(inputDesign)) {
    input.unshift(objectStructure(() => inputDesign));
  }
  const structure = input.find((rule) => rule.kind === 'structure');
  // An instance is no plain object, so beside a nested class `isDict()` can only mean the class's own type check.
  const isRedundant = (rule: Definition): boolean =>
    declares(rule, SECRET) || (structure?.type?.name === MODEL.name && declares(rule, MODEL));
  const rules = input.filter(
    (rule): rule is Check | Group | Structure => rule.kind !== 'nullable' && !rule.dormant && !isRedundant(rule),
  );

  const type = structure?.type ?? asDeclared(ruled, inputDesign) ?? designed;
  const isExplicit = rules.some((rule) => rule.kind === 'check' && rule.declares);
  return {
    rules: structure && !type ? withUnionFirst(rules, structure) : rules,
    type,
    impliedTypeFault:
      !type || isExplicit ? undefined : structure?.type ? structureTypeFault(structure) : typeFault(type),
    structure,
    choices: checks.find((rule) => rule.choices)?.choices,
    nullable: isNullable(all),
    secret,
    hasTransform: holdsTransform(all),
    transform: transform && {
      rule: transform,
      output: planChain([...transform.rules, ...all.slice(cut + 1)], outputDesign),
    },
  };
}

export const structureTypeFault = ({ type, message }: Structure): Fault => ({ ...typeFault(type!), message });

const isNullable = (rules: readonly Definition[]): boolean =>
  flatten(rules).some(
    (rule) =>
      rule.kind === 'nullable' ||
      (rule.kind === 'structure' && rule.shape.name === 'union' && rule.shape.chains.some(isNullable)),
  );

/** Whether the chain refuses this absent value whatever the other fields hold. */
export const alwaysRefuses = ({ rules, nullable }: ChainPlan, absent: null | undefined): boolean =>
  rules.some((rule) => {
    if (rule.kind !== 'check' || !rule.seesAbsent || rule.siblings || rule.runsUserCode) return false;
    return ((nullable && rule.nullableTest) || rule.test)(absent, NO_PARAMS, undefined as never) !== true;
  });
