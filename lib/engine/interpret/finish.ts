import type { FieldOptions } from '../../metadata/options';
import { FAILED } from '../../rules/core/definition';
import { freezeInstance } from '../../support/instance-state';
import { isAbsent, readKey, type Dictionary } from '../../support/objects';
import type { FieldNode, ObjectNode } from '../runtime/nodes';
import { ifPassed, type Outcome } from '../runtime/outcome';
import { gave, histories, historyOf, type Conversion } from '../runtime/history';
import type { Run } from '../runtime/run';
import { hookResult } from './read-field';

// What follows the chains of an object: `after` functions, model validators, and the marks on an instance that passed.

export const afterOf = ({ recordAfter, plan }: FieldNode): FieldOptions['after'] => recordAfter && plan.options.after;

export function applyAfters(node: ObjectNode, object: Dictionary): void {
  for (const field of node.converting) {
    const { name } = field;
    const after = afterOf(field);
    const value = after && readKey(object, name);
    if (isAbsent(value) || histories.get(object)?.some((each) => each.by === after && gave(each, name, value)))
      continue;
    object[name] = field.recordAfter!(object, value, hookResult(after!(value, object), field, 'after'));
  }
}

/** A later step may have changed what a function gave, and the history must lead from the value that is there now. */
function recordOutcome(node: ObjectNode, field: FieldNode, object: Dictionary, history: Conversion[]): void {
  const { name, contentsOf, transformed, plan } = field;
  const output = object[name];
  let isRecorded = false;
  for (let index = 0, count = history.length; index < count; index++) {
    const conversion = history[index]!;
    if (conversion.field !== name || !conversion.by) continue;
    if (!conversion.isPart && conversion.output !== output) history.push({ ...conversion, output });
    isRecorded ||= !conversion.isPart;
  }
  if (plan.options.before) history.push({ field: name, by: plan.options.before, output });
  if (contentsOf || (transformed && !isRecorded)) history.push({ field: name, output, contents: contentsOf?.(output) });
  if (node.after || field.recordAfter || field.access === 'setter') transformed?.recordReplaced(object, output);
}

/** Stamps, guards and freezes an instance that has passed, as far as its class asks for that. */
export function markParsed(node: ObjectNode, object: Dictionary, run: Run): Dictionary {
  if (!node.mode.parsing) return object;
  // A class that does not convert a value must still hand on what an earlier one did to it.
  const fields = run.call.notes && histories.get(object) ? node.fields : node.converting;
  for (const field of fields) if (field.access !== 'readonly') recordOutcome(node, field, object, historyOf(object));
  node.hooks?.parsed(object);
  return node.plan.config.frozen ? freezeInstance(object) : object;
}

/**
 * @param failed The names of the fields that failed, if any did.
 * @param isClean False if the object has unknown keys.
 */
export function finishObject(
  node: ObjectNode,
  object: Dictionary,
  failed: string[] | undefined,
  isClean: boolean,
  run: Run,
  depth: number,
): Outcome {
  if (!node.after) return failed || !isClean ? FAILED : markParsed(node, object, run);
  return ifPassed(node.after(node, object, failed, run, depth), () =>
    isClean ? markParsed(node, object, run) : FAILED,
  );
}
