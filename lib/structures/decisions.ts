import type { DecisionLog, FieldNode, Run } from '../engine';
import type { ChainPlan } from '../plan/chain-plan';
import { transformsOf } from '../plan/composite';
import type { Definition } from '../rules/core/definition';
import { entryOf, type Dictionary } from '../support/objects';

// A `when` or a union may pass a transform by. The next parse must not take that one for done.

/** How one `when` or union came out, and the transforms that this decided on. */
interface Decision {
  readonly where: string;
  readonly held: boolean;
  readonly transforms: readonly unknown[];
}

class Decisions extends Set<Decision> implements DecisionLog {
  ran({ where, converters }: Pick<FieldNode, 'where' | 'converters'>): unknown[] {
    return converters.filter((converter) => {
      const about = [...this].filter((decision) => decision.where === where && decision.transforms.includes(converter));
      return about.length === 0 || about.some(({ held }) => held);
    });
  }
}

const decides = (rule: Definition): boolean =>
  rule.kind === 'group' ? !!rule.condition : rule.kind === 'structure' && rule.shape.name === 'union';

/** Notes whether the value has gone through the chains that hold the transforms. */
export type LogDecision = (held: boolean, context: Dictionary, run: Run) => void;

/** There is nothing to log for chains that have no transform. */
export function decisionLog(chains: readonly ChainPlan[], where: string): LogDecision | undefined {
  if (!chains.some(({ hasTransform }) => hasTransform)) return undefined;
  // A `when` or a union inside these chains has its own say.
  const taken = {
    where,
    held: true,
    transforms: chains.flatMap((chain) => transformsOf(chain, (rule) => !decides(rule))),
  };
  const skipped = { where, held: false, transforms: chains.flatMap((chain) => chain.transforms) };
  return (held, context, run) =>
    void entryOf((run.call.decisions ??= new Map()), context, () => new Decisions()).add(held ? taken : skipped);
}
