import { NO_PARAMS } from '../errors/issue';
import type { Fault } from '../errors/messages';
import {
  holdsTransform,
  partsOf,
  withParts,
  type Check,
  type Condition,
  type Shape,
  type Definition,
  type Group,
  type Structure,
  type Transform,
} from '../rules/core/definition';
import { isAmong, MODEL, SECRET, typeFault, type ValueType } from '../rules/core/value-types';
import type { Class } from '../support/objects';
import { asDeclared, DESIGN_TYPES, impliedSecret } from '../metadata/design-types';
import { isModel } from '../metadata/storage';
import { withOneKindOfStructure, withOneTransform, type Source, type Written } from './precedence';

/** A structure, with the plans of its parts. */
export interface StructurePlan extends Structure {
  /** In a union, without an alternative of `nullable()` alone: that stands for `null`, which no alternative sees. */
  readonly parts: Shape<ChainPlan>;
}

/** A `when`, with the plan of its rules. */
export interface ConditionalPlan extends Group {
  readonly condition: Condition;
  readonly chain: ChainPlan;
  /** In a parse it converts the value, which it does by a transform, or where the field itself has no way to. */
  readonly converts: boolean;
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
  /** The structure that builds the value. Others of its kind may follow it in `rules`, and must pass too. */
  readonly structure: StructurePlan | undefined;
  readonly choices: readonly unknown[] | undefined;
  readonly nullable: boolean;
  readonly secret: Check | undefined;
  readonly transform: { readonly rule: Transform; readonly output: ChainPlan } | undefined;
  /** At its end, or in a structure or a `when`. */
  readonly hasTransform: boolean;
  /** The structures and transforms that a later one has taken the place of. */
  readonly replaced: readonly Definition[];
}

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

/** A rule of a group that the call did not name tells the field's type, and runs only if that is all it does. */
const isDormant = (rule: Written): boolean =>
  !!rule.source?.isIdle && (rule.kind === 'group' || (rule.kind === 'check' && !rule.declares));

/** A rule that may refuse an absent value, and shows no value to a user's function. */
export const judgesAbsence = (rule: Definition): boolean =>
  rule.kind === 'check' && !!rule.seesAbsent && (!rule.runsUserCode || !!rule.dependsOnAll);

/** Where nothing else gives the type, a union does, and so comes ahead of the rules that look at the value. */
function withUnionFirst(rules: ChainPlan['rules']): ChainPlan['rules'] {
  const place = rules.findIndex((rule) => !judgesAbsence(rule) || (rule as Check).walksContent);
  const unions = rules.filter(({ kind }) => kind === 'structure');
  return [...rules.slice(0, place), ...unions, ...rules.slice(place).filter((rule) => !unions.includes(rule))];
}

/** The type that all the checks accept. Of several, the hinted one is best. */
function typeImpliedBy(checks: readonly Check[], hint: ValueType | undefined): ValueType | undefined {
  const lists = checks.flatMap(({ types }) => (types ? [types] : []));
  const common = lists[0]?.filter((type) => lists.every((list) => isAmong(type, list)));
  if (!common) return undefined;
  return hint && isAmong(hint, common) ? hint : (common[0] ?? lists[0]![0]);
}

function planParts(shape: Shape, type: ValueType | undefined): Shape<ChainPlan> {
  if ('keys' in shape) return { ...shape, element: planChain(shape.element), keys: planChain(shape.keys) };
  if ('element' in shape) return { ...shape, element: planChain(shape.element) };
  if (!('chains' in shape)) return shape;
  if (shape.name === 'tuple') return { ...shape, chains: shape.chains.map((rules) => planChain(rules)) };
  const alternatives = shape.chains.filter((rules) => rules.some(({ kind }) => kind !== 'nullable'));
  return { ...shape, chains: alternatives.map((rules) => planChain(rules, undefined, type)) };
}

/** What a `when` needs to know of the chain that it stands in. */
interface Surroundings {
  readonly nullable: boolean;
  readonly hasType: boolean;
  /** A structure or a secret builds the value. */
  readonly isBuilt: boolean;
}

