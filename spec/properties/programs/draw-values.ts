import { leafOf } from './leaves';
import type { Drawing } from './profile';
import { isStructure, opened, wrapped, type ClassSketch, type Options, type Rule, type Value } from './program';
import { chainOf, isActive, optionsOf, resolve, type Resolved, type ResolvedField } from './resolve';

const STRAYS = [
  null,
  null,
  wrapped('undefined'),
  '',
  ' ',
  'a',
  0,
  7,
  true,
  [],
  ['a'],
  [null],
  {},
  { z: 1 },
  [{ z: 1 }],
];
const STRAY_KEYS = ['z', 'a', 'Peer', 'tag', 'isAdmin', '__proto__', 'constructor', 'toJSON', 'whole', 'shout'];

export interface Sending extends Drawing {
  classes: ClassSketch[];
  options: Options;
  /** How likely each part is to be wrong. */
  noise: number;
  /** Input has aliases and JSON's types; what an instance holds has field names, Sets and Maps. */
  form: 'input' | 'transformerInput' | 'held';
}

function keyOf({ dice, form, noise }: Sending, field: ResolvedField, { config }: Resolved): string {
  const { name, declarations } = field;
  if (form === 'held' || dice.chance(noise / 2)) return name;
  const isRenamed = declarations.some(({ transformers }) => transformers.some((each) => each.includes('_t')));
  if (form === 'transformerInput' && isRenamed) return `${name}_t`;
  const { alias } = optionsOf(field);
  if (alias) return dice.pick(alias.match(/\w+/g)!);
  return config.aliasGenerator ? name[0]!.toUpperCase() + name.slice(1) : name;
}

/** An object for the class, with each field present at this rate. */
export function drawObject(sending: Sending, name: string, depth: number, presence = 0.93): Record<string, Value> {
  const { dice, classes, options, noise } = sending;
  const resolved = resolve(classes, name);
  const entries: [string, Value][] = [];
  for (const field of resolved.fields) {
    const active = field.decorators.filter((decorator) => isActive(decorator, options.groups));
    if (!dice.chance(active.length === 0 ? 0.2 : presence - noise) || depth < -1) continue;
    const chain = chainOf(active.length === 0 || dice.chance(0.15) ? field.decorators : active);
    const value =
      field.name === 'peer' && !dice.chance(noise)
        ? dice.pick([1, 1, 1, 1, 2, 2, 3])
        : drawValue(sending, chain, depth);
    const isJoined = 'separator' in optionsOf(field) && Array.isArray(value) && dice.chance(0.5);
    const sent = isJoined ? value.map((part) => (typeof part === 'object' ? 'a' : part)).join() : value;
    entries.splice(dice.chance(0.1) ? 0 : entries.length, 0, [keyOf(sending, field, resolved), sent]);
  }
  if (dice.chance(noise)) entries.push([dice.pick(STRAY_KEYS), dice.pick([1, ' a ', { z: 1 }])]);
  if (resolved.members.includes('isAdmin') && dice.chance(0.3)) entries.push(['isAdmin', true]);
  return Object.fromEntries(entries);
}

/** Sometimes gives the object as an instance: parsed, unchecked, of another class, or of a class that has no rules. */
export function drawInstance(sending: Sending, name: string, depth: number, rate: number): Value {
  const { dice, classes, form } = sending;
  if (!dice.chance(rate)) return drawObject(sending, name, depth);
  const relatives = classes.filter(
    (each) =>
      each.base?.names.includes(name) || classes.find((own) => own.name === name)?.base?.names.includes(each.name),
  );
  const other = relatives.length > 0 && dice.chance(0.5) ? dice.pick(relatives).name : name;
  const way = sending.profile.withoutOwnInstances ? 'foreign' : dice.pick(['parsed', 'parsed', 'holding', 'foreign']);
  if (way === 'foreign') return wrapped(`h.foreign(%)`, drawObject(sending, name, depth));
  const inner = {
    ...sending,
    form: way === 'parsed' ? 'input' : 'held',
    noise: form === 'held' ? sending.noise : 0,
  } as const;
  return wrapped(`h.${way}(${other}, %)`, drawObject(inner, other, depth));
}

function drawStructured(sending: Sending, { is, chains, names, source }: Rule, depth: number): Value {
  const { dice, form, noise, profile } = sending;
  const part = (chain: Rule[] = chains[0]!) => drawValue(sending, chain, depth - 1);
  const isBuilt = form === 'held' ? !dice.chance(noise) : dice.chance(0.08);
  const keyed = (keys: string[]) =>
    Object.fromEntries(dice.some(depth < 0 ? 0 : 0.6, keys).map((key) => [key, part()]));
  const list = () => dice.times(0, depth < 0 ? 0 : 3, () => part());
  if (is === 'nested') return drawInstance(sending, names[0]!, depth - 1, form === 'held' ? 0.5 : profile.meetings);
  if (is === 'discriminated') {
    const name = dice.pick(names);
    const tag = dice.chance(noise) ? dice.pick([` ${name} `, 'other', 1, null, ...names]) : name;
    const member = { ...drawObject(sending, name, depth - 1), tag };
    return isBuilt && !profile.withoutOwnInstances && dice.chance(0.5)
      ? wrapped(`h.holding(${name}, %)`, member)
      : member;
  }
  if (is === 'anyOf') return drawValue(sending, dice.pick(chains), depth);
  if (is === 'tupleOf') return chains.map(part);
  if (is === 'each') return dice.chance(0.05) ? wrapped('h.twice(%)', part()) : list();
  if (is === 'setOf') return isBuilt ? wrapped('new Set(%)', list()) : list();
  if (is === 'recordOf') return keyed(['a', 'b', ...dice.some(noise, ['long', '__proto__'])]);
  const entries = keyed(['1', '2', ...dice.some(noise, ['01', 'a'])]);
  const pairs = Object.entries(entries).map(([key, value]) => [source ? Number(key) || key : key, value]);
  return isBuilt ? wrapped('new Map(%)', pairs) : dice.chance(0.2) ? pairs : entries;
}

/** A value that comes near to passing the chain. */
export function drawValue(sending: Sending, chain: Rule[], depth: number): Value {
  const { dice, noise, options } = sending;
  const rules = opened(chain);
  const structures = rules.filter(isStructure);
  if (dice.chance(noise)) return dice.pick(STRAYS);
  if (structures.length > 0)
    return drawStructured(sending, dice.chance(0.8) ? structures[0]! : dice.pick(structures), depth);
  const values = rules.map(({ source }) => leafOf(source)?.values).find(Boolean) ?? ['b', 1, 'a', { z: 1 }];
  const value = dice.chance(0.08 + noise * 3) ? dice.pick(values) : values[0];
  return options.coerce === 'true' && typeof value !== 'object' && dice.chance(0.6) ? `${value}` : value;
}
