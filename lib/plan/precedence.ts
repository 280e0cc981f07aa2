import type { Definition, Structure } from '../rules/core/definition';

// A chain has one `transform`, and structures of one kind. Where its decorators bring more, these functions choose.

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

/** Those of an active group win over the others, and a subclass's over its parent's. */
function contenders<Rule extends Written>(rules: readonly Rule[]): Rule[] {
  const active = rules.filter(({ source }) => !source?.isIdle);
  const pool = active.length > 0 ? active : rules.filter(({ source }) => source === rules.at(-1)!.source);
  return pool.filter((rule) => !pool.some(({ source }) => source?.ancestors?.includes(rule.source?.owner)));
}

/** The winners take the place of the first of their kind, so that the rules after it keep their order. */
function replaceKind(rules: readonly Written[], kind: Definition['kind'], winners: readonly Written[]): Written[] {
  const first = rules.findIndex((rule) => rule.kind === kind);
  return rules.flatMap((rule, index) => (rule.kind !== kind ? rule : index === first ? winners : []));
}

/** Adds to `replaced` the rules of this kind that lose. One of an idle group has only stepped back for this call. */
function noteLosers(all: readonly Written[], winners: readonly Written[], replaced: Definition[]): void {
  replaced.push(...all.filter((rule) => !winners.includes(rule) && !rule.source?.isIdle));
}

export function withOneTransform(rules: readonly Written[], replaced: Definition[]): Written[] {
  const transforms = rules.filter(({ kind }) => kind === 'transform');
  const winners = contenders(transforms).slice(-1);
  noteLosers(transforms, winners, replaced);
  return replaceKind(rules, 'transform', winners);
}

function joinAll(structures: readonly Structure[]): Structure[] {
  return structures.reduce<Structure[]>((earlier, later) => {
    const joined = earlier.length > 0 && later.join?.(earlier.at(-1)!, later);
    return joined ? [...earlier.slice(0, -1), joined] : [...earlier, later];
  }, []);
}

/** All structures of the last one's kind apply. Only `nested` replaces its like, since an instance has one class. */
export function withOneKindOfStructure(rules: readonly Written[], replaced: Definition[]): Written[] {
  const structures = rules.filter((rule): rule is Written<Structure> => rule.kind === 'structure');
  const candidates = contenders(structures);
  const kind = candidates.at(-1)?.shape.name;
  const winners = kind === 'object' ? candidates.slice(-1) : candidates.filter(({ shape }) => shape.name === kind);
  noteLosers(structures, winners, replaced);
  return replaceKind(rules, 'structure', joinAll(winners));
}
