import { perClass } from '../../metadata/storage';
import { planOf } from '../../plan/plan';
import { freezeInstance } from '../../support/instance-state';
import { classOf, findDescriptor, type Dictionary } from '../../support/objects';
import { assign } from './commit';
import { ASK_FOR_RECORD, guardedRecordOf, recordFor, type ModelRecord } from './records';

// A guarded field is an own accessor. A Proxy would defeat `structuredClone`, and class fields hide a prototype's.
// Instances share their accessors, since a closure for each field of each instance would take twice the time.

/** The guard of one data field of a class. */
interface Guard {
  readonly name: string;
  /** For a field that the instance has. It stays as enumerable as it is, and cannot be deleted. */
  readonly present: PropertyDescriptor;
  /** For a field that the instance lacks. It stays out of sight until it is set. */
  readonly absent: PropertyDescriptor;
}

interface Layout {
  readonly guards: readonly Guard[];
  readonly slots: ReadonlyMap<string, number>;
  /** The fields that the class keeps behind accessors of its own. */
  readonly accessors: readonly string[];
  /** A frozen model can gain no field. Those that it has are guarded for the sake of an error that names its class. */
  readonly isFrozen: boolean;
}

function guardOf(name: string, slot: number): Guard {
  function get(this: object): unknown {
    return guardedRecordOf(this)!.values![slot];
  }
  function set(this: object, value: unknown): void {
    assign(guardedRecordOf(this)!.instance, name, value);
  }
  return { name, present: { get, set, configurable: false }, absent: { get, set, configurable: true } };
}

function layoutOf(instance: object): Layout {
  const { fields, config } = planOf(classOf(instance));
  const names = fields.map(({ name }) => name);
  const isData = (name: string): boolean => !('get' in (findDescriptor(instance, name) ?? {}));
  const guards = names.filter(isData).map(guardOf);
  return {
    guards,
    slots: new Map(guards.map(({ name }, slot) => [name, slot])),
    accessors: names.filter((name) => findDescriptor(instance, name)?.set),
    isFrozen: !!config.frozen,
  };
}

/** The one getter that belongs to the instance alone, by which a Proxy around it leads to its record. */
function anchored({ set, configurable }: PropertyDescriptor, record: ModelRecord, slot: number): PropertyDescriptor {
  const anchor = (request?: symbol): unknown => (request === ASK_FOR_RECORD ? record : record.values![slot]);
  return { get: anchor, set: set!, configurable: configurable! };
}

/** The class's own accessor keeps the value, and its setter is called only with one that has passed. */
function guardAccessor(record: ModelRecord, name: string): void {
  const { instance } = record;
  const { get, set } = findDescriptor(instance, name)!;
  Object.defineProperty(instance, name, { get: get?.bind(instance), set: (next) => assign(instance, name, next) });
  (record.stores ??= new Map()).set(name, set!.bind(instance));
}

function install(record: ModelRecord, { guards, slots, accessors, isFrozen }: Layout): void {
  const instance = record.instance as Dictionary;
  const values = (record.values = new Array<unknown>(guards.length));
  record.slots = slots;
  let isAnchored = false;
  for (let slot = 0; slot < guards.length; slot++) {
    const { name, present, absent } = guards[slot]!;
    const isPresent = Object.hasOwn(instance, name);
    if (isFrozen && !isPresent) continue;
    const descriptor = isPresent ? present : absent;
    values[slot] = isPresent ? instance[name] : undefined;
    Object.defineProperty(instance, name, isAnchored ? descriptor : anchored(descriptor, record, slot));
    // The guard of an absent field can be deleted, so it is no lasting anchor.
    isAnchored ||= isPresent;
  }
  for (const name of accessors) guardAccessor(record, name);
}

/** A constructor may define accessors too, so a class's layout is read from its first instance. */
const layouts = /* @__PURE__ */ perClass((): { first?: Layout } => ({}));

/** From now on, assignments to the fields of this newly parsed instance are checked. */
export function guard(instance: object): void {
  if (!Object.isExtensible(instance)) return;
  const record = recordFor(instance);
  if (!record.values) install(record, (layouts(classOf(instance)).first ??= layoutOf(instance)));
}

/** For an instance that has passed outside a parse. Its owner may have redefined any field of it. */
export function accept<T extends object>(instance: T): T {
  if (Object.isExtensible(instance) && !guardedRecordOf(instance)) install(recordFor(instance), layoutOf(instance));
  return planOf(classOf(instance)).config.frozen ? freezeInstance(instance) : instance;
}
