import { demand } from '../../errors/mistake';
import type { Dictionary } from '../../support/objects';
import type { FieldNode, ObjectNode } from '../runtime/nodes';
import type { Run } from '../runtime/run';

// The option `only`. One mode serves any paths, since they are compared as the call descends. Each is kept with a dot
// after every key, so that one path leads to another if its text starts the other's.

const namedIn = ({ call }: Run): string[] => (call.named ??= call.options.only?.map((path) => `${path}.`) ?? ['']);

const textOf = (run: Run, depth: number): string => [...run.path.slice(0, depth), ''].join('.');

/**
 * Whether the value at hand is at a named path, or under one.
 *
 * @param asyncAt The place of an async rule that would then run.
 */
export function isNamed(run: Run, depth: number, asyncAt?: string): boolean {
  const here = textOf(run, depth);
  const found = namedIn(run).some((path) => here.startsWith(path));
  demand(!found || !asyncAt || run.call.scheduler, `${asyncAt} is async, so it needs an …Async call`);
  return found;
}

/** The named paths at and under the value at hand, as they go on from it. */
export function namedFrom(run: Run, depth: number): string[] {
  const here = textOf(run, depth);
  return namedIn(run).flatMap((path) => (path.startsWith(here) ? path.slice(here.length) : []));
}

/** For an object on the way to a named path: its node, with only the fields that lead there. */
export function narrowed(node: ObjectNode, object: Dictionary, run: Run, depth: number): ObjectNode {
  if (isNamed(run, depth, node.traits!.asyncAt)) return node;
  const [leading, whole]: [FieldNode[], FieldNode[]] = [[], []];
  for (const path of namedFrom(run, depth)) {
    const keyOf = ({ name, keys }: FieldNode): string | undefined =>
      [...keys, name].find((key) => path.startsWith(`${key}.`));
    const field = node.fields.find(keyOf);
    // In a union, the path may be meant for another class.
    const mayLack = node.tag || run.trial || object.constructor !== node.model;
    demand(field || mayLack, `the option "only" names "${path.slice(0, -1)}", which is no field of ${node.plan.name}`);
    if (!field) continue;
    // The field may have been named by another of its keys than the one that stands in the path.
    run.path[depth] = run.call.notes?.get(object)?.fields?.get(field.name)?.label ?? field.label;
    namedIn(run).push(textOf(run, depth + 1) + path.slice(keyOf(field)!.length + 1));
    leading.push(field);
    if (isNamed(run, depth + 1, field.chain.found.asyncAt)) whole.push(field);
  }
  return {
    ...node,
    fields: node.fields.filter((field) => leading.includes(field)),
    converting: node.converting.filter((field) => whole.includes(field)),
    named: whole,
  };
}
