import { FAILED } from '../../rules/core/definition';
import { declared } from '../../support/instance-state';
import { isAbsent, readKey, type Dictionary } from '../../support/objects';
import type { FieldNode, ObjectNode } from '../runtime/nodes';
import { ifPassed, type Outcome } from '../runtime/outcome';
import { conversions, type Conversion } from '../runtime/provenance';
import type { Run } from '../runtime/run';
import { hookResult } from './read-field';

// What follows the chains of an object: `after` functions, model validators, and the marks on an instance that passed.

export const afterOf = ({ mode }: ObjectNode, { plan, access }: FieldNode): FieldNode['plan']['options']['after'] =>
  mode.parsing && access !== 'readonly' ? plan.options.after : undefined;

export function applyAfters(node: ObjectNode, object: Dictionary, run: Run): void {
  if (node.converting.length === 0) return;
  for (const field of node.fields) {
    const after = afterOf(node, field);
    if (!after || run.call.notes?.get(object)?.fields?.get(field.name)?.done?.includes(after)) continue;
    const value = readKey(object, field.name);
    if (!isAbsent(value)) object[field.name] = hookResult(after(value, object), field, 'after');
  }
}

function noteConversions(node: ObjectNode, object: Dictionary, context: Dictionary, { call }: Run): void {
  const notes = call.notes?.get(object)?.fields;
  // A class that does not convert a value must still pass on what an earlier one did to it.
  const fields = notes ? node.fields : node.converting;
  // `map` or `push` would cost a small class a tenth of its time.
  const list = new Array<Conversion>(fields.length);
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index]!;
    const { name, contentsOf } = field;
    const ran = call.decisions?.get(context)?.ran(field) ?? field.converters;
    const done = notes?.get(name)?.done;
    const converters = done ? [...new Set([...done, ...ran])] : ran;
    const value = converters.length > 0 || contentsOf ? object[name] : undefined;
    list[index] = { name, value, converters, contents: contentsOf?.(value) };
  }
  conversions.set(object, list);
}

/** Stamps, guards and freezes an instance that has passed, as far as its class asks for that. */
export function markParsed(node: ObjectNode, object: Dictionary, context: Dictionary, run: Run): Dictionary {
  if (!node.mode.parsing) return object;
  if (node.converting.length > 0 || run.call.notes) noteConversions(node, object, context, run);
  node.hooks?.parsed(object);
  return node.plan.config.frozen ? declared.freeze!(object) : object;
}

/**
 * @param failed The names of the fields that failed, if any did.
 * @param isClean False if the object has unknown keys.
 */
export function finishObject(
  node: ObjectNode,
  object: Dictionary,
  context: Dictionary,
  failed: string[] | undefined,
  isClean: boolean,
  run: Run,
  depth: number,
): Outcome {
  if (!node.after) return failed || !isClean ? FAILED : markParsed(node, object, context, run);
  return ifPassed(node.after(node, object, failed, run, depth), () =>
    isClean ? markParsed(node, object, context, run) : FAILED,
  );
}
