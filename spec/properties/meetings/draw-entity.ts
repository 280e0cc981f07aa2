import type { Dice } from '../programs/dice';
import { leafOf } from '../programs/leaves';
import { allRules, isStructure, opened, wrapped, type ClassSketch, type Rule, type Value } from '../programs/program';
import { chainOf, resolve, type ResolvedField } from '../programs/resolve';

/** Stands under each key that its class does not declare, and in each secret. */
export const MARK = 'PRIVATE';

const MISSHAPEN = ['[%]', '[[%]]', 'new Set([%])', "new Map([['k', %]])", '({ k: % })', 'h.foreign({ k: % })'];

interface Setting {
  dice: Dice;
  classes: ClassSketch[];
  /** The `peer` of the object that holds the value, which decides each `when`. */
  peer: number;
  depth: number;
  /** Only an instance can tell which class of a union it is meant for. */
  needsClass?: boolean;
}

/**
 * Whether two of the classes give one field different rules, as a subclass may. What one of them leaves undeclared in
 * that field, the other may take as its content, and then a plain object rightly keeps it.
 */
function disagree(classes: ClassSketch[], chain: Rule[]): boolean {
  const fields = allRules(chain).flatMap(({ names }) => names.flatMap((name) => resolve(classes, name).fields));
  const rulesOf = ({ decorators }: ResolvedField) => JSON.stringify(chainOf(decorators).filter(isStructureOrWhen));
  return fields.some((field) => fields.some((other) => other.name === field.name && rulesOf(other) !== rulesOf(field)));
}

const isStructureOrWhen = (rule: Rule) => isStructure(rule) || rule.is === 'when';

function drawStructured(setting: Setting, { is, chains, names }: Rule): Value {
  const { dice, classes, depth } = setting;
  const part = (chain = chains[0]!) => drawHeld(setting, chain);
  if (is === 'nested') return drawEntity(dice, classes, names[0]!, depth - 1, undefined, setting.needsClass);
  if (is === 'discriminated') {
    const name = dice.pick(names);
    return drawEntity(dice, classes, name, depth - 1, dice.chance(0.9) ? name : 'other');
  }
  if (is === 'anyOf') {
    const needsClass = setting.needsClass || disagree(classes, chains.flat());
    return drawHeld({ ...setting, needsClass }, dice.pick(chains));
  }
  if (is === 'tupleOf') return [...chains.map(part), ...dice.some(0.1, chains.filter(namesClass)).map(part)];
  if (is === 'recordOf') return dice.chance(0.8) ? { k: part() } : wrapped('h.foreign(%)', { k: part() });
  if (is === 'mapOf') return dice.pick([wrapped('new Map(%)', [['1', part()]]), { 1: part() }]);
  const list = dice.times(1, 2, () => part());
  return dice.chance(is === 'setOf' ? 0.7 : 0.1) ? wrapped('new Set(%)', list) : list;
}

const namesClass = (chain: Rule[]) => allRules(chain).some(({ names }) => names.length > 0);

function drawHeld(setting: Setting, chain: Rule[]): Value {
  const { dice, peer } = setting;
  const rules = opened(chain, ({ source }) => peer === (source!.includes('2') ? 2 : 1));
  if (rules.some(({ source }) => source?.includes('isSecret'))) {
    return dice.pick([MARK, MARK, wrapped(`new v.Secret('${MARK}')`), wrapped(`new TextEncoder().encode('${MARK}')`)]);
  }
  const structure = rules.find(isStructure);
  if (!structure) return rules.map(({ source }) => leafOf(source)?.values[0]).find(Boolean) ?? 1;
  const value = drawStructured(setting, structure);
  const isMisshapen = structure.names.length > 0 ? dice.chance(0.15) : namesClass([structure]) && dice.chance(0.05);
  return isMisshapen ? wrapped(dice.pick(MISSHAPEN), value) : value;
}

/** What an ORM might give for the class: its fields, secrets as plain text, and more that must not be written. */
export function drawEntity(
  dice: Dice,
  classes: ClassSketch[],
  name: string,
  depth: number,
  tag?: string,
  needsClass = false,
): Value {
  const setting = { dice, classes, depth, peer: dice.pick([1, 1, 2]) };
  const fields = depth < 0 ? [] : dice.some(0.85, resolve(classes, name).fields);
  const held = fields.map((field) => {
    // Where groups give a field two structures, a value may be that of either.
    const group = dice.pick(field.decorators).options.groups;
    const chain = chainOf(field.decorators.filter(({ options }) => !options.groups || options.groups === group));
    const isOneOwner = field.decorators.every(({ owner }) => owner === field.decorators[0]!.owner);
    return [field.name, drawHeld(setting, isOneOwner ? chain : chainOf(field.decorators))];
  });
  const entity = { ...Object.fromEntries(held), peer: setting.peer, hash: MARK, ...(tag && { tag }) };
  const instance = `h.holding(${name}, %)`;
  const drawn = dice.pick(['%', '%', '%', 'h.foreign(%)', instance]);
  const holder = needsClass ? instance : drawn;
  return holder === '%' ? entity : wrapped(holder, entity);
}
