import { classOf, findDescriptor, isPlainObject, setOwn, type Class, type Dictionary } from './objects';
import { shared } from './shared';

// An object's own keys miss the fields that it keeps behind accessors, and those that are not enumerable.

interface Declared {
  /** Rules compare instances but cannot import the decorators' storage, so the first decorator leaves its reader here. */
  fieldsOf?: (model: Class) => readonly string[] | undefined;
}

export const declared = /* @__PURE__ */ shared<Declared>('declared', {});

/** The names of the fields that the object's class declares, or `undefined` if it has no decorators. */
export const declaredFieldsOf = (object: object): readonly string[] | undefined =>
  isPlainObject(object) || typeof classOf(object) !== 'function' ? undefined : declared.fieldsOf?.(classOf(object));

/** A getter may throw until its field has been set. */
export function valueOf(object: object, name: string): unknown {
  try {
    return (object as Dictionary)[name];
  } catch {
    return undefined;
  }
}

/**
 * An object's own enumerable properties and its declared fields, in an object with no prototype.
 *
 * @param withGetters Whether a field that has a getter alone counts. It is content, but no input.
 */
export function stateOf(object: object, withGetters = false): Dictionary {
  const state: Dictionary = Object.assign(Object.create(null), object);
  for (const name of declaredFieldsOf(object) ?? []) {
    const descriptor = name in state ? undefined : findDescriptor(object, name);
    const counts = descriptor?.get ? withGetters || descriptor.set : descriptor && Object.hasOwn(object, name);
    const value = counts ? valueOf(object, name) : undefined;
    if (value !== undefined) setOwn(state, name, value);
  }
  return state;
}

/** Gives a new instance the state of another. Setters run first, so that the properties behind them end up as given. */
export function withState<T extends object>(instance: T, state: object): T {
  const data = Object.entries(state).filter(([key, value]) => {
    const descriptor = findDescriptor(instance, key);
    const isSetter = descriptor?.set && !descriptor.enumerable && declaredFieldsOf(instance)?.includes(key);
    return !(isSetter && Reflect.set(instance, key, value));
  });
  for (const [key, value] of data) {
    // An assignment leaves a property as enumerable as it is.
    if (Object.getOwnPropertyDescriptor(instance, key)?.writable) (instance as Dictionary)[key] = value;
    else setOwn(instance, key, value);
  }
  return instance;
}

export const frozenFieldError = (instance: object, name: string): TypeError =>
  new TypeError(`${classOf(instance).name} is frozen, so its read only property '${name}' cannot be changed`);

/** `Object.freeze` alone would leave the setters of the instance's fields at work. */
export function freezeInstance<T extends object>(instance: T): T {
  for (const name of Object.isExtensible(instance) ? (declaredFieldsOf(instance) ?? []) : []) {
    const { get, set } = findDescriptor(instance, name) ?? {};
    const refuse = (): never => {
      throw frozenFieldError(instance, name);
    };
    // A model's guard cannot be redefined, and refuses by itself.
    if (set) Reflect.defineProperty(instance, name, { get: get!, set: refuse });
  }
  return Object.freeze(instance);
}
