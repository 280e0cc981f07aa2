import type { Definition, Rules } from '../rules/core/definition';
import { isSameRule } from '../rules/core/same-rule';
import { chainsIn, familyOf, mapChains, STRUCTURES } from '../rules/core/shape';
import { flatten } from './chain-plan';
import { chainFor, isNullable, narrows } from './join';

// A rule that another replaces is lost, unless the other asks for all that it did.

const coversAll = (winners: Rules, losers: Rules): boolean =>
  (isNullable(losers) || !isNullable(winners)) &&
  flatten(losers).every((loser) => loser.kind === 'nullable' || flatten(winners).some((each) => covers(each, loser)));

function covers(winner: Definition, loser: Definition): boolean {
  if (isSameRule(winner, loser)) return true;
  if (winner.kind !== 'structure' || loser.kind !== 'structure') return false;
  if (familyOf(loser.shape) === 'class') return narrows(winner.shape, loser.shape);
  if (winner.shape.name !== loser.shape.name) return false;
  // A union asks for more where it has fewer alternatives.
  if (loser.shape.name === 'union') {
    return chainsIn(winner.shape).every((own) => chainsIn(loser.shape).some((other) => coversAll(own, other)));
  }
  const parts = mapChains(loser.shape, (rules, role, index) =>
    coversAll(chainFor(winner.shape, role, index) ?? [], rules),
  );
  return chainsIn(parts).every(Boolean) && chainsIn(winner.shape).length === chainsIn(parts).length;
}

const nameOf = (rule: Definition): string =>
  `${rule.kind === 'structure' ? STRUCTURES[rule.shape.name].factory : 'transform'}()`;

/** Says which of the `replaced` rules are lost among those that `apply`, and what to do. */
export const lossesOf = (replaced: Rules, apply: Rules): string[] =>
  replaced
    .filter((loser) => !apply.some((winner) => covers(winner, loser)))
    .map((loser) => {
      const winner = apply.find(({ kind }) => kind === loser.kind);
      const both = loser.kind === 'structure' ? ', or ask for both with configure({ strictInheritance: true })' : '';
      return (
        `${nameOf(loser)} never runs, since a later ${nameOf(winner ?? loser)} replaces it; ` +
        `remove one of them, or in a subclass write { override: true }${both}`
      );
    });
