import { buildElement, checkElements, type ChainNode, type Outcome, type Run } from '../engine';
import type { PathKey } from '../errors/issue';
import type { ChainPlan, StructurePlan } from '../plan/chain-plan';
import type { Shape } from '../rules/core/definition';
import { isAbsent, type Dictionary } from '../support/objects';

// What all collections do with their elements.

export function buildAt(chain: ChainNode, raw: unknown, key: PathKey, run: Run, depth: number): unknown {
  run.path[depth] = key;
  return buildElement(chain, raw, run, depth + 1);
}

export function checkAt(
  chain: ChainNode,
  value: unknown,
  key: PathKey,
  context: Dictionary,
  run: Run,
  depth: number,
): Outcome {
  run.path[depth] = key;
  return chain.check(value, context, run, depth + 1);
}

export function buildSequence(
  chainAt: (index: number) => ChainNode,
  raw: readonly unknown[],
  run: Run,
  depth: number,
): unknown[] {
  run.enter(depth);
  const built = new Array(raw.length);
  for (let index = 0; index < raw.length; index++)
    built[index] = buildAt(chainAt(index), raw[index], index, run, depth);
  return built;
}

export const checkSequence = (
  chainAt: (index: number) => ChainNode,
  values: readonly unknown[],
  context: Dictionary,
  run: Run,
  depth: number,
  finish: (values: unknown[]) => unknown,
): Outcome =>
  checkElements(
    values.length,
    run,
    depth,
    (index, branch) => checkAt(chainAt(index), values[index], index, context, branch, depth),
    finish,
  );

/** Whether an element has its type. A collection with one that has not is itself of the wrong type. */
export const hasType = ({ view, plan }: ChainNode, value: unknown, run: Run): boolean =>
  isAbsent(value) ? plan.nullable : !view || view(value, run) !== undefined;

/** The planned parts of a structure whose kind is known. */
export const partsOf = <Key extends 'element' | 'keys' | 'chains'>({
  parts,
}: StructurePlan): Extract<Shape<ChainPlan>, Record<Key, unknown>> => parts as never;
