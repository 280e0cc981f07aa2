import { findDescriptor } from '../../support/objects';
import { declaredFieldsOf } from '../../support/instance-state';
import { newStamp } from '../../support/stamp';

/** Stores a value through the class's own setter, unchecked. */
export type Store = (value: unknown) => void;

/** What is kept, out of sight, on each model. */
export class ModelRecord {
  /** The fields that input or an assignment has set. A draft has no such list. */
  sent: readonly string[] | undefined = undefined;
  /** How often it has been changed. A getter's value cannot tell: it may be a new object each time. */
  writes = 0;
  /** Once it is guarded: the index of each field in `values`. */
  slots: ReadonlyMap<string, number> | undefined = undefined;
  values: unknown[] | undefined = undefined;
  /** Once it is guarded: the setters of those fields that the class keeps behind accessors. */
  stores: Map<string, Store> | undefined = undefined;

  constructor(readonly instance: object) {}
}

const records = /* @__PURE__ */ newStamp<ModelRecord>();

export const ownRecordOf = (instance: object): ModelRecord | undefined => records.get(instance);

/** The instance's own record, made now if it has none. */
export function recordFor(instance: object): ModelRecord {
  let record = records.get(instance);
  if (!record) records.set(instance, (record = new ModelRecord(instance)));
  return record;
}

/** Given this, the getter of a model's anchor gives the record in place of the field's value. */
export const ASK_FOR_RECORD = /* @__PURE__ */ Symbol('record');

/**
 * The record of a guarded model, also for what stands in for one: a Proxy such as Vue's, or an object that inherits
 * from it. A private field cannot be read through those, but the anchor's getter can.
 */
export function guardedRecordOf(receiver: object): ModelRecord | undefined {
  const own = records.get(receiver);
  if (own?.values) return own;
  for (const name of declaredFieldsOf(receiver) ?? Object.getOwnPropertyNames(receiver)) {
    const get = findDescriptor(receiver, name)?.get;
    // The anchor's is the one getter that takes an argument.
    const reply: unknown = get?.length === 1 && Reflect.apply(get, receiver, [ASK_FOR_RECORD]);
    if (reply instanceof ModelRecord) return reply;
  }
  return undefined;
}
