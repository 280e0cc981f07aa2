import { planChain, type ChainPlan, type RulePlan } from '../../plan/chain-plan';
import type { Written } from '../../plan/precedence';
import { namesClass, type Condition, type Shape, type Test } from '../../rules/core/definition';
import { SECRET } from '../../rules/core/secret';
import { type ValueType } from '../../rules/core/value-types';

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
  readonly doubts: 'none' | 'results' | 'untyped' | 'all';
}

export const PLAINLY: Setting = { conditions: [], isOptional: false, isReserve: false, isInput: false, doubts: 'none' };

export interface Source {
  readonly chain: ChainPlan;
  readonly setting: Setting;
}

/** One way to read a value: as a structure, as a secret, as the result of a transform, or as a leaf with no parts. */
export type Reading = { readonly setting: Setting } & (
  | { readonly kind: 'structure'; readonly shape: Shape<ChainPlan> }
  | { readonly kind: 'secret' }
  | { readonly kind: 'transform'; readonly convert: Test }
  | {
      readonly kind: 'leaf';
      readonly type: ValueType | undefined;
      readonly choices: readonly unknown[] | undefined;
      /** It lets a list pass, but none of the objects in that. */
      readonly isDoubted: boolean;
    }
);

export type ReadingOf<Kind extends Reading['kind']> = Extract<Reading, { kind: Kind }>;

export const only = <Kind extends Reading['kind']>(kind: Kind, readings: readonly Reading[]): ReadingOf<Kind>[] =>
  readings.filter((reading): reading is ReadingOf<Kind> => reading.kind === kind);

export const isClassReading = (reading: Reading): boolean =>
  reading.kind === 'structure' && (reading.shape.name === 'object' || reading.shape.name === 'tagged');

function leafOf({ type, choices, secret, rules }: ChainPlan, setting: Setting): Reading {
  const isTyped = !!(secret ?? type ?? choices);
  const isConditional = rules.some(({ kind }) => kind === 'group');
  const { doubts } = setting;
  const isDoubted = doubts === 'all' || (!isTyped && (doubts === 'untyped' || (doubts === 'results' && isConditional)));
  return { kind: 'leaf', type: secret ? SECRET : type, choices, isDoubted, setting };
}

/** The setting of the chains inside a union, a collection or a `when`. */
function settingIn(rule: RulePlan, { rules }: ChainPlan, outer: Setting): Setting {
  const isUnion = rule.kind === 'structure' && rule.parts.name === 'union';
  // The value must pass the other structure too, so what this one would allow does not count.
  const isOverruled = !namesClass([rule]) && namesClass(rules.filter(({ kind }) => kind === 'structure'));
  const isBesideClass = (isUnion || rule.kind === 'group') && namesClass(rules);
  return {
    ...outer,
    conditions: rule.kind === 'group' ? [...outer.conditions, rule.condition] : outer.conditions,
    isOptional: outer.isOptional || isUnion,
    doubts: isOverruled ? 'all' : isBesideClass && outer.doubts !== 'all' ? 'untyped' : outer.doubts,
  };
}

/**
 * Of `each(isSecret()), setOf(…)` only the later runs, but the earlier still tells of what must not be written. A later
 * `nested` and a subclass's structure, on the other hand, are meant to replace what was there.
 */
function readReplaced({ replaced, structure }: ChainPlan, setting: Setting): Reading[] {
  const winner: Written | undefined = structure;
  return replaced.flatMap((rule: Written) => {
    if (rule.kind !== 'structure' || rule.shape.name === structure?.parts.name) return [];
    if (rule.source?.owner !== winner?.source?.owner) return [];
    const reserve: Setting = { ...setting, isReserve: true, isOptional: true, doubts: 'all' };
    const readings = readingsOf({ chain: planChain([rule]), setting: reserve });
    return namesClass([rule]) ? readings : readings.filter(holdsSecret);
  });
}

function readRules(chain: ChainPlan, setting: Setting): Reading[] {
  const inner = chain.rules.flatMap((rule): Reading[] => {
    if (rule.kind === 'check') return [];
    const inside = settingIn(rule, chain, setting);
    if (rule.kind === 'group') return readingsOf({ chain: rule.chain, setting: inside });
    if (rule.parts.name !== 'union') return [{ kind: 'structure', shape: rule.parts, setting: inside }];
    return rule.parts.chains.flatMap((alternative) => readingsOf({ chain: alternative, setting: inside }));
  });
  const secret: Reading[] = chain.secret ? [{ kind: 'secret', setting }] : [];
  if (chain.structure) return [...secret, ...inner, ...readReplaced(chain, setting)];
  // Where every `when` is false, the chain's own type is all that is known.
  return [...secret, ...inner, leafOf(chain, namesClass(chain.rules) ? { ...setting, doubts: 'all' } : setting)];
}

export function readingsOf({ chain, setting }: Source): Reading[] {
  if (!chain.transform) return readRules(chain, setting);
  const { rule, output } = chain.transform;
  const input = readRules(chain, { ...setting, isInput: true, isOptional: true });
  const replacesClass = withInner(input).some(isClassReading);
  const doubts = replacesClass ? 'all' : setting.doubts === 'results' ? 'untyped' : setting.doubts;
  const result = readingsOf({ chain: output, setting: { ...setting, doubts } });
  const mayMatter = (reading: Reading): boolean => replacesClass || holdsSecret(reading);
  return [{ kind: 'transform', convert: rule.convert, setting }, ...result, ...input.filter(mayMatter)];
}

/** The chains of a structure's parts, short of the fields of classes. */
function chainsIn(shape: Shape<ChainPlan>): readonly ChainPlan[] {
  if ('chains' in shape) return shape.chains;
  if (shape.name === 'map') return [shape.element, shape.keys];
  return 'element' in shape ? [shape.element] : [];
}

/** The readings, and those of all their parts. */
export const withInner = (readings: readonly Reading[]): Reading[] =>
  readings.flatMap((reading) => {
    const chains = reading.kind === 'structure' ? chainsIn(reading.shape) : [];
    return [reading, ...withInner(chains.flatMap((chain) => readingsOf({ chain, setting: reading.setting })))];
  });

export const holdsSecret = (reading: Reading): boolean => withInner([reading]).some(({ kind }) => kind === 'secret');

export const chainNamesClass = (chain: ChainPlan): boolean =>
  withInner(readingsOf({ chain, setting: PLAINLY })).some(isClassReading);
