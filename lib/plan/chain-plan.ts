import { NO_PARAMS } from '../errors/issue';
import type { Fault } from '../errors/messages';
import {
  type Carried,
  type Check,
  type Condition,
  type Shape,
  type Definition,
  type Group,
  type Structure,
  type Transform,
} from '../rules/core/definition';
import { isAmong, MODEL, typeFault, type ValueType } from '../rules/core/value-types';
import type { Class } from '../support/objects';
import { DESIGN_TYPES, impliedRule } from '../rules/core/design-types';
import { isModel } from '../metadata/storage';

/** The decorator that a rule was written in. */
export interface Source {
  /** Stands for the class that the decorator is in. */
  readonly owner?: object | undefined;
  /** The owners of the rules that the field had inherited by then. */
  readonly ancestors?: readonly unknown[] | undefined;
  /** The call named none of its groups. */
  readonly isIdle?: boolean | undefined;
}

export type Written<Rule = Definition> = Rule & { readonly source?: Source | undefined };

/** A structure, with the plans of its parts. */
export interface StructurePlan extends Structure {
  /** In a union, without an alternative of `nullable()` alone: that stands for `null`, which no alternative sees. */
  readonly parts: Shape<ChainPlan>;
  readonly hasTransform?: boolean;
}

/** A `when`, with the plan of its rules. */
export interface ConditionalPlan extends Group {
  readonly condition: Condition;
  readonly chain: ChainPlan;
  /** In a parse it converts the value, which it does by a transform, or where the field itself has no way to. */
  readonly converts: boolean;
  readonly hasTransform?: boolean;
}

export type RulePlan = Check | ConditionalPlan | StructurePlan;

/** What a list of rules comes to. It holds the plans of all its parts, short of the fields of other classes. */
export interface ChainPlan {
  /** In the order that they run. */
  readonly rules: readonly RulePlan[];
  /** The type of the input: before any transform, and inside any secret. */
  readonly type: ValueType | undefined;
  /** Set when no rule checks the type, so that it must be checked ahead of them all. */
  readonly impliedTypeFault: Fault | undefined;
  /** The structure that builds the value. Others may follow it in `rules`, and must pass too. */
  readonly structure: StructurePlan | undefined;
  readonly choices: readonly unknown[] | undefined;
  readonly readChoice: Check['readChoice'];
  readonly nullable: boolean;
  readonly secret: Check | undefined;
  readonly transform?: { readonly rule: Transform; readonly output: ChainPlan } | undefined;
  /** At its end, or in a structure or a `when`. */
  readonly hasTransform?: boolean;
  /** The transforms that may run. */
  readonly transforms: readonly Transform[];
  /** Its only structures stand under a `when`, and must be given the content as it was sent. */
  readonly defersBuild?: boolean;
  /** A union or a `when` in it may take the value for a secret. */
  readonly mayHoldSecret?: boolean;
  /** The structures and transforms that a later one has taken the place of. */
  readonly replaced: readonly Definition[];
  /** For each of those, here or in a part, that asked for more than its successor: what is lost, and what to do. */
  readonly losses?: readonly string[];
  /** Takes this plan's place where a result is checked, if that may have another type than the input. */
  readonly result?: ChainPlan | undefined;
}

export const objectStructure = (model: () => Class): StructurePlan => {
  const shape = { name: 'object', model } as const;
  return { ...typeFault(MODEL), kind: 'structure', shape, parts: shape, type: MODEL };
};

export const flatten = (rules: readonly Definition[]): Definition[] =>
  rules.flatMap((rule) => (rule.kind === 'group' && !rule.condition ? flatten(rule.rules) : rule));

export const declares = (rule: Definition, type: ValueType): boolean =>
  rule.kind === 'check' && rule.declares?.name === type.name;

export const isSecret = (rule: Definition): rule is Check => rule.kind === 'check' && !!rule.declares?.wrapping;

/** A rule of a group that the call did not name tells the field's type, and runs only if that is all it does. */
const isDormant = (rule: Written): boolean =>
  !!rule.source?.isIdle && (rule.kind === 'group' || (rule.kind === 'check' && !rule.declares));

