import { isModel } from '../metadata/storage';
import { holdsTransform, partsOf, withParts } from '../rules/core/definition';
import type { Check, Definition, Group, Rules, Shape, Transform } from '../rules/core/definition';
import { SECRET } from '../rules/core/secret';
import { chainsIn, mapChains } from '../rules/core/shape';
import { MODEL, type ValueType } from '../rules/core/value-types';
import { declares, flatten, from, judgesAbsence, planChain, planValue } from './chain-plan';
import type { ChainPlan, Composite, ConditionalPlan, RulePlan } from './chain-plan';
import { planOf } from './plan';
import { withOneKindOfStructure, withOneTransform, type Written } from './precedence';

// Plans the rules that hold other rules. They bring this file with them, so a bundle that has none lacks it too.

export const isNullable = (rules: readonly Definition[]): boolean =>
  flatten(rules).some(
    (rule) =>
      rule.kind === 'nullable' || (rule.kind === 'structure' && chainsIn(rule.shape, 'alternative').some(isNullable)),
  );

/** Where nothing else gives the type, a union does, and so comes ahead of the rules that look at the value. */
function withUnionFirst(rules: ChainPlan['rules']): ChainPlan['rules'] {
  const place = rules.findIndex((rule) => !judgesAbsence(rule) || (rule as Check).walksContent);
  const unions = rules.filter(({ kind }) => kind === 'structure');
  return [...rules.slice(0, place), ...unions, ...rules.slice(place).filter((rule) => !unions.includes(rule))];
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

/** The functions of the chain's transforms. `isReached` may say that those inside some rule do not count. */
export function transformsOf(
  { rules, transform }: Pick<ChainPlan, 'rules' | 'transform'>,
  isReached: (rule: Definition) => boolean = () => true,
): unknown[] {
  const within = (rule: Definition): unknown[] =>
    isReached(rule) ? [...(rule.kind === 'transform' ? [rule.convert] : []), ...partsOf(rule).flatMap(within)] : [];
  const last = transform ? [transform.rule.convert, ...transformsOf(transform.output, isReached)] : [];
  return [...rules.flatMap(within), ...last];
}

const isStructure = ({ kind }: Definition): boolean => kind === 'structure';

function planComposite(written: readonly Written[], designType?: unknown, outerType?: ValueType): ChainPlan {
  const replaced: Definition[] = [];
  const all = withOneTransform(written, replaced);
  const cut = all.findIndex((rule) => rule.kind === 'transform');
  const rule = all[cut] as Written<Transform> | undefined;
  const input = withOneKindOfStructure(rule ? all.slice(0, cut) : all, replaced);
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
  return {
    ...value,
    rules: structure && !type ? withUnionFirst(rules) : rules,
    structure,
    nullable,
    transform,
    hasTransform: holdsTransform(all),
    transforms: transformsOf({ rules, transform }),
    defersBuild: !structure && withParts(rules).some(isStructure),
    mayHoldSecret: withParts(rules).some((each) => declares(each, SECRET)),
    replaced,
  };
}

function classIn(rules: readonly Definition[]): string | undefined {
  const shapes = withParts(rules).flatMap((rule) => (rule.kind === 'structure' ? rule.shape : []));
  const [outer, inner] = shapes;
  if (outer?.name === 'object') return planOf(outer.model()).name;
  if (outer?.name === 'list' && inner?.name === 'object') return `${planOf(inner.model()).name}[]`;
  return undefined;
}

export const COMPOSITE: Composite = { planChain: planComposite, classIn };
