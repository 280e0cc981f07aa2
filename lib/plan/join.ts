import { NO_PARAMS } from '../errors/issue';
import { demand } from '../errors/mistake';
import type { Check, Rules, Shape, Structure } from '../rules/core/definition';
import { chainsIn, classesIn, elementIn, familyOf, mapChains, STRUCTURES, type Role } from '../rules/core/shape';
import { REQUIRED } from '../rules/families/presence';
import { isAbsent } from '../support/objects';
import { flatten, from } from './chain-plan';

// All the structures of a chain apply. Where one structure can stand for two, they are joined into it.

export const isNullable = (rules: Rules): boolean =>
  flatten(rules).some(
    (rule) =>
      rule.kind === 'nullable' || (rule.kind === 'structure' && chainsIn(rule.shape, 'alternative').some(isNullable)),
  );

const PRESENT: Check = {
  code: 'required',
  template: REQUIRED,
  params: NO_PARAMS,
  kind: 'check',
  seesAbsent: true,
  test: (value) => !isAbsent(value),
};

/** The rules of both chains. An element may be `null` only if both allow that. */
function joinChains(earlier: Rules, later: Rules): Rules {
  const rules = [earlier, later].flatMap((chain) => from({}, chain));
  if (isNullable(earlier) === isNullable(later)) return rules;
  const cut = rules.findIndex(({ kind }) => kind === 'transform');
  return rules.toSpliced(cut < 0 ? rules.length : cut, 0, PRESENT);
}

/** The chain that a shape has for a part that another shape of its family names. */
export const chainFor = (shape: Shape, role: Role, index: number): Rules | undefined =>
  (role === 'keys' ? undefined : elementIn(shape)) ?? chainsIn(shape, role)[index];

/** Whether every instance that `narrow` builds is one of the class of `wide`, and so has that class's rules. */
export function narrows(narrow: Shape, wide: Shape): boolean {
  try {
    const model = wide.name === 'object' && familyOf(narrow) === 'class' && wide.model();
    return !!model && classesIn(narrow).every((each) => each === model || each.prototype instanceof model);
  } catch {
    // A class that is not defined yet is reported where it is linked.
    return false;
  }
}

/** A Set has no positions for a tuple to check. */
const exclude = (earlier: Shape, later: Shape): boolean =>
  familyOf(earlier) !== familyOf(later) || (earlier.name === 'tuple' && later.name === 'set');

/** The first two structures in the chain that no value could pass both of. */
export function clashIn(chain: Rules): [Shape, Shape] | undefined {
  let earlier: Shape | undefined;
  for (const rule of flatten(chain)) {
    if (rule.kind === 'transform') earlier = undefined;
    if (rule.kind !== 'structure' || !rule.type) continue;
    if (earlier && exclude(earlier, rule.shape)) return [earlier, rule.shape];
    if (earlier?.name !== 'tuple') earlier = rule.shape;
  }
  return undefined;
}

export function demandNoClash(chain: Rules): void {
  const [first, second] = clashIn(chain)?.map(({ name }) => STRUCTURES[name].factory) ?? [];
  demand(
    !first,
    `no value can pass both ${first}() and ${second}(); remove one, or write anyOf(${first}(…), ${second}(…)) ` +
      'to allow either, or in a subclass write { override: true }',
  );
}

/** The structures that apply both of these. The first builds the value, and any other only checks it. */
export function join(earlier: Structure, later: Structure): Structure[] {
  demandNoClash([earlier, later]);
  if (familyOf(later.shape) === 'class') {
    if (narrows(later.shape, earlier.shape)) return [later];
    if (narrows(earlier.shape, later.shape)) return [earlier];
    return earlier.shape.name === 'tagged' && later.shape.name === 'tagged' ? [earlier, later] : [later, earlier];
  }
  const [first, second] = [earlier, later].map(({ shape }) => chainsIn(shape, 'position').length);
  if (first && second && first !== second) return [earlier, later];
  const base = first && !second ? earlier : later;
  const shape = mapChains(base.shape, (_, role, index) =>
    joinChains(chainFor(earlier.shape, role, index)!, chainFor(later.shape, role, index)!),
  );
  // Where no element could pass both, an empty collection still does.
  if (chainsIn(shape).some(clashIn)) return [earlier, later];
  return [{ ...base, message: earlier.message ?? later.message, shape }];
}