/** A rule that may refuse an absent value, and shows no value to a user's function. */
export const judgesAbsence = (rule: Definition): boolean =>
  rule.kind === 'check' && !!rule.seesAbsent && (!rule.runsUserCode || !!rule.dependsOnAll);

/** The type that all the checks accept. Of several, the hinted one is best. */
function typeImpliedBy(checks: readonly Check[], hint: ValueType | undefined): ValueType | undefined {
  const lists = checks.flatMap(({ types }) => (types ? [types] : []));
  const common = lists[0]?.filter((type) => lists.every((list) => isAmong(type, list)));
  if (!common) return undefined;
  return hint && isAmong(hint, common) ? hint : (common[0] ?? lists[0]![0]);
}

/**
 * Plans rules that hold no transform, and whose structures are joined. It leaves the parts of a rule unplanned.
 *
 * @param namesParts Whether one of the rules, at any depth, is a structure.
 */
export function planValue(
  written: readonly Written[],
  designType?: unknown,
  outerType?: ValueType,
  namesParts?: boolean,
): ChainPlan {
  const secret = written.find(isSecret) ?? impliedRule(designType, written);
  const own: Written[] = written.filter((rule) => !isSecret(rule));
  const checks = own.filter((rule): rule is Check => rule.kind === 'check');
  const designed = outerType ?? DESIGN_TYPES.get(designType);
  const ruled = checks.findLast((rule) => rule.declares)?.declares ?? typeImpliedBy(checks, designed);
  if (!ruled && !namesParts && isModel(designType)) own.unshift(objectStructure(() => designType));
  const rules = own.filter((rule) => rule.kind !== 'nullable' && !isDormant(rule)) as RulePlan[];
  const structure = rules.find((rule) => rule.kind === 'structure');
  const type = structure?.type ?? ruled?.asDeclared?.(designType) ?? ruled ?? designed;
  const choice = checks.find((rule) => rule.choices);
  const isExplicit = rules.some((rule) => rule.kind === 'check' && rule.declares);
  return {
    rules,
    type,
    impliedTypeFault:
      !type || isExplicit ? undefined : structure?.type ? structureTypeFault(structure) : typeFault(type),
    structure,
    choices: choice?.choices,
    readChoice: choice?.readChoice,
    nullable: own.some(({ kind }) => kind === 'nullable'),
    secret,
    transforms: [],
    replaced: [],
  };
}

/** What a structure, a `when` and a `transform` each carry, for a chain that holds one. */
export interface Composite extends Pick<Carried, 'demandCompatible'> {
  readonly planChain: typeof planChain;
  /** Names the class, or the list of a class, that the rules stand for. */
  classIn(rules: readonly Definition[]): string | undefined;
}

/**
 * @param designType What the compiler emitted for the field.
 * @param outerType The type of the chain that this one is an alternative in.
 */
export function planChain(written: readonly Written[], designType?: unknown, outerType?: ValueType): ChainPlan {
  const all = flatten(written);
  return (compositeIn(all)?.planChain ?? planValue)(all, designType, outerType);
}

export const compositeIn = (rules: readonly Definition[]): Composite | undefined =>
  (rules as readonly Partial<Composite>[]).find((rule): rule is Composite => !!rule.planChain);

/** What is left of a chain with only these of its rules. */
export const withRules = (plan: ChainPlan, rules: readonly RulePlan[]): ChainPlan => ({
  ...plan,
  rules,
  result: undefined,
  structure: rules.find((rule) => rule === plan.structure) as StructurePlan | undefined,
});

/** The rules, each marked with the decorator that it was written in. */
export const from = (source: Source | undefined, rules: readonly Definition[]): Written[] =>
  flatten(rules).map((rule) => (source ? { ...rule, source } : rule));

export const structureTypeFault = ({ type, message }: Structure): Fault => ({ ...typeFault(type!), message });

/** Whether the chain refuses this absent value whatever the other fields hold. */
export const alwaysRefuses = ({ rules, nullable }: ChainPlan, absent: null | undefined): boolean =>
  rules.some((rule) => {
    if (rule.kind !== 'check' || !rule.seesAbsent || rule.siblings || rule.runsUserCode) return false;
    return ((nullable && rule.nullableTest) || rule.test)(absent, NO_PARAMS, undefined as never) !== true;
  });
