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

/**
 * The elements as other fields see them, in the same list if none differs. A collection with one of the wrong type is
 * itself of the wrong type.
 */
export function viewElements(
  chainAt: (index: number) => ChainNode,
  values: readonly unknown[],
  run: Run,
  context: Dictionary | undefined,
): readonly unknown[] | undefined {
  let shown: unknown[] | undefined;
  for (let index = 0; index < values.length; index++) {
    const { view, plan } = chainAt(index);
    const value = values[index];
    const seen = view && !isAbsent(value) ? view(value, run, context) : value;
    if (isAbsent(value) ? !plan.nullable : seen === undefined) return undefined;
    if (seen !== value) (shown ??= [...values])[index] = seen;
  }
  return shown ?? values;
}

/** The planned parts of a structure whose kind is known. */
export const partsOf = <Key extends 'element' | 'keys' | 'chains'>({
  parts,
}: StructurePlan): Extract<Shape<ChainPlan>, Record<Key, unknown>> => parts as never;
