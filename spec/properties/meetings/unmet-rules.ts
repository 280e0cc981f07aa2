// Reads a parsed value beside the rules that were written for it, and lists those that it breaks.
import { isStructure, opened, type ClassSketch, type Rule } from '../programs/program';
import { chainOf, isActive, optionsOf, resolve, type ResolvedField } from '../programs/resolve';
import type { Library } from '../programs/run';

export interface Judging {
  v: Library;
  classes: ClassSketch[];
  groups: string | undefined;
}

const isAbsent = (value: unknown) => value === undefined || value === null;
const under = (key: unknown, faults: string[]) => faults.map((fault) => `${key}.${fault}`);

function unmetLeaf({ v }: Judging, source: string, value: unknown): string[] {
  // These depend on `nullable()` or call a function of the program, so a call of the rule alone does not tell.
  if (/isDefined|nullable|h\./.test(source)) return [];
  const rules: ((value: unknown) => boolean)[] = new Function('v', `return [${source}]`)(v);
  return rules.every((rule) => rule(value)) ? [] : [source];
}

function partsOf({ is, chains }: Rule, value: any): [key: unknown, part: unknown, chain: Rule[]][] | undefined {
  const isShaped = { setOf: value instanceof Set, mapOf: value instanceof Map, recordOf: value.constructor === Object };
  if (!(isShaped[is as 'setOf'] ?? Array.isArray(value))) return undefined;
  const entries: [any, unknown][] = is === 'mapOf' ? [...value] : Object.entries(is === 'setOf' ? [...value] : value);
  return entries.map(([key, part]) => [key, part, chains[is === 'tupleOf' ? key : 0] ?? []]);
}

function unmetStructure(judging: Judging, rule: Rule, value: any, owner: any): string[] {
  if (rule.is === 'anyOf') {
    return rule.chains.some((chain) => unmetChain(judging, chain, value, owner).length === 0) ? [] : ['anyOf'];
  }
  if (rule.is === 'nested' || rule.is === 'discriminated') {
    const name = rule.is === 'nested' ? rule.names[0] : value.tag;
    const isMember = rule.names.includes(name) && isInstanceOf(value, name);
    return isMember ? unmetRules(judging, value) : [`${rule.is}(${rule.names})`];
  }
  const parts = partsOf(rule, value);
  return parts?.flatMap(([key, part, chain]) => under(key, unmetChain(judging, chain, part, owner))) ?? [rule.is];
}

const isInstanceOf = (value: any, name: string): boolean =>
  typeof value === 'object' &&
  value !== null &&
  (value.constructor?.name === name || isInstanceOf(Object.getPrototypeOf(value), name));

function unmetChain(judging: Judging, chain: Rule[], value: unknown, owner: any): string[] {
  const holds = ({ source }: Rule) => owner.peer === (source!.includes('2') ? 2 : 1);
  return opened(chain, holds).flatMap((rule) => {
    if (!isStructure(rule)) return unmetLeaf(judging, rule.source!, value);
    return isAbsent(value) ? [] : unmetStructure(judging, rule, value, owner);
  });
}

function unmetField(judging: Judging, field: ResolvedField, instance: any): string[] {
  const value = instance[field.name];
  const active = field.decorators.filter((decorator) => isActive(decorator, judging.groups));
  // A subclass that adds only options opens the field to no further call.
  const isOpen = active.some(({ rules, owner }) => rules.length > 0 || owner === field.decorators[0]!.owner);
  const hasDefault = 'default' in optionsOf(field) || field.declarations.some(({ initial }) => initial);
  if (!isOpen) return value === undefined || hasDefault ? [] : ['groups'];
  if (value === undefined && field.derived) return field.derived === 'RequiredType' ? ['RequiredType'] : [];
  const standing = chainOf(field.decorators);
  // Which structure stands where a subclass gives its own for another group is not promised.
  const hasOneOwner = active.every(({ owner }) => owner === field.decorators.at(-1)!.owner);
  return unmetChain(
    judging,
    chainOf(active).filter((rule) => hasOneOwner || standing.includes(rule)),
    value,
    instance,
  );
}

export function unmetRules(judging: Judging, instance: any): string[] {
  const { fields, members } = resolve(judging.classes, instance.constructor.name);
  const overwritten = members.includes('isAdmin') && instance.isAdmin ? ['isAdmin = false'] : [];
  return [...overwritten, ...fields.flatMap((field) => under(field.name, unmetField(judging, field, instance)))];
}
