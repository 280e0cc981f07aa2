import { execute } from '../engine/execute';
import { modeFor, PARSE, SKIP_ASYNC } from '../engine/mode';
import { unwrap } from '../engine/result';
import { planOf } from '../metadata/plan';
import { classOf, getOwn, setOwn, type Dictionary } from '../support/objects';
import { assignmentOf } from './changes';

// A guarded field is an own accessor. A Proxy would defeat `structuredClone`, and class fields hide a prototype's.

interface State {
  sent?: Set<string>;
  /** The values behind the accessors, once the instance is guarded. */
  values?: Map<string, unknown>;
  /** Counts the changes, so that an async update can tell that another got in first. */
  revision: number;
}

const states = new WeakMap<object, State>();

export function stateOf(instance: object): State {
  let state = states.get(instance);
  if (!state) states.set(instance, (state = { revision: 0 }));
  return state;
}

export function demandUnfrozen(instance: object): void {
  if (Object.isFrozen(instance)) throw new TypeError(`${classOf(instance).name} is frozen, and cannot be changed`);
}

function assign(instance: object, name: string, value: unknown): void {
  demandUnfrozen(instance);
  if (planOf(classOf(instance)).config.validateAssignment === false) return commit(instance, { [name]: value }, [name]);
  const { program, fields } = assignmentOf(instance, name, modeFor(PARSE | SKIP_ASYNC, undefined));
  commit(instance, unwrap(execute<Dictionary>(program, { [name]: value }, undefined, '')), fields);
}

/** A field with no value stays out of sight until it is given one. */
function defineGuard(instance: object, name: string, values: Map<string, unknown>): void {
  Object.defineProperty(instance, name, {
    get: () => values.get(name),
    set: (value) => assign(instance, name, value),
    enumerable: values.has(name),
    configurable: true,
  });
}

export function guard(instance: object): void {
  const state = stateOf(instance);
  if (state.values || Object.isFrozen(instance)) return;
  const values = (state.values = new Map());
  const { fields, config, model } = planOf(classOf(instance));
  if (config.frozen) return;
  for (const { name } of fields) {
    if (Object.hasOwn(instance, name)) values.set(name, getOwn(instance as Dictionary, name));
    // The class's own accessor keeps its job.
    else if (name in model.prototype && !(name in Object.prototype)) continue;
    defineGuard(instance, name, values);
  }
}

/** Stores what has passed: the changed fields, and whatever a model validator set beside them. */
export function commit(instance: object, draft: Dictionary, fields: readonly string[]): void {
  const state = stateOf(instance);
  const { values } = state;
  for (const key of new Set([...fields, ...Object.keys(draft)])) {
    if (Object.is((instance as Dictionary)[key], draft[key])) continue;
    const isGuarded = values && Object.getOwnPropertyDescriptor(instance, key)?.set;
    if (isGuarded) defineGuard(instance, key, values.set(key, draft[key]));
    else if (fields.includes(key)) (instance as Dictionary)[key] = draft[key];
    else setOwn(instance, key, draft[key]);
  }
  fields.forEach((name) => state.sent?.add(name));
  state.revision++;
}
