import type { Run } from '../../engine';
import type { Issue } from '../../errors/issue';
import { blankOf } from '../../plan/plan';
import {
  findDescriptor,
  classOf,
  getOwn,
  isObject,
  isPlainObject,
  isRecordLike,
  sizeOf,
  tagOf,
} from '../../support/objects';
import type { Class, Dictionary } from '../../support/objects';
import { fieldsOf } from './decorators';

/** What a class's decorators have made of an input object. */
export interface Draft {
  readonly model: Class;
  /** It is made only where a user's function will see it. It cannot tell which values came from input. */
  readonly instance: Dictionary | undefined;
  /** The input that it was read from. */
  readonly source: Dictionary;
  /** By property. */
  readonly values: Map<string, unknown>;
  /** By property: its key in the input. */
  readonly labels: Map<string, string>;
  /** Input keys that class-transformer would drop in silence, or trip over. */
  readonly unknownKeys: string[];
  /** By property: the issue for a throw. */
  readonly failures: Map<string, Issue>;
  /** The key that a `@Type` discriminator took off, having chosen the class by it. */
  tag?: string | undefined;
  /** The instance as it was filled. Set if a `@Transform` may have changed it since. */
  filled?: Readonly<Dictionary> | undefined;
}

/** By instance: the draft of one that `@Type` made, or `true` for one that a `@Transform` made. */
export const draftsOf = ({ call }: Run): Map<object, Draft | true> => call.tableOf(newDraft);

export const newDraft = (model: Class, instance: Dictionary | undefined, source: Dictionary): Draft => ({
  model,
  instance,
  source,
  values: new Map(),
  labels: new Map(),
  unknownKeys: [],
  failures: new Map(),
});

const isEmptyCollection = (value: unknown): boolean =>
  isObject(value) &&
  (isPlainObject(value) || (!isRecordLike(value) && Symbol.iterator in value)) &&
  sizeOf(value) === 0;

const isUntouched = (value: unknown, initial: unknown): boolean =>
  Object.is(value, initial) ||
  (isEmptyCollection(value) && isEmptyCollection(initial) && tagOf(value) === tagOf(initial));

/** For an instance that a `@Transform` made, where only a blank one can tell input from initialisers. */
export function draftOfInstance(instance: Dictionary): Draft {
  const model = classOf(instance);
  const blank = blankOf(model);
  const names = fieldsOf(model)
    .map(({ name }) => name)
    .filter((name) => Object.hasOwn(instance, name) || findDescriptor(instance, name)?.set);
  const draft = newDraft(model, instance, instance);
  for (const name of names) if (!isUntouched(instance[name], blank[name])) draft.values.set(name, instance[name]);
  for (const [key, value] of Object.entries(instance)) if (!Object.hasOwn(blank, key)) draft.values.set(key, value);
  return draft;
}

/** The values from input, with the changes that a `@Transform` made to the instance. */
export function currentValues({ model, instance, values, filled }: Draft): Map<string, unknown> {
  if (!filled || !instance) return values;
  const current = new Map(values);
  const isOwnState = (key: string): boolean =>
    Object.hasOwn(blankOf(model), key) && !values.has(key) && !fieldsOf(model).some(({ name }) => name === key);
  for (const key of Object.keys({ ...filled, ...instance })) {
    const value = getOwn(instance, key);
    if (!Object.is(value, getOwn(filled, key)) && !isOwnState(key)) current.set(key, value);
  }
  return current;
}
