import { generateChainBuild, generateSteps } from '../generate/chain';
import { generateWaitingSteps } from '../generate/concurrent';
import type { ChainNode, FieldNode, Mode } from '../runtime/nodes';
import { completeAll, generatorOf } from './complete';

type Checking = Pick<ChainNode, 'steps' | 'found' | 'check'> & Partial<ChainNode>;

/** Has a chain compile itself at its first call, for the callers that do not write it into their own code. */
export function compiled<Chain extends Checking>(chain: Chain, mode: Mode): Chain {
  if (!generatorOf(mode)) return chain;
  chain.check = (...args) => {
    const generate = completeAll(chain.found, mode).waits ? generateWaitingSteps : generateSteps;
    return (chain.check = generate(chain.steps))(...args);
  };
  if (chain.builder && chain.plan?.structure?.type)
    chain.build = (...args) => (chain.build = generateChainBuild(chain as ChainNode))(...args);
  return chain;
}

/** For a class whose fields are read or checked one at a time as a rule, and not just in unusual cases. */
export function compileFields(fields: readonly FieldNode[], mode: Mode): void {
  for (const { chain, ifMissing } of fields) [chain, ifMissing].forEach((each) => each && compiled(each, mode));
}
