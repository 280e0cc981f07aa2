import { canGenerate } from '../runtime/configure';
import { remembered, rememberingBuild } from '../runtime/memo';
import type { Findings, Generator, Mode, ObjectNode, Traits } from '../runtime/nodes';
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

const traitsOf = (own: Findings, reachable: readonly ObjectNode[], { waiting }: Mode): Traits => ({
  asyncAt: own.asyncAt ?? reachable.find(({ found }) => found.asyncAt)?.found.asyncAt,
  waits: !!waiting?.waits(own, reachable),
});

export const generatorOf = ({ generator }: Mode): Generator | undefined =>
  generator && canGenerate() ? generator : undefined;

function complete(node: ObjectNode): void {
  if (node.traits) return;
  const reachable = reachableFrom(node.found);
  const recursive = reachable.includes(node);
  const traits = { ...traitsOf(node.found, reachable, node.mode), recursive };
  const generator = generatorOf(node.mode);
  // What `before` validators give is read field by field, each by its own compiled chain.
  const ownBuild = node.mode.parsing && !node.before && generator ? generator.generateBuild(node) : node.build;
  const ownCheck = generator ? (traits.waits ? node.mode.waiting! : generator).generateCheck!(node) : node.check;
  const { intake } = node.plan as { intake?: Intake };
  const build = intake?.build(node, ownBuild) ?? ownBuild;
  const check = intake?.check(node, ownCheck) ?? ownCheck;
  node.build = recursive ? rememberingBuild(build) : build;
  // A bound function takes no frame of the stack, which deep input needs.
  node.check = recursive ? remembered.bind(undefined, node, check) : check;
  node.traits = traits;
}

/** Makes every class that a chain reaches ready to run, which also brings out any mistake in them. */
export function completeAll(found: Findings, mode: Mode): Traits {
  const reachable = reachableFrom(found);
  // The innermost go first, so that the code of the others can name their functions.
  reachable.toReversed().forEach(complete);
  return traitsOf(found, reachable, mode);
}
