import { classOf, type Dictionary } from '../../support/objects';
import { remembered } from '../runtime/memo';
import type { ObjectNode } from '../runtime/nodes';
import type { Outcome } from '../runtime/outcome';
import type { Run } from '../runtime/run';

/** Checks an existing object where `node`'s class is expected: an instance of a subclass goes by its own rules. */
export function checkExisting(node: ObjectNode, object: Dictionary, run: Run, depth: number): Outcome {
  const model = object instanceof node.model ? classOf(object) : node.model;
  if (model === node.model && !node.mode.parsing) return node.check(object, run, depth);
  const own = node.mode.validating().readyNode(model, node.tag);
  if (own.traits!.asyncAt && !run.call.scheduler && !own.mode.only) {
    throw new TypeError(`${own.traits!.asyncAt} is async, so ${own.plan.name} needs an …Async call`);
  }
  // A subclass can close a cycle that no plan shows.
  return model === node.model || own.traits!.recursive
    ? own.check(object, run, depth)
    : remembered(own, own.check, object, run, depth);
}

/** Checks what stands where `node`'s class is expected. */
export const checkNested = (node: ObjectNode, object: unknown, run: Run, depth: number): Outcome =>
  node.mode.parsing
    ? node.check(object as Dictionary, run, depth)
    : checkExisting(node, object as Dictionary, run, depth);
