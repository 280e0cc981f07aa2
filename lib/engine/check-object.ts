import { FAILED } from '../rules/core/definition';
import { isAbsent, readKey, type Dictionary } from '../support/objects';
import { checkExisting } from './nested';
import type { FieldNode, Note, ObjectNode } from './nodes';
import { ifPassed, then, type Outcome } from './outcome';
import { noteConverted } from './provenance';
import { hookResult } from './read-field';
import type { Run } from './run';
import { checkAll, whenFilled } from './steps';
import { hasOnlyKnownKeys, refuseKeys } from './unknown-keys';
import { applyAfter } from './validators';

/** The object as rules see it: itself or, if a field that they may read has the wrong type, a copy without that. */
export function contextOf(node: ObjectNode, object: Dictionary, run: Run): Dictionary {
  let context = object;
  for (const { name, chain } of node.watched) {
    const value = readKey(object, name);
    const view = isAbsent(value) ? value : chain.view!(value, run);
    if (view === value) continue;
    if (context === object) context = copyOf(node, object);
    show(context, name, view);
  }
  return context;
}

const show = (context: Dictionary, name: string, value: unknown): unknown =>
  Object.defineProperty(context, name, { value, enumerable: true, configurable: true });

function copyOf(node: ObjectNode, object: Dictionary): Dictionary {
  const copy = Object.setPrototypeOf({ ...object }, Object.getPrototypeOf(object));
  // An accessor may read private state, which a copy lacks.
  for (const { name, access } of node.fields) if (access !== 'data') show(copy, name, object[name]);
  return copy;
}

/**
 * All that follows the chains of an object.
 *
 * @param failed The names of the fields that failed, if any did.
 * @param isClean False if it has unknown keys.
 */
export function finishObject(
  node: ObjectNode,
  object: Dictionary,
  failed: string[] | undefined,
  isClean: boolean,
  run: Run,
  depth: number,
): Outcome {
  const { parsing } = node.mode;
  if (parsing && !failed) {
    const converted = run.call.notes?.get(object)?.converted;
    for (const field of node.fields) {
      const after = converted?.includes(field.name) ? undefined : field.plan.options.after;
      const value = after && field.access !== 'readonly' ? readKey(object, field.name) : undefined;
      if (!isAbsent(value)) object[field.name] = hookResult(after!(value, object), node, field, 'after');
    }
  }
  return ifPassed(applyAfter(node, object, failed, run, depth), () => {
    if (!isClean) return FAILED;
    if (node.converting.length > 0) noteConverted(object, node.converting);
    node.hooks?.parsed(object);
    return parsing && node.plan.config.frozen ? Object.freeze(object) : object;
  });
}

function checkField(
  field: FieldNode,
  value: unknown,
  context: Dictionary,
  note: Note | undefined,
  run: Run,
  depth: number,
): Outcome {
  run.path[depth] = note?.labels?.get(field.name) ?? field.label;
  const check = note?.checks?.get(field.name) ?? ((value === undefined && field.unsent) || field.chain).check;
  return check(value, context, run, depth + 1);
}

function checkFields(node: ObjectNode, object: Dictionary, note: Note | undefined, run: Run, depth: number): Outcome {
  if (note?.rejection) return run.adopt(note.rejection, depth);
  run.enter(depth);
  const { fields } = node;
  const context = contextOf(node, object, run);
  const checked = checkAll(fields.length, run, depth, (index, branch) =>
    checkField(fields[index]!, readKey(object, fields[index]!.name), context, note, branch, depth),
  );
  return ifPassed(checked, (outcomes) => {
    let failed: string[] | undefined;
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index]!;
      const outcome = (outcomes as Outcome[])[index];
      if (outcome === FAILED) (failed ??= []).push(field.name);
      else if (writesBack(field) && outcome !== readKey(object, field.name)) object[field.name] = outcome;
    }
    const isClean = node.mode.parsing
      ? !(note?.unknownKeys && refuseKeys(note.unknownKeys, run, depth))
      : node.extra !== 'forbid' || hasOnlyKnownKeys(node, object, run, depth);
    if (node.needsFinish) return finishObject(node, object, failed, isClean, run, depth);
    return failed || !isClean ? FAILED : object;
  });
}

const checkWhenFilled: typeof checkFields = (node, object, note, run, depth) =>
  whenFilled(run, () => then(note?.filled, () => checkFields(node, object, note, run, depth)));

/** New values are stored only once every chain has run, so that all rules see the same context. */
export const writesBack = ({ chain }: FieldNode): boolean => chain.rewrites;

export function checkObject(node: ObjectNode, object: Dictionary, run: Run, depth: number): Outcome {
  const note = node.mode.parsing ? run.call.notes?.get(object) : undefined;
  if (note?.kept) return checkExisting(node, object, run, depth);
  return (run.filling || note?.filled ? checkWhenFilled : checkFields)(node, object, note, run, depth);
}
