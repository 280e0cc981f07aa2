import { located } from '../../errors/mistake';
import { refusePromise } from '../../rules/core/verdict';
import { readKey, type Dictionary } from '../../support/objects';
import { copyDefault } from '../runtime/content';
import { NOT_NULL } from '../runtime/faults';
import type { ChainNode, FieldNode } from '../runtime/nodes';
import { conversionOf } from '../runtime/provenance';
import type { CheckValue, Run } from '../runtime/run';
import { hideInitialValue, readUnset, store } from './store';

/** Reads the result of `before`, `after` or a default function. */
export const hookResult = (result: unknown, { where }: FieldNode, hook: string): unknown =>
  typeof result === 'object'
    ? located(where, () => refusePromise(result, `its ${hook} function must not be async`))
    : result;

/** Builds a value by one of the field's chains, and stores it. */
function fill(field: FieldNode, chain: ChainNode, raw: unknown, instance: Dictionary, run: Run, depth: number): void {
  store(field, chain, chain.build && raw !== null ? chain.build(raw, run, depth + 1) : raw, instance, run);
}

export function defaultOf(field: FieldNode): unknown {
  const option = field.plan.options.default;
  return typeof option === 'function' ? hookResult(option(), field, 'default') : copyDefault(option);
}

export function fillMissing(field: FieldNode, instance: Dictionary, run: Run, depth: number): void {
  const { name, access, plan } = field;
  if (field.ifMissing) return access === 'setter' ? hideInitialValue(instance, name) : void delete instance[name];
  if (access === 'readonly') return;
  const isInitial = plan.options.default === undefined;
  const value = isInitial ? readUnset(instance, name) : defaultOf(field);
  if (value === undefined) return;
  if (isInitial && field.chain.plan.hasTransform) {
    // An initialiser has the field's own type, which is that of the output.
    const done = field.converters.filter((converter) => converter !== plan.options.after);
    return void Object.assign(run.call.noteOnField(instance, name), { done, check: field.chainAfter(done).check });
  }
  const chain = field.defaultChain();
  // A union converts as it checks.
  if (chain.rewrites) run.call.noteOnField(instance, name).check = chain.check;
  run.path[depth] = field.label;
  fill(field, chain, value, instance, run, depth);
}

const refuseNull: CheckValue = (_value, _context, run, depth) => run.fail(NOT_NULL, depth);

export function fillNull(field: FieldNode, instance: Dictionary, run: Run): void {
  const isRefused = field.refusesNull();
  if (!isRefused || field.access === 'data') store(field, field.chain, null, instance, run);
  if (isRefused) run.call.noteOnField(instance, field.name).check = refuseNull;
}

/** The chain for a value that an earlier parse has converted, unless the value is still input to this field. */
function resumedChain(field: FieldNode, done: readonly unknown[]): ChainNode | undefined {
  const { before, after } = field.plan.options;
  const isPastInput = field.converters.some(
    (converter) => done.includes(converter) && !(before && converter === after),
  );
  return isPastInput ? field.chainAfter(done) : undefined;
}

/** Reads one field from the input into the instance. Says whether the input, or `before`, gave it a value. */
export function readField(field: FieldNode, input: Dictionary, instance: Dictionary, run: Run, depth: number): boolean {
  const { keys, name, chain } = field;
  let raw: unknown;
  let index = -1;
  run.isSure = false;
  while (raw === undefined && ++index < keys.length) raw = readKey(input, keys[index]!);
  run.path[depth] = field.label;
  if (raw !== undefined) {
    if (index > 0) run.path[depth] = run.call.noteOnField(instance, name).label = keys[index]!;
    const done = conversionOf(input, keys[index]!)?.converters;
    const resumed = done && resumedChain(field, done);
    if (done) Object.assign(run.call.noteOnField(instance, name), { done, check: resumed?.check });
    if (resumed) {
      fill(field, resumed, raw, instance, run, depth);
      return true;
    }
  }
  const { before } = field.plan.options;
  if (before && keys.length > 0 && !(field.ifMissing && raw === undefined)) {
    raw = hookResult(before(raw, input), field, 'before');
  }
  if (chain.isEmpty?.(raw)) raw = undefined;

  if (raw === undefined) fillMissing(field, instance, run, depth);
  else if (raw === null) fillNull(field, instance, run);
  else fill(field, chain, raw, instance, run, depth);
  return raw !== undefined;
}
