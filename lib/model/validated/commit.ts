import { execute, histories, modeFor, PARSE, SKIP_ASYNC, unwrap, type Conversion } from '../../engine';
import { planOf } from '../../plan/plan';
import { frozenFieldError } from '../../support/instance-state';
import { classOf, setOwn, type Dictionary } from '../../support/objects';
import { assignmentOf, type Accepted } from './changes';
import { recordFor, type ModelRecord } from './records';

export function demandUnfrozen(instance: object): void {
  if (Object.isFrozen(instance)) throw new TypeError(`${classOf(instance).name} is frozen, and cannot be changed`);
}

/** A field that the instance lacked comes into sight with its first value, and can then no longer be deleted. */
function reveal(instance: object, name: string): void {
  if (Object.getOwnPropertyDescriptor(instance, name)?.configurable)
    Object.defineProperty(instance, name, { enumerable: true, configurable: false });
}

/** Stores a value behind its guard. Says whether the field has one. */
function storeGuarded({ instance, slots, values, stores }: ModelRecord, name: string, value: unknown): boolean {
  const [store, slot] = [stores?.get(name), slots?.get(name)];
  if (store) store(value);
  else if (slot !== undefined) {
    values![slot] = value;
    if (value !== undefined) reveal(instance, name);
  }
  return !!store || slot !== undefined;
}

function write(instance: object, { fields, values }: Pick<Accepted, 'fields' | 'values'>): void {
  demandUnfrozen(instance);
  const record = recordFor(instance);
  record.writes++;
  for (const [key, value] of values) {
    if (storeGuarded(record, key, value)) continue;
    if (fields.includes(key)) (instance as Dictionary)[key] = value;
    else setOwn(instance, key, value);
  }
  const { sent } = record;
  if (sent) record.sent = [...sent, ...fields.filter((name) => !sent.includes(name))];
}

export function commit(instance: object, accepted: Accepted): void {
  write(instance, accepted);
  const isChanged = ({ field }: Conversion): boolean => accepted.fields.includes(field);
  const kept = histories.get(instance)?.filter((conversion) => !isChanged(conversion));
  const added = histories.get(accepted.trial)?.filter(isChanged);
  if (kept || added) histories.set(instance, [...(kept ?? []), ...(added ?? [])]);
}

/** What `instance[name] = value` does to a guarded field. */
export function assign(instance: object, name: string, value: unknown): void {
  if (Object.isFrozen(instance)) throw frozenFieldError(instance, name);
  if (planOf(classOf(instance)).config.validateAssignment === false) {
    return write(instance, { fields: [name], values: new Map([[name, value]]) });
  }
  const program = assignmentOf(instance, name, value, modeFor(PARSE | SKIP_ASYNC, undefined));
  commit(instance, unwrap(execute<Accepted>(program, undefined, undefined, '')));
}
