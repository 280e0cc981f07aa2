import { code, compile } from '../../codegen/code';
import { NO_PARAMS } from '../../errors/issue';
import type { ChainNode, Program } from '../runtime/nodes';
import { emitBuildElement, emitSteps, FAIL } from './chain';
import { ARGUMENT } from './variables';
import { screenChain, screenedPass, whileSure } from './screening';

export function generateRun(chain: ChainNode, screens: boolean, waits: boolean): Program['run'] {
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
