import { code, type Code } from '../codegen/code';
import { canScreenChain, emitBuildElement, emitSteps, FAIL, newName, screenChain, UNSURE, whileSure } from '../engine';
import type { ChainNode, EmitContext } from '../engine';
import { reachOf } from '../rules/core/definition';
import { newInliner } from './inline';

// The code that collections emit for one element.

/** Screens an element at once. One whose rules read other fields must wait for those, and so for the second pass. */
export const emitScreened = (chain: ChainNode, element: EmitContext): Code =>
  canScreenChain(chain) && reachOf(chain.plan.rules).siblings.length === 0
    ? whileSure((giveUp) => screenChain(chain, element, giveUp))
    : UNSURE;

export function emitBuilt(chain: ChainNode, element: EmitContext): Code {
  const at = { ...element, isVisible: newName(), inline: newInliner() };
  return code`let ${at.isVisible} = false; ${emitBuildElement(chain, at)} ${emitScreened(chain, at)}`;
}

/**
 * Checks every element, and gives up only after the last.
 *
 * @param emitAll Writes the loop. The function that it is given writes the body: the check of one or more values.
 */
export function emitChecked(
  emitAll: (check: (...values: [ChainNode, EmitContext][]) => Code) => Code,
  giveUp: Code,
): Code {
  const failed = newName();
  const check = (...values: [ChainNode, EmitContext][]): Code => {
    const label = newName();
    const next = code`{ ${failed} = true; if (run.issuesLeft <= 0) ${FAIL} break ${label}; }`;
    return code`${label}: { ${values.map(([chain, at]) => emitSteps(chain.steps, at, next))} }`;
  };
  return code`let ${failed} = false; ${emitAll(check)} if (${failed}) ${giveUp}`;
}
