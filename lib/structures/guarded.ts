import { code } from '../codegen/code';
import { canScreenChain, emitSteps, screenChain, type ChainNode, type Step } from '../engine';
import type { Condition } from '../rules/core/definition';

/** Runs a chain that converts nothing, if the other fields meet a condition. */
export const guardedStep = ({ holds, runsUserCode }: Condition, chain: ChainNode): Step => ({
  seesAbsent: true,
  check: (value, context, run, depth) => (holds(context) ? chain.check(value, context, run, depth) : value),
  emitCheck: (at, giveUp) => code`if (${holds}(context)) { ${emitSteps(chain.steps, at, giveUp)} }`,
  emitScreen:
    runsUserCode || !canScreenChain(chain)
      ? undefined
      : (at, giveUp) => code`if (${holds}(context)) { ${screenChain(chain, at, giveUp)} }`,
});
