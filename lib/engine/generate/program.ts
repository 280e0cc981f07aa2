import { code, compile } from '../../codegen/code';
import type { Dictionary } from '../../support/objects';
import type { ChainNode, Program } from '../runtime/nodes';
import { emitBuildElement, emitSteps, FAIL } from './chain';
import { argument } from './places';
import { screenChain, screenedPass, whileSure } from './screening';

export function generateRun(chain: ChainNode, screens: boolean, waits: boolean, noContext: Dictionary): Program['run'] {
  // Until the root is built, `before` validators see it as it was sent.
  const build = code`${!screens && code`run.call.root = value;`} ${emitBuildElement(chain, argument())}`;
  const screen = screens && whileSure((giveUp) => screenChain(chain, argument(), giveUp));
  const check = waits ? code`return ${chain}.check(value, context, run, 0);` : emitSteps(chain.steps, argument(), FAIL);
  return compile(code`function (value, run, context = ${noContext}) {
    const depth = 0;
    ${screenedPass(build, screen, code`run.call.root = value; ${check}`)}
    return value;
  }`);
}