function convertsIn(outer: Surroundings, { hasTransform, structure, secret, rules }: ChainPlan): boolean {
  if (hasTransform || rules.some((rule) => rule.kind === 'group' && convertsIn(outer, rule.chain))) return true;
  const declaresType = !!secret || rules.some((rule) => rule.kind === 'check' && rule.declares);
  return !outer.isBuilt && (!!structure || (declaresType && !outer.hasType));
}

function planConditional(group: Group, outer: Surroundings): ConditionalPlan {
  const own = planChain(group.rules);
  // Conditional rules imply no type.
  const impliedTypeFault = own.structure && own.impliedTypeFault;
  const chain = { ...own, impliedTypeFault, nullable: own.nullable || outer.nullable };
  return { ...group, condition: group.condition!, chain, converts: convertsIn(outer, own) };
}

/**
 * @param designType What the compiler emitted for the field.
 * @param outerType The type of the chain that this one is an alternative in.
 */
export function planChain(written: readonly Written[], designType?: unknown, outerType?: ValueType): ChainPlan {
  const replaced: Definition[] = [];
  const all = withOneTransform(flatten(written), replaced);
  const cut = all.findIndex((rule) => rule.kind === 'transform');
  const transform = all[cut] as Written<Transform> | undefined;
  const input = withOneKindOfStructure(transform ? all.slice(0, cut) : all, replaced);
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
  const structureType = input.find((rule) => rule.kind === 'structure')?.type;
  const type = structureType ?? asDeclared(ruled, inputDesign) ?? designed;
  const nullable = isNullable(all);
  const isBuilt = !!secret || input.some(({ kind }) => kind === 'structure');
  // An instance is no plain object, so beside a nested class `isDict()` can only mean the class's own type check.
  const isRedundant = (rule: Definition): boolean =>
    declares(rule, SECRET) || (structureType?.name === MODEL.name && declares(rule, MODEL));
  const rules = input.flatMap((rule): RulePlan | [] => {
    if (isDormant(rule) || isRedundant(rule)) return [];
    if (rule.kind === 'structure') return { ...rule, parts: planParts(rule.shape, type) };
    if (rule.kind === 'group') return planConditional(rule, { nullable, hasType: !!type, isBuilt });
    return rule.kind === 'check' ? rule : [];
  });

  const structure = rules.find((rule) => rule.kind === 'structure');
  const isExplicit = rules.some((rule) => rule.kind === 'check' && rule.declares);
  return {
    rules: structure && !type ? withUnionFirst(rules) : rules,
    type,
    impliedTypeFault:
      !type || isExplicit ? undefined : structure?.type ? structureTypeFault(structure) : typeFault(type),
    structure,
    choices: checks.find((rule) => rule.choices)?.choices,
    nullable,
    secret,
    hasTransform: holdsTransform(all),
    transform: transform && {
      rule: transform,
      output: planChain([...from(transform.source, transform.rules), ...all.slice(cut + 1)], outputDesign),
    },
    replaced,
  };
}

/** The functions of the chain's transforms. `isReached` may say that those inside some rule do not count. */
export function transformsOf(
  { rules, transform }: ChainPlan,
  isReached: (rule: Definition) => boolean = () => true,
): unknown[] {
  const within = (rule: Definition): unknown[] =>
    isReached(rule) ? [...(rule.kind === 'transform' ? [rule.convert] : []), ...partsOf(rule).flatMap(within)] : [];
  const last = transform ? [transform.rule.convert, ...transformsOf(transform.output, isReached)] : [];
  return [...rules.flatMap(within), ...last];
}

/** The rules, each marked with the decorator that it was written in. */
export const from = (source: Source | undefined, rules: readonly Definition[]): Written[] =>
  flatten(rules).map((rule) => (source ? { ...rule, source } : rule));

export const structureTypeFault = ({ type, message }: Structure): Fault => ({ ...typeFault(type!), message });

export const isNullable = (rules: readonly Definition[]): boolean =>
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
