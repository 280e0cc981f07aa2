import { FAILED } from '../../rules/core/definition';
import { readKey, type Dictionary } from '../../support/objects';
import type { FieldNode, ObjectNode } from '../runtime/nodes';
import type { Note } from '../runtime/notes';
import { ifPassed, type Outcome } from '../runtime/outcome';
import type { CheckValue, Run } from '../runtime/run';
import { contextOf } from './context';
import { checkExisting } from './existing';
import { applyAfters, finishObject } from './finish';
import { narrowed } from './named-paths';
import { checkAll } from './steps';
import { hasOnlyKnownKeys, refuseKeys } from './unknown-keys';

/** Checks some of an object's fields, where the others are known to pass, and then finishes the object. */
export function checkFields(
  node: ObjectNode,
  fields: readonly FieldNode[],
  object: Dictionary,
  context: Dictionary,
  run: Run,
  depth: number,
  note?: Note<CheckValue>,
): Outcome {
  const checked = checkAll(fields.length, run, depth, (index, branch) => {
    const { name, label, chain, ifMissing } = fields[index]!;
    const own = note?.fields?.get(name);
    const value = readKey(object, name);
    branch.path[depth] = own?.label ?? label;
    return (own?.check ?? ((value === undefined && ifMissing) || chain).check)(value, context, branch, depth + 1);
  });
  return ifPassed(checked, (outcomes) => {
    let failed: string[] | undefined;
    // New values are stored only once every chain has run, so that all rules see the same context.
    for (let index = 0; index < fields.length; index++) {
      const { name, chain } = fields[index]!;
      const outcome = (outcomes as Outcome[])[index];
      if (outcome === FAILED) (failed ??= []).push(name);
      else if (chain.rewrites && outcome !== readKey(object, name)) object[name] = outcome;
    }
    const isClean =
      !!node.named ||
      (node.mode.parsing
        ? !(note?.unknownKeys && refuseKeys(note.unknownKeys, run, depth))
        : node.extra !== 'forbid' || hasOnlyKnownKeys(node, object, run, depth));
    if (!failed) applyAfters(node, object);
    return finishObject(node, object, failed, isClean, run, depth);
  });
}

export function checkObject(node: ObjectNode, object: Dictionary, run: Run, depth: number): Outcome {
  const note = node.mode.parsing ? run.call.notes?.get(object) : undefined;
  if (note?.kept) return checkExisting(node, object, run, depth);
  if (run.filling || note?.filled)
    return run.call.scheduler!.whenFilled(run, note, checkObject, node, object, run, depth);
  if (note?.rejection) return run.adopt(note.rejection, depth);
  run.enter(depth);
  const due = node.mode.only ? narrowed(node, object, run, depth) : node;
  return checkFields(due, due.fields, object, contextOf(node, object, run), run, depth, note);
}
