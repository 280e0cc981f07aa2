import { execute, modeFor, PARSE, SKIP_ASYNC, unwrap, withConversionsOf } from '../../engine';
import { planOf } from '../../plan/plan';
import { classOf, findDescriptor, getOwn, setOwn, type Dictionary } from '../../support/objects';
import { assignmentOf, writeCounts, type Accepted } from './changes';

// A guarded field is an own accessor. A Proxy would defeat `structuredClone`, and class fields hide a prototype's.

/** Stores a value behind a guard, unchecked. */
type Store = (value: unknown) => void;

const storesOf = /* @__PURE__ */ new WeakMap<object, Map<string, Store>>();

/** The fields that input or an assignment has set. A draft has no entry. */
export const sentFields = /* @__PURE__ */ new WeakMap<object, Set<string>>();

export function demandUnfrozen(instance: object): void {
  if (Object.isFrozen(instance)) throw new TypeError(`${classOf(instance).name} is frozen, and cannot be changed`);
}

function write(instance: object, { fields, values }: Pick<Accepted, 'fields' | 'values'>): void {
  demandUnfrozen(instance);
  writeCounts.set(instance, (writeCounts.get(instance) ?? 0) + 1);
  for (const [key, value] of values) {
    const store = storesOf.get(instance)?.get(key);
    if (store) store(value);
    else if (fields.includes(key)) (instance as Dictionary)[key] = value;
    else setOwn(instance, key, value);
  }
  for (const name of fields) sentFields.get(instance)?.add(name);
}

export function commit(instance: object, accepted: Accepted): void {
  write(instance, accepted);
  withConversionsOf(accepted.trial, instance, accepted.fields);
}

function assign(instance: object, name: string, value: unknown): void {
  demandUnfrozen(instance);
  if (planOf(classOf(instance)).config.validateAssignment === false) {
    return write(instance, { fields: [name], values: new Map([[name, value]]) });
  }
  const program = assignmentOf(instance, name, value, modeFor(PARSE | SKIP_ASYNC, undefined));
  commit(instance, unwrap(execute<Accepted>(program, undefined, undefined, '')));
}

/** A field that the instance lacks stays out of sight until it is set. Once in sight, it cannot be deleted. */
function guardData(instance: object, name: string): Store {
  let value = getOwn(instance as Dictionary, name);
  const get = (): unknown => value;
  const set = (next: unknown): void => assign(instance, name, next);
  const define = (visible: boolean): unknown =>
    Object.defineProperty(instance, name, { get, set, enumerable: visible, configurable: !visible });
  define(Object.hasOwn(instance, name));
  return (next) => {
    value = next;
    if (next !== undefined) define(true);
  };
}

/** The class's own accessor keeps the value, and its setter is called only with one that has passed. */
function guardAccessor(instance: object, name: string, { get, set }: PropertyDescriptor): Store {
  Object.defineProperty(instance, name, { get: get?.bind(instance), set: (next) => assign(instance, name, next) });
  return set!.bind(instance);
}

/** From now on, assignments to the instance's fields are checked. A frozen instance needs no guard. */
export function guard<T extends object>(instance: T): T {
  const { fields, config } = planOf(classOf(instance));
  if (storesOf.has(instance) || config.frozen || !Object.isExtensible(instance)) return instance;
  const stores = new Map<string, Store>();
  for (const { name } of fields) {
    const descriptor = findDescriptor(instance, name);
    if (descriptor?.set) stores.set(name, guardAccessor(instance, name, descriptor));
    else if (!descriptor?.get) stores.set(name, guardData(instance, name));
  }
  storesOf.set(instance, stores);
  return instance;
}

/** For an instance that has passed outside a parse, which would have done this itself. */
export const accept = <T extends object>(instance: T): T =>
  planOf(classOf(instance)).config.frozen ? Object.freeze(instance) : guard(instance);
