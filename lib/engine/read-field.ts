import { located } from '../errors/mistake';
import { alwaysRefuses } from '../plan/chain-plan';
import { hasNonNullDefault } from '../plan/field-plan';
import { refusePromise } from '../rules/core/verdict';
import { isAbsent, readKey, setOwn, type Dictionary } from '../support/objects';
import { copyDefault } from './content';
import { NOT_NULL } from './faults';
import type { ChainNode, CheckValue, FieldNode, ObjectNode } from './nodes';
import { isConverted } from './provenance';
import { defaultChain, outputChain } from './relink';
import type { Run } from './run';

/** Reads the result of `before`, `after` or a default function. */
export const hookResult = (result: unknown, node: ObjectNode, field: FieldNode, hook: string): unknown =>
  typeof result === 'object'
    ? located(`${node.plan.name}.${field.name}`, () => refusePromise(result, `its ${hook} function must not be async`))
    : result;

function replaceCheck(field: FieldNode, check: CheckValue, instance: object, run: Run): void {
  (run.call.noteOn(instance).checks ??= new Map()).set(field.name, check);
}

const isUnfit = ({ plan, view }: ChainNode, value: unknown, run: Run): boolean =>
  isAbsent(value) ? alwaysRefuses(plan, value) : !!view && view(value, run) === undefined;

function store(field: FieldNode, value: unknown, instance: Dictionary, run: Run): void {
  const { chain, name } = field;
  // A setter is written for values that the field may hold, and may throw on others.
  if (field.access === 'setter' && isUnfit(chain, value, run)) {
    replaceCheck(field, (_, context, checking, depth) => chain.check(value, context, checking, depth), instance, run);
  } else instance[name] = value;
}

function convert({ build }: ChainNode, raw: unknown, key: string, run: Run, depth: number): unknown {
  if (!build || raw === null) return raw;
  run.path[depth] = key;
  return build(raw, run, depth + 1);
}

function defaultOf(node: ObjectNode, field: FieldNode, instance: Dictionary): unknown {
  const option = field.plan.options.default;
  if (option === undefined) return readKey(instance, field.name);
  return typeof option === 'function' ? hookResult(option(), node, field, 'default') : copyDefault(option);
}

/** An accessor's initial value cannot be deleted, so it is hidden until another is set. */
export function hideInitialValue(instance: object, name: string): void {
  const prototype: object = Object.getPrototypeOf(instance);
  let isSet = false;
  Object.defineProperty(instance, name, {
    configurable: true,
    get: () => (isSet ? Reflect.get(prototype, name, instance) : undefined),
    set(value) {
      isSet = Reflect.set(prototype, name, value, instance);
    },
  });
}

export function fillMissing(node: ObjectNode, field: FieldNode, instance: Dictionary, run: Run, depth: number): void {
  if (field.unsent && field.access === 'setter') return hideInitialValue(instance, field.name);
  if (field.unsent) return void delete instance[field.name];
  const value = field.access === 'readonly' ? undefined : defaultOf(node, field, instance);
  if (value === undefined) return;
  if (field.chain.plan.hasTransform && field.plan.options.default === undefined) {
    // An initialiser has the field's own type, which is that of the output.
    return replaceCheck(field, outputChain(node, field).check, instance, run);
  }
  const chain = defaultChain(node, field);
  // A union converts as it checks.
  if (chain.rewrites) replaceCheck(field, chain.check, instance, run);
  store(field, convert(chain, value, field.label, run, depth), instance, run);
}

const refuseNull: CheckValue = (_value, _context, run, depth) => run.fail(NOT_NULL, depth);

export function fillNull(node: ObjectNode, field: FieldNode, instance: Dictionary, run: Run): void {
  const { plan } = field.chain;
  // A partial applies no defaults, so there a presence rule speaks for itself.
  const isRefused =
    !plan.nullable && hasNonNullDefault(field.plan, node.model) && !(field.unsent && alwaysRefuses(plan, null));
  if (isRefused) replaceCheck(field, refuseNull, instance, run);
  if (field.access === 'data') setOwn(instance, field.name, null);
  else if (!isRefused) store(field, null, instance, run);
}

/** Reads one field from the input into the instance. Says whether the input, or `before`, gave it a value. */
export function readField(
  node: ObjectNode,
  field: FieldNode,
  input: Dictionary,
  instance: Dictionary,
  run: Run,
  depth: number,
): boolean {
  const { keys } = field;
  let key = field.label;
  let raw: unknown;
  for (let index = 0; index < keys.length && raw === undefined; index++) {
    raw = readKey(input, keys[index]!);
    if (raw !== undefined && index > 0)
      (run.call.noteOn(instance).labels ??= new Map()).set(field.name, (key = keys[index]!));
  }
  if (keys.length > 0 && isConverted(input, key, field)) {
    (run.call.noteOn(instance).converted ??= []).push(field.name);
    replaceCheck(field, outputChain(node, field).check, instance, run);
    instance[field.name] = raw;
    return true;
  }
  const { before } = field.plan.options;
  if (before && keys.length > 0 && !(field.unsent && raw === undefined))
    raw = hookResult(before(raw, input), node, field, 'before');
  if (field.chain.isEmpty?.(raw)) raw = undefined;

  if (raw === undefined) fillMissing(node, field, instance, run, depth);
  else if (raw === null) fillNull(node, field, instance, run);
  else store(field, convert(field.chain, raw, key, run, depth), instance, run);
  return raw !== undefined;
}
