import { mayHaveAsyncSubclass } from '../../metadata/storage';
import { generateBuild } from '../generate/build-object';
import { generateChainBuild, generateSteps } from '../generate/chain';
import { generateCheck } from '../generate/check-object';
import { inOrder } from '../interpret/steps';
import { canGenerate } from '../runtime/configure';
import { remembered, rememberingBuild } from '../runtime/memo';
import type { ChainNode, Findings, Mode, ObjectNode, Traits } from '../runtime/nodes';
import { AWAIT } from '../runtime/options';
import type { CheckValue } from '../runtime/run';
import type { Intake } from './context';

// A node starts out interpreted. Once all the classes that it reaches are known, it gets its final functions.

// No real model comes near this. One that does is making a new class at each step, and would never end.
const MOST_CLASSES = 10_000;

export function reachableFrom(found: Findings): ObjectNode[] {
  const nodes = new Set(found.children.map((child) => child()));
  for (const node of nodes) {
    for (const child of node.found.children) nodes.add(child());
    if (nodes.size > MOST_CLASSES) {
      throw new TypeError(`${node.plan.name}: its nested classes have no end; let () => Class give an existing class`);
    }
  }
  return [...nodes];
}

function traitsOf(own: Findings, reachable: readonly ObjectNode[], mode: Mode): Traits {
  const all = [own, ...reachable.map(({ found }) => found)];
  // An instance of a subclass goes by its own rules, which may be async.
  const mayMeetAsync = (mode.action & AWAIT) !== 0 && reachable.some(({ model }) => mayHaveAsyncSubclass(model));
  const asyncAt = all.find((found) => found.asyncAt)?.asyncAt;
  return { asyncAt, waits: mayMeetAsync || all.some((found) => found.asyncAt || found.mayWait) };
}

function complete(node: ObjectNode): void {
  if (node.traits) return;
  const reachable = reachableFrom(node.found);
  const recursive = reachable.includes(node);
  const traits = { ...traitsOf(node.found, reachable, node.mode), recursive };
  const ownBuild = node.mode.parsing && canGenerate() ? generateBuild(node) : node.build;
  const ownCheck = canGenerate() ? generateCheck(node, traits.waits) : node.check;
  const { intake } = node.plan as { intake?: Intake };
  const build = intake?.build(node, ownBuild) ?? ownBuild;
  const check = intake?.check(node, ownCheck) ?? ownCheck;
  node.build = recursive ? rememberingBuild(build) : build;
  node.check = recursive ? (object, run, depth) => remembered(node, check, object, run, depth) : check;
  node.traits = traits;
}

/** Makes every class that a chain reaches ready to run, which also brings out any mistake in them. */
export function completeAll(found: Findings, mode: Mode): Traits {
  const reachable = reachableFrom(found);
  // The innermost go first, so that the code of the others can name their functions.
  reachable.toReversed().forEach(complete);
  return traitsOf(found, reachable, mode);
}

type Checking = Pick<ChainNode, 'steps' | 'found' | 'check'> & Partial<ChainNode>;

/** In a chain that may wait, the tests ahead of the first step that is anything else still run as one function. */
function generateCheckOf({ steps, found }: Checking, mode: Mode): CheckValue {
  if (!completeAll(found, mode).waits) return generateSteps(steps);
  const cut = steps.findIndex(({ predicate }) => !predicate);
  if (cut <= 0) return inOrder(steps);
  return inOrder([{ seesAbsent: true, check: generateSteps(steps.slice(0, cut)) }, ...steps.slice(cut)]);
}

/** Has a chain compile itself at its first call, for the callers that do not write it into their own code. */
export function compiled<Chain extends Checking>(chain: Chain, mode: Mode): Chain {
  if (!canGenerate()) return chain;
  chain.check = (...args) => (chain.check = generateCheckOf(chain, mode))(...args);
  if (chain.builder?.hasParts)
    chain.build = (...args) => (chain.build = generateChainBuild(chain as ChainNode))(...args);
  return chain;
}
