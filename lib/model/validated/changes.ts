import { refusing } from '../../calls/validate';
import {
  checkObject,
  ifPassed,
  newInstance,
  readField,
  readUnknownKeys,
  sourceOf,
  type FieldNode,
  type Mode,
  type ObjectNode,
  type Outcome,
  type Program,
  type Run,
} from '../../engine';
import { isModel } from '../../metadata/storage';
import { blankOf, planOf } from '../../plan/plan';
import { FAILED } from '../../rules/core/definition';
import { MODEL } from '../../rules/core/value-types';
import { stateOf, withState } from '../../support/instance-state';
import { classOf, isPlainObject, readKey, type Dictionary } from '../../support/objects';
import { withoutUntouched } from './form-changes';
import { givenAs, type Given } from './given';
import { passes } from './passes';
import { ownRecordOf } from './records';
import { revisionOf, type Revision } from './revision';

// Changes are tried on a second instance, so that the first never holds a value that has not passed.

/** Changes that have passed. */
export interface Accepted {
  /** The fields that were asked to change. */
  readonly fields: readonly string[];
  /** The instance that they were tried on, which knows what `before`, `transform` and `after` did to them. */
  readonly trial: object;
  /** What to store: those fields, and whatever a setter or a model validator changed beside them. */
  readonly values: ReadonlyMap<string, unknown>;
  /** Whether the instance's fields are still those that the changes were checked with. */
  isCurrent(): boolean;
}

/** Gives `target` the state of `source`, as far as it can be seen, but for the `except` fields. */
export function copyState(node: ObjectNode, source: Dictionary, target: Dictionary, except: readonly string[]): void {
  const state = stateOf(source);
  for (const name of except) delete state[name];
  withState(target, state);
  for (const { name, access } of node.fields) {
    if (access !== 'data' || except.includes(name) || Object.prototype.propertyIsEnumerable.call(source, name))
      continue;
    if (name in state) Object.defineProperty(target, name, { enumerable: false });
    else delete target[name];
  }
}

/** Notes what the class's own setter is given: its getter may give back something else, such as a hash. */
function watchSetter(trial: Dictionary, name: string, written: Map<string, unknown>): void {
  const prototype: object = Object.getPrototypeOf(trial);
  Object.defineProperty(trial, name, {
    configurable: true,
    get: () => Reflect.get(prototype, name, trial),
    set(value) {
      written.set(name, value);
      Reflect.set(prototype, name, value, trial);
    },
  });
}

/** The object's own properties, with those of its data fields that are not enumerable. */
function dataOf(node: ObjectNode, object: Dictionary): Map<string, unknown> {
  const data = new Map(Object.entries(object));
  for (const { name, access } of node.fields) if (access === 'data') data.set(name, readKey(object, name));
  return data;
}

const writesTo = (instance: object): number => ownRecordOf(instance)?.writes ?? 0;

function tryOut(revision: Revision, instance: Dictionary, changes: Dictionary, run: Run): Outcome {
  const { node, changed, kept, aftermath } = revision;
  const fields = changed.map(({ name }) => name);
  const before = dataOf(node, instance);
  const writes = writesTo(instance);
  const values = new Map<string, unknown>();
  const trial = (run.call.root = newInstance(node));
  copyState(node, instance, trial, fields);

  for (const field of changed) {
    const value = readKey(changes, field.label);
    if (field.access === 'setter') {
      // The old value came along with the property behind the accessor, and would pass for the default.
      if (value === undefined && trial[field.name] !== undefined) trial[field.name] = newInstance(node)[field.name];
      watchSetter(trial, field.name, values);
    }
    if (kept.includes(field.name)) trial[field.name] = value;
    else readField(field, changes, trial, run, 0);
  }
  readUnknownKeys(node, changes, trial, run, 0, node.extra === 'allow' ? blankOf(node.model) : trial);

  return ifPassed(checkObject(node, trial, run, 0), (): Accepted | Outcome => {
    // A rule that fails without the change too, for want of its call's `meta` perhaps, has nothing against it.
    const { options } = run.call;
    if (aftermath && !passes(aftermath, trial, options) && passes(aftermath, instance, options)) {
      if (aftermath.check(trial, run, 0) === FAILED) return FAILED;
    }
    for (const name of fields) if (!values.has(name)) values.set(name, readKey(trial, name));
    for (const [key, value] of dataOf(node, trial)) if (!Object.is(value, before.get(key))) values.set(key, value);
    const isSame = ({ name, access }: FieldNode): boolean =>
      access !== 'data' || Object.is(readKey(instance, name), before.get(name));
    return {
      fields,
      trial,
      values,
      isCurrent: () => writes === writesTo(instance) && node.fields.every(isSame),
    };
  });
}

const programOf = (revision: Revision, instance: object, changes: Dictionary): Program => ({
  ...revision.node.traits!,
  name: revision.node.plan.name,
  run: (_, run) => tryOut(revision, instance as Dictionary, changes, run),
});

/** For `instance[name] = value`. The program takes no data, and gives `Accepted`. */
export function assignmentOf(instance: object, name: string, value: unknown, mode: Mode): Program {
  const changes = { [name]: value };
  const givenOf = (field: FieldNode): Given | undefined =>
    field.name === name ? givenAs(field, changes, name) : undefined;
  return programOf(revisionOf(mode.readyNode(classOf(instance)), givenOf), instance, changes);
}

/** A model's undeclared state is no change. */
function changesIn(node: ObjectNode, changes: unknown): Dictionary | undefined {
  const source = sourceOf(node, changes);
  if (!source || source === changes) return source;
  const model = classOf(changes as object);
  if (!isModel(model)) return source;
  const { fields } = planOf(model);
  const declared = new Set([...fields, ...node.fields].map(({ name }) => name));
  for (const key of Object.keys(blankOf(model))) if (!declared.has(key)) delete source[key];
  return source;
}

/** For `update(changes)`, where a field goes by its name or by an alias. */
export function updateOf(instance: object, changes: unknown, mode: Mode): Program {
  const base = mode.readyNode(classOf(instance));
  const sent = changesIn(base, changes);
  if (!sent) return { ...refusing(MODEL), name: base.plan.name };
  const source = withoutUntouched(base.model, sent);
  const isAlias = (key: string): boolean => !base.fields.some(({ name }) => name === key);
  // An instance may have a key for each of its fields, sent or not, so there `undefined` clears nothing.
  const isGiven = (key: string): boolean =>
    (isPlainObject(changes) && Object.hasOwn(source, key)) || readKey(source, key) !== undefined;
  const givenOf = (field: FieldNode): Given | undefined => {
    const key = field.keys.length > 0 ? [field.name, ...field.keys.filter(isAlias)].find(isGiven) : undefined;
    return key === undefined ? undefined : givenAs(field, source, key);
  };
  return programOf(revisionOf(base, givenOf), instance, source);
}
