import { code, compile } from '../../codegen/code';
import { NO_PARAMS } from '../../errors/issue';
import type { ChainNode, ObjectNode, Program } from '../runtime/nodes';
import { emitBuildElement, emitSteps, FAIL } from './chain';
import { ARGUMENT } from './variables';
import { canScreen, canScreenChain, screenChain, screenedPass, whileSure } from './screening';

/** @param toScreen The classes that the chain reaches, if the call may skip its second pass. */
export function generateRun(chain: ChainNode, toScreen: readonly ObjectNode[] | false, waits: boolean): Program['run'] {
  const screens = toScreen && canScreenChain(chain) && toScreen.every(canScreen);
  // Until the root is built, `before` validators see it as it was sent.
  const build = code`${!screens && code`run.call.root = value;`} ${emitBuildElement(chain, ARGUMENT)}`;
  const screen = screens && whileSure((giveUp) => screenChain(chain, ARGUMENT, giveUp));
  const check = waits ? code`return ${chain}.check(value, context, run, 0);` : emitSteps(chain.steps, ARGUMENT, FAIL);
  return compile(code`function (value, run, context = ${NO_PARAMS}) {
    const depth = 0;
    ${screenedPass(build, screen, code`run.call.root = value; ${check}`)}
    return value;
  }`);
}
