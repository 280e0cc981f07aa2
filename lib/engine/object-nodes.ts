import { mayHaveAsyncSubclass, registry } from '../metadata/storage';
import type { Class } from '../support/objects';
import { canGenerate } from './configure';
import { generateBuild, generateCheck } from './generator/objects';
import { linkObject } from './link-object';
import { remembered, rememberingBuild } from './memo';
import { AWAIT, type Mode } from './mode';
import type { Findings, ObjectNode, Traits } from './nodes';

// No real model comes near this. One that does is making a new class at each step, and would never end.
const MOST_CLASSES = 10_000;

export function nodeFor(named: Class, mode: Mode, tag?: string): ObjectNode {
  const model = registry.replacements.get(named) ?? named;
  let byTag = mode.nodes.get(model);
  if (!byTag) mode.nodes.set(model, (byTag = new Map()));
  let node = byTag.get(tag);
  if (!node) byTag.set(tag, (node = linkObject(model, mode, tag)));
  return node;
}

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

function traitsOf(found: Findings, reachable: readonly ObjectNode[], mode: Mode): Traits {
  const asyncAt = found.asyncAt ?? reachable.find((node) => node.found.asyncAt)?.found.asyncAt;
  // An instance of a subclass goes by its own rules, which may be async.
  const mayMeetAsync = (mode.action & AWAIT) !== 0 && reachable.some(({ model }) => mayHaveAsyncSubclass(model));
  return { asyncAt, waits: asyncAt !== undefined || mayMeetAsync };
}

/** Gives the node its final functions. Generated code must see no others, or V8 would not inline the calls. */
function complete(node: ObjectNode): void {
  if (node.traits) return;
  const reachable = reachableFrom(node.found);
  const recursive = reachable.includes(node);
  const traits = { ...traitsOf(node.found, reachable, node.mode), recursive };
  const build = (node.mode.parsing && canGenerate() && generateBuild(node)) || node.build;
  const check = !traits.waits && canGenerate() ? generateCheck(node) : node.check;
  node.build = recursive ? rememberingBuild(node, build) : build;
  node.check = recursive ? (object, run, depth) => remembered(node, check, object, run, depth) : check;
  node.traits = traits;
}

/** Makes every class that a chain reaches ready to run, which also brings out any mistake in them. */
export function completeAll(found: Findings, mode: Mode): Traits {
  const reachable = reachableFrom(found);
  reachable.forEach(complete);
  return traitsOf(found, reachable, mode);
}

export function readyNode(model: Class, mode: Mode, tag?: string): ObjectNode {
  const node = nodeFor(model, mode, tag);
  if (!node.traits) completeAll({ children: [() => node] }, mode);
  return node;
}
