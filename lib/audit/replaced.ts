import type { ChainPlan } from '../plan/chain-plan';
import type { Definition } from '../rules/core/definition';
import { STRUCTURES } from '../rules/core/shape';
import type { Flaw } from './finding';
import { withInnerChains } from './walk';

const nameOf = (rule: Definition): string =>
  `${rule.kind === 'structure' ? STRUCTURES[rule.shape.name].factory : 'transform'}()`;

/** A subclass has its parent's rules, so `nested(() => Dog)` loses nothing of `nested(() => Animal)`. */
function isNarrowed(loser: Definition, winner: Definition): boolean {
  const [wide, narrow] = [loser, winner].map((rule) =>
    rule.kind === 'structure' && rule.shape.name === 'object' ? rule.shape.model() : undefined,
  );
  return !!wide && !!narrow && (narrow === wide || narrow.prototype instanceof wide);
}

/** The structures and transforms, in the chain or inside it, that never run. */
export const replacedIn = (chain: ChainPlan): Flaw[] =>
  withInnerChains(chain).flatMap(({ replaced, structure, transform }) =>
    replaced.flatMap((loser): Flaw | [] => {
      const winner = loser.kind === 'transform' ? transform!.rule : structure!;
      if (isNarrowed(loser, winner)) return [];
      const message =
        `${nameOf(loser)} never runs, since a later ${nameOf(winner)} replaces it; ` +
        'remove one of them, or in a subclass write { override: true }';
      return { code: 'replaced_rule', message };
    }),
  );
