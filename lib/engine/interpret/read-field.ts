import { located } from '../../errors/mistake';
import { refusePromise } from '../../rules/core/verdict';
import { valueOf } from '../../support/instance-state';
import { readKey, type Dictionary } from '../../support/objects';
import { copyDefault } from '../runtime/content';
import { NOT_NULL } from '../runtime/faults';
import type { ChainNode, FieldNode } from '../runtime/nodes';
import { gave, histories, historyOf, type Conversion } from '../runtime/history';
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
  if (isInitial && field.transformed) {
    run.call.noteOnField(instance, name).check = field.transformed.takeAsOutput(instance, value);
    return;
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

/** What earlier parses did to a value, and to its elements. */
const pastOf = (input: Dictionary, key: string, raw: unknown): Conversion[] | undefined =>
  histories.get(input)?.filter((each) => each.by && (gave(each, key, raw) || (each.isPart && each.field === key)));

/** Reads a value that has a history, and hands that on to the instance, whether or not its class converts the value. */
function readConverted(
  field: FieldNode,
  past: readonly Conversion[],
  raw: unknown,
  input: Dictionary,
  instance: Dictionary,
  run: Run,
  depth: number,
): boolean {
  const { name, converters, plan } = field;
  const { before, after } = plan.options;
  const isResumed = past.some(({ by, isPart }) => converters.includes(by) || (isPart && field.transformed));
  const isPastBefore = past.some(({ by }) => by === before || (by !== after && converters.includes(by)));
  const chain = isResumed ? field.resumedChain() : field.chain;
  run.call.noteOnField(instance, name).check = chain.check;
  const isSent = readValue(field, chain, isPastBefore ? raw : applyBefore(field, raw, input), instance, run, depth);
  const whole = valueOf(instance, name);
  for (const conversion of past) {
    historyOf(instance).push({ ...conversion, field: name, ...(!conversion.isPart && { output: whole }) });
  }
  return isSent;
}

function applyBefore(field: FieldNode, raw: unknown, input: Dictionary): unknown {
  const { before } = field.plan.options;
  const runs = before && field.keys.length > 0 && !(field.ifMissing && raw === undefined);
  return runs ? hookResult(before(raw, input), field, 'before') : raw;
}

function readValue(
  field: FieldNode,
  chain: ChainNode,
  raw: unknown,
  instance: Dictionary,
  run: Run,
  depth: number,
): boolean {
  if (chain.isEmpty?.(raw)) raw = undefined;
  if (raw === undefined) fillMissing(field, instance, run, depth);
  else if (raw === null) fillNull(field, instance, run);
  else fill(field, chain, raw, instance, run, depth);
  return raw !== undefined;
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
    const past = pastOf(input, keys[index]!, raw);
    if (past?.length) return readConverted(field, past, raw, input, instance, run, depth);
  }
  return readValue(field, chain, applyBefore(field, raw, input), instance, run, depth);
}
