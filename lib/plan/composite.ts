import { demand } from '../errors/mistake';
import { isModel } from '../metadata/storage';
import { holdsTransform, transformsIn, withParts } from '../rules/core/definition';
import type { Check, Definition, Group, Rules, Shape, Transform } from '../rules/core/definition';
import { SECRET } from '../rules/core/secret';
import { chainsIn, mapChains } from '../rules/core/shape';
import { MODEL, type ValueType } from '../rules/core/value-types';
import { declares, flatten, from, judgesAbsence, planChain, planValue } from './chain-plan';
import type { ChainPlan, Composite, ConditionalPlan, RulePlan, Written } from './chain-plan';
import { demandNoClash, isNullable } from './join';
import { lossesOf } from './losses';
import { planOf } from './plan';
import { withJoinedStructures, withOneTransform } from './precedence';
import { resultPlanOf } from './result-plan';

// Plans the rules that hold other rules. Each carries `COMPOSITE`, so a bundle that has none lacks this file.

/** Where nothing else gives the type, a union does, and so comes ahead of the rules that look at the value. */
function withUnionFirst(rules: ChainPlan['rules']): ChainPlan['rules'] {
  const place = rules.findIndex((rule) => !judgesAbsence(rule) || (rule as Check).walksContent);
  const unions = rules.filter(({ kind }) => kind === 'structure');
  return [...rules.slice(0, place), ...unions, ...rules.slice(place).filter((rule) => !unions.includes(rule))];
}

const comparesWithSibling = (rule: RulePlan): boolean =>
  rule.kind === 'check' && !!rule.siblings && !rule.runsUserCode && (!rule.seesAbsent || !!rule.walksContent);

/** A `when` or a union converts as it checks, in the value or in its elements. */
function convertsLate(rule: RulePlan): boolean {
  if (rule.kind === 'check' || rule.hasTransform) return false;
  if (rule.kind === 'group') return rule.converts;
  return !rule.type || chainsIn(rule.parts).some(({ rules }) => rules.some(convertsLate));
}

/** The other field is seen converted, so a rule that compares with it must wait until its own value is too. */
function withComparisonsLast(rules: ChainPlan['rules']): ChainPlan['rules'] {
  const end = rules.findLastIndex(convertsLate) + 1;
  const early = rules.slice(0, end).filter(comparesWithSibling);
  return [...rules.slice(0, end).filter((rule) => !early.includes(rule)), ...early, ...rules.slice(end)];
}

function planParts(shape: Shape, type: ValueType | undefined): Shape<ChainPlan> {
  const isAlternative = (rules: Rules): boolean => rules.some(({ kind }) => kind !== 'nullable');
  const tried = shape.name === 'union' ? { ...shape, chains: shape.chains.filter(isAlternative) } : shape;
  return mapChains(tried, (rules, role) => planChain(rules, undefined, role === 'alternative' ? type : undefined));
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

const isStructure = ({ kind }: Definition): boolean => kind === 'structure';

function planComposite(written: readonly Written[], designType?: unknown, outerType?: ValueType): ChainPlan {
  const replaced: Definition[] = [];
  const all = withOneTransform(written, replaced);
  const cut = all.findIndex((rule) => rule.kind === 'transform');
  const rule = all[cut] as Written<Transform> | undefined;
  const input = withJoinedStructures(rule ? all.slice(0, cut) : all, replaced);
  // An instance is no plain object, so beside a nested class `isDict()` can only mean the class's own type check.
  const isObject = input.find((each) => each.kind === 'structure')?.type?.name === MODEL.name;
  const needed = input.filter((each) => !(isObject && declares(each, MODEL)));
  const value = planValue(needed, rule ? undefined : designType, outerType, withParts(input).some(isStructure));
  const { type } = value;
  const nullable = isNullable(all);
  const surroundings = { nullable, hasType: !!type, isBuilt: !!value.secret || !!value.structure };
  const rules = value.rules.map((each): RulePlan => {
    if (each.kind === 'check') return each;
    const planned =
      each.kind === 'group' ? planConditional(each, surroundings) : { ...each, parts: planParts(each.shape, type) };
    return { ...planned, hasTransform: holdsTransform([each]) };
  });
  const structure = rules.find((each) => each.kind === 'structure');
  // An instance that a transform gives, such as an entity that it has loaded, is not ours to look into.
  const outputDesign = isModel(designType) ? undefined : designType;
  const transform = rule && {
    rule,
    output: planChain([...from(rule.source, rule.rules), ...all.slice(cut + 1)], outputDesign),
  };
  const ordered = structure && !type ? withUnionFirst(rules) : rules;
  const inner = rules.flatMap((each) =>
    each.kind === 'structure' ? chainsIn(each.parts) : each.kind === 'group' ? each.chain : [],
  );
  const plan = {
    ...value,
    rules: type && !type.collection ? ordered : withComparisonsLast(ordered),
    structure,
    nullable,
    transform,
    hasTransform: holdsTransform(all),
    transforms: [...transformsIn(rules), ...(transform ? [rule, ...transform.output.transforms] : [])],
    defersBuild: !structure && withParts(rules).some(isStructure),
    mayHoldSecret: withParts(rules).some((each) => declares(each, SECRET)),
    replaced,
    losses: [
      ...lossesOf(replaced, rule ? [...input, rule] : input),
      ...[...inner, transform?.output].flatMap((each) => each?.losses ?? []),
    ],
  };
  return { ...plan, result: resultPlanOf(plan) };
}

function classIn(rules: readonly Definition[]): string | undefined {
  const shapes = withParts(rules).flatMap((rule) => (rule.kind === 'structure' ? rule.shape : []));
  const [outer, inner] = shapes;
  if (outer?.name === 'object') return planOf(outer.model()).name;
  if (outer?.name === 'list' && inner?.name === 'object') return `${planOf(inner.model()).name}[]`;
  return undefined;
}

/** The transforms that would act on the chain's own value. */
const countTransforms = (rules: Rules): number =>
  flatten(rules).reduce((count, rule) => count + (rule.kind === 'transform' ? 1 + countTransforms(rule.rules) : 0), 0);

function demandCompatible(rules: Rules): void {
  demand(countTransforms(rules) <= 1, 'a chain ends with one transform(); do both steps in its function');
  demandNoClash(rules);
}

export const COMPOSITE: Composite = { planChain: planComposite, classIn, demandCompatible };
