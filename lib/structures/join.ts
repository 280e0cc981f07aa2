import { NO_PARAMS } from '../errors/issue';
import { flatten } from '../plan/chain-plan';
import { isNullable } from '../plan/composite';
import type { Check, Definition, Structure } from '../rules/core/definition';
import { REQUIRED } from '../rules/families/presence';
import { isAbsent } from '../support/objects';

type Rules = readonly Definition[];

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
  const rules = flatten([...earlier, ...later]);
  if (isNullable(earlier) === isNullable(later)) return rules;
  const cut = rules.findIndex(({ kind }) => kind === 'transform');
  return rules.toSpliced(cut < 0 ? rules.length : cut, 0, PRESENT);
}

const kindOf = (rules: Rules): string | undefined =>
  flatten(rules).findLast((rule) => rule.kind === 'structure')?.shape.name;

/** In one chain, a structure would replace one of another kind. */
const clash = (earlier: Rules, later: Rules): boolean =>
  !!kindOf(earlier) && !!kindOf(later) && kindOf(earlier) !== kindOf(later);

/**
 * Two collections of one kind, as one whose elements pass the rules of both. Where there is no such collection, as for
 * tuples of two lengths, the earlier builds the value and the later checks it.
 */
export function joinCollections(earlier: Structure, later: Structure): Structure | undefined {
  const first = earlier.shape as Record<string, unknown> as { element: Rules; keys: Rules; chains: Rules[] };
  const { shape } = later;
  if ('chains' in shape && shape.chains.length !== first.chains.length) return undefined;
  if ('element' in shape && clash(first.element, shape.element)) return undefined;
  if ('chains' in shape && shape.chains.some((rules, index) => clash(first.chains[index]!, rules))) return undefined;
  const parts = {
    ...('element' in shape && { element: joinChains(first.element, shape.element) }),
    ...('keys' in shape && { keys: joinChains(first.keys, shape.keys) }),
    ...('chains' in shape && { chains: shape.chains.map((rules, index) => joinChains(first.chains[index]!, rules)) }),
  };
  return { ...later, message: earlier.message ?? later.message, shape: { ...shape, ...parts } };
}
