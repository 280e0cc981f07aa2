import { isObject, isThenable, type Dictionary } from '../../support/objects';
import { Refusal } from '../refusal';

// ORMs put objects of their own where a class has a relation. They are told by their methods, so that none is imported.

interface Lazy {
  isInitialized(): boolean;
}

const isLazy = (value: Dictionary): boolean =>
  typeof value.isInitialized === 'function' && typeof value.load === 'function';

/** MikroORM's `Ref`, to an entity or to a lazy column. */
export const isReference = (value: Dictionary): value is Dictionary & Lazy & { unwrap(): unknown } =>
  typeof value.unwrap === 'function' && isLazy(value);

/** MikroORM's `Collection`. */
export const isOrmCollection = (value: Dictionary): value is Dictionary & Lazy & Iterable<unknown> =>
  Symbol.iterator in value && isLazy(value);

/** A MikroORM entity that holds only its primary key. */
export const isUnloadedEntity = ({ __helper: state }: Dictionary): boolean =>
  isObject(state) && state.__initialized === false;

/** Whether objects of this class need a look each, whatever the place has learnt of the class. */
export const mayStandIn = (value: Dictionary): boolean => '__helper' in value || isThenable(value);

export const notLoaded = (): Refusal => new Refusal('is not loaded; populate it, or leave it out of the class');

export function loadedItems(collection: Lazy & Iterable<unknown>): unknown[] {
  if (!collection.isInitialized()) throw notLoaded();
  return [...collection];
}

export function referredTo(reference: Lazy & { unwrap(): unknown }): unknown {
  const value = reference.unwrap();
  if (!isObject(value) && !reference.isInitialized()) throw notLoaded();
  return value;
}

/** An object that stands for one primitive, such as an ObjectId, a Decimal or a URL. */
export const isScalarObject = (value: Dictionary): boolean =>
  typeof value.toJSON === 'function' && !isObject(value.toJSON());

/** MongoDB's ids have an `id` of their own, which is not the field of a class. */
export const isBsonValue = (value: Dictionary): boolean => typeof value._bsontype === 'string';
