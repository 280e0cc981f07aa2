import { ASYNC, TRANSFORM, type Leaf } from './leaves';
import type { Drawing } from './profile';
import type { Holder, Rule, Source } from './program';

export const leafRule = (source: Source): Rule => ({ is: 'leaf', source, chains: [], names: [] });
const holding = (is: Holder, chains: Rule[][], source?: Source): Rule => ({
  is,
  ...(source && { source }),
  chains,
  names: [],
});

export const CONDITIONS = ['{ peer: 1 }', '{ peer: 1 }', '{ peer: 2 }', "h.noted('when', ({ peer }) => peer === 1)"];
export const PRESENCE = ['v.isRequired()', 'v.isRequired()', 'v.isDefined()', 'v.notNull()', 'v.nullable()'];
export const LIST_RULES = ['v.maxItems(2)', 'v.minItems(1)', 'v.uniqueItems()'];

const STRUCTURES = ['each', 'each', 'setOf', 'recordOf', 'mapOf', 'tupleOf', 'anyOf', 'anyOf'] as const;
const CLASS_RULES = ['nested', 'nested', 'nested', 'discriminated'] as const;

function drawLeaf({ dice, profile, hasAsync }: Drawing): Leaf {
  return dice.pick(hasAsync && dice.chance(0.3) ? ASYNC : profile.leaves);
}

/** A structure of this kind. `names` are the classes that it may name. */
export function drawStructure(drawing: Drawing, is: Rule['is'], depth: number, names: string[]): Rule {
  const { dice } = drawing;
  if (is === 'nested') return { is, chains: [], names: [dice.pick(names)] };
  if (is === 'discriminated') return { is, chains: [], names: [...new Set(dice.times(2, 3, () => dice.pick(names)))] };
  const inner = () => drawChain(drawing, depth - 1, names, 0.15);
  if (is === 'anyOf') return holding(is, dice.times(2, 3, inner));
  if (is === 'tupleOf') return holding(is, [inner(), inner()]);
  if (is === 'recordOf') return holding(is, [inner()], dice.maybe(0.3, ['v.maxLength(1)']));
  return holding(is as Holder, [inner()], is === 'mapOf' ? dice.maybe(0.3, ['v.isInteger()']) : undefined);
}

function drawCore(drawing: Drawing, depth: number, names: string[]): Rule[] {
  const { dice, profile } = drawing;
  if (names.length > 0 && dice.chance(0.25)) return [drawStructure(drawing, dice.pick(CLASS_RULES), depth, names)];
  if (depth <= 0 || dice.chance(0.45)) return [leafRule(drawLeaf(drawing).source)];
  const is = dice.pick(STRUCTURES);
  const chain = [drawStructure(drawing, is, depth, names)];
  if (dice.chance(profile.meetings))
    chain.push(dice.chance(0.7) ? stricter(chain[0]!) : drawStructure(drawing, is, depth, names));
  if (is === 'each' || is === 'setOf') {
    for (const source of dice.some(0.12, LIST_RULES)) chain.splice(dice.between(0, chain.length), 0, leafRule(source));
  }
  return chain;
}

export const LENIENT = "v.isNotIn(['a', 7])";

/** A second structure of the same shape, which most values of the first one pass. */
function stricter(rule: Rule): Rule {
  return holding(
    rule.is as Holder,
    rule.chains.map(() => [leafRule(LENIENT)]),
  );
}

/** A chain whose structures nest up to this depth. */
export function drawChain(drawing: Drawing, depth: number, names: string[], presence: number): Rule[] {
  const { dice, profile } = drawing;
  let chain = drawCore(drawing, depth, names);
  const mayTransform = 'after' in profile.fieldOptions && !JSON.stringify(chain).includes('v.transform');
  if (dice.chance(0.06)) chain = [holding('allOf', [chain])];
  if (dice.chance(presence)) chain.unshift(leafRule(dice.pick(PRESENCE)));
  if (dice.chance(0.05 + profile.meetings / 2)) chain = [holding('when', [chain], dice.pick(CONDITIONS))];
  if (mayTransform && dice.chance(0.03 + profile.meetings / 4)) chain.push(leafRule(TRANSFORM));
  return chain;
}
