import { demand, located } from '../errors/mistake';
import { isModel } from '../metadata/storage';
import type { Structure } from '../rules/core/definition';
import { classOf, isRecordLike, once, type Class, type Dictionary } from '../support/objects';
import type { Report } from './faults';
import { remembered } from './memo';
import { validating } from './mode';
import type { ObjectNode, Part, Predicate, Site, Step } from './nodes';
import { nodeFor, readyNode } from './object-nodes';
import type { Outcome } from './outcome';
import type { Run } from './run';
import { predicateStep } from './steps';

/** The node of a class that a rule names. It is looked up late, since classes may name each other. */
export function childNode(lazy: () => Class, site: Site, tag?: string): () => ObjectNode {
  const child = once(() =>
    located(site.place, () => {
      const model: unknown = lazy();
      demand(typeof model === 'function', `its () => Class gave ${typeof model}; look for a circular import`);
      demand(isModel(model), `${model.name} has no declared fields; add @Validated() to them, or use isInstance()`);
      return nodeFor(model, site.mode, tag);
    }),
  );
  site.found.children.push(child);
  return child;
}

export function nestedTypeStep(child: () => ObjectNode, report: Report): Step {
  const predicate: Predicate = {
    test: (value) => value instanceof child().model || isRecordLike(value),
    report,
    shortcut: (value, code) => code`${value}.constructor === ${child().model}`,
  };
  return predicateStep(predicate);
}

/** Checks an existing object where `node`'s class is expected: an instance of a subclass goes by its own rules. */
export function checkExisting(node: ObjectNode, object: Dictionary, run: Run, depth: number): Outcome {
  const model = object instanceof node.model ? classOf(object) : node.model;
  if (model === node.model && !node.mode.parsing) return node.check(object, run, depth);
  const own = readyNode(model, validating(node.mode), node.tag);
  if (own.traits!.asyncAt && !run.call.scheduler) {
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

export function linkNested({ shape }: Structure, site: Site): Part {
  const child = childNode((shape as { model: () => Class }).model, site);
  const { parsing } = site.mode;
  return {
    object: child,
    build: (raw, run, depth) => child().build(raw, run, depth),
    check: (value, _, run, depth) => checkNested(child(), value, run, depth),
    view: (value) => (value instanceof child().model || (!parsing && isRecordLike(value)) ? value : undefined),
  };
}
