import { planChain, type ChainPlan, type RulePlan, type Written } from '../../plan/chain-plan';
import { namesClass, type Condition, type Shape } from '../../rules/core/definition';
import { SECRET } from '../../rules/core/secret';
import { chainsIn } from '../../rules/core/shape';
import { type ValueType } from '../../rules/core/value-types';
import type { Dictionary } from '../../support/objects';
import { isTyped } from './forms';
import { layoutOf, type Layout } from './shapes';

// `dump` runs no rule, so it cannot know which alternative or condition a value would pass. It opens a chain's plan
// into all the ways in which the value can be read.

/** How a chain was reached from its field. */
export interface Setting {
  /** Those of each `when` on the way. */
  readonly conditions: readonly Condition[];
  /** The field may rightly hold something else: there is a union on the way, or a transform or a group decides. */
  readonly isOptional: boolean;
  /** It applies only in a call that names a group, or a structure of another kind has taken its place. */
  readonly isReserve: boolean;
  /** It describes what a transform is given. An entity may hold that, but a parsed instance holds the result. */
  readonly isInput: boolean;
  /**
   * Which rules are no excuse for writing an object whole, since they stand beside a class: the untyped results of
   * transforms and conditions, all untyped rules, or all rules.
   */
  readonly overruled: 'none' | 'results' | 'untyped' | 'all';
}

export const PLAINLY: Setting = {
  conditions: [],
  isOptional: false,
  isReserve: false,
  isInput: false,
  overruled: 'none',
};

/** A condition that cannot be asked, as when it throws on an entity that lacks a field, may be true. */
export function mayApply({ conditions }: Setting, owner: Dictionary | undefined): boolean {
  try {
    return !owner || conditions.every(({ holds }) => holds(owner));
  } catch {
    return true;
  }
}

export interface Source {
  readonly chain: ChainPlan;
  readonly setting: Setting;
}

/** One way to read a value: as a structure, as a secret, as the result of a transform, or as a leaf with no parts. */
export type Possibility = { readonly setting: Setting } & (
  | { readonly kind: 'structure'; readonly shape: Shape<ChainPlan>; readonly layout: Layout }
  | { readonly kind: 'secret' }
  | { readonly kind: 'transform'; readonly chain: ChainPlan }
  | {
      readonly kind: 'leaf';
      readonly type: ValueType | undefined;
      readonly choices: readonly unknown[] | undefined;
      /** It lets a list pass, but none of the objects in that. */
      readonly isOverruled: boolean;
    }
);

export type PossibilityOf<Kind extends Possibility['kind']> = Extract<Possibility, { kind: Kind }>;

export const only = <Kind extends Possibility['kind']>(
  kind: Kind,
  possibilities: readonly Possibility[],
): PossibilityOf<Kind>[] =>
  possibilities.filter((possibility): possibility is PossibilityOf<Kind> => possibility.kind === kind);

export const isClass = (possibility: Possibility): boolean =>
  possibility.kind === 'structure' && !!possibility.layout.classes;

function leafOf(chain: ChainPlan, setting: Setting): Possibility {
  const { type, choices, secret, rules } = chain;
  const isConditional = rules.some(({ kind }) => kind === 'group');
  const { overruled } = setting;
  const isOverruled =
    overruled === 'all' || (!isTyped(chain) && (overruled === 'untyped' || (overruled === 'results' && isConditional)));
  return { kind: 'leaf', type: secret ? SECRET : type, choices, isOverruled, setting };
}

/** The setting of the chains inside a union, a collection or a `when`. */
function settingIn(rule: RulePlan, { rules }: ChainPlan, outer: Setting): Setting {
  const isUnion = rule.kind === 'structure' && !!layoutOf(rule.parts).alternatives;
  // The value must pass the other structure too, so what this one would allow does not count.
  const yieldsToClass = !namesClass([rule]) && namesClass(rules.filter(({ kind }) => kind === 'structure'));
  const isBesideClass = (isUnion || rule.kind === 'group') && namesClass(rules);
  return {
    ...outer,
    conditions: rule.kind === 'group' ? [...outer.conditions, rule.condition] : outer.conditions,
    isOptional: outer.isOptional || isUnion,
    overruled: yieldsToClass ? 'all' : isBesideClass && outer.overruled !== 'all' ? 'untyped' : outer.overruled,
  };
}

/**
 * Of `each(isSecret()), setOf(…)` only the later runs, but the earlier still tells of what must not be written. A later
 * `nested` and a subclass's structure, on the other hand, are meant to replace what was there.
 */
function readReplaced({ replaced, structure }: ChainPlan, setting: Setting): Possibility[] {
  const winner: Written | undefined = structure;
  return replaced.flatMap((rule: Written) => {
    if (rule.kind !== 'structure' || rule.shape.name === structure?.parts.name) return [];
    if (rule.source?.owner !== winner?.source?.owner) return [];
    const reserve: Setting = { ...setting, isReserve: true, isOptional: true, overruled: 'all' };
    const possibilities = possibilitiesOf({ chain: planChain([rule]), setting: reserve });
    return namesClass([rule]) ? possibilities : possibilities.filter(holdsSecret);
  });
}

function readRules(chain: ChainPlan, setting: Setting): Possibility[] {
  const inner = chain.rules.flatMap((rule): Possibility[] => {
    if (rule.kind === 'check') return [];
    const inside = settingIn(rule, chain, setting);
    if (rule.kind === 'group') return possibilitiesOf({ chain: rule.chain, setting: inside });
    const layout = layoutOf(rule.parts);
    if (!layout.alternatives) return [{ kind: 'structure', shape: rule.parts, layout, setting: inside }];
    return layout.alternatives.flatMap((alternative) => possibilitiesOf({ chain: alternative, setting: inside }));
  });
  const secret: Possibility[] = chain.secret ? [{ kind: 'secret', setting }] : [];
  if (chain.structure) return [...secret, ...inner, ...readReplaced(chain, setting)];
  // Where every `when` is false, the chain's own type is all that is known.
  return [...secret, ...inner, leafOf(chain, namesClass(chain.rules) ? { ...setting, overruled: 'all' } : setting)];
}

export function possibilitiesOf({ chain, setting }: Source): Possibility[] {
  if (!chain.transform) return readRules(chain, setting);
  const { output } = chain.transform;
  const input = readRules(chain, { ...setting, isInput: true, isOptional: true });
  const replacesClass = withInner(input).some(isClass);
  const overruled = replacesClass ? 'all' : setting.overruled === 'results' ? 'untyped' : setting.overruled;
  const result = possibilitiesOf({ chain: output, setting: { ...setting, overruled } });
  const mayMatter = (possibility: Possibility): boolean => replacesClass || holdsSecret(possibility);
  return [{ kind: 'transform', chain, setting }, ...result, ...input.filter(mayMatter)];
}

/** The possibilities, and those of all their parts. */
export const withInner = (possibilities: readonly Possibility[]): Possibility[] =>
  possibilities.flatMap((possibility) => {
    const chains = possibility.kind === 'structure' ? chainsIn(possibility.shape) : [];
    return [
      possibility,
      ...withInner(chains.flatMap((chain) => possibilitiesOf({ chain, setting: possibility.setting }))),
    ];
  });

export const holdsSecret = (possibility: Possibility): boolean =>
  withInner([possibility]).some(({ kind }) => kind === 'secret');

export const chainNamesClass = (chain: ChainPlan): boolean =>
  withInner(possibilitiesOf({ chain, setting: PLAINLY })).some(isClass);
