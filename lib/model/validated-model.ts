import { readObject } from '../engine/build-object';
import { execute } from '../engine/execute';
import { executeAsync } from '../engine/execute-async';
import { AWAIT, modeFor, PARSE, SKIP_ASYNC } from '../engine/mode';
import type { Program } from '../engine/nodes';
import { readyNode } from '../engine/object-nodes';
import type { CallOptions } from '../engine/options';
import { parse, parseAsync, parser } from '../engine/parse';
import { unwrap } from '../engine/result';
import { validate, validateAsync } from '../engine/validate';
import { parseJson, type JsonSource } from '../input/parse-json';
import { HOOKS, type ModelHooks } from '../metadata/hooks';
import { planOf } from '../metadata/plan';
import { classOf, isAbsent, setOwn, type Class, type Dictionary } from '../support/objects';
import { updateOf } from './changes';
import { dump } from './dump';
import { commit, demandUnfrozen, guard, stateOf } from './guard';

const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** The names of the properties that are not methods. */
type FieldName<T> = {
  [Key in keyof T]-?: NonNullable<T[Key]> extends (...args: never[]) => unknown ? never : Key;
}[keyof T];

/** Some of a model's fields. A value may also be in its input form, such as plain data for a nested class. */
export type Changes<T> = {
  readonly [Key in FieldName<T>]?: T[Key] extends infer Value ? (Value extends object ? unknown : Value) : never;
};

const wrappers = /* @__PURE__ */ new WeakSet<object>();

/** Reads the argument of `new Class(data)` into the instance that is being made. */
function construct(instance: object, data: unknown, options: CallOptions | undefined): void {
  const model = classOf(instance);
  const base = parser(model, options);
  if (base.asyncAt) throw new TypeError(`${base.asyncAt} is async; use await ${base.name}.fromAsync(data)`);
  const node = readyNode(model, modeFor(PARSE, options));
  const run: Program['run'] = (input, current) => {
    const source = input instanceof model ? dump(input, { roundTrip: true }) : input;
    const built = isAbsent(source) ? source : readObject(node, source, current, 0, instance as Dictionary);
    current.call.root = built;
    return built === instance ? node.check(instance as Dictionary, current, 0) : base.run(source, current);
  };
  unwrap(execute({ ...base, run }, data, options, ''));
}

/** Class fields are initialised after the base constructor returns, so only a subclass can fill them. */
function wrap<Target extends Class>(model: Target): Target {
  class Wrapper extends (model as unknown as new (...args: unknown[]) => object) {
    constructor(...args: [data?: unknown, options?: CallOptions]) {
      super(...args);
      if (new.target === Wrapper && args.length > 0) construct(this, ...(args as [unknown, CallOptions]));
    }
  }
  Object.defineProperty(Wrapper, 'name', { value: model.name });
  wrappers.add(Wrapper);
  return Wrapper as unknown as Target;
}

function accept(instance: object): Dictionary {
  guard(instance);
  if (planOf(classOf(instance)).config.frozen) Object.freeze(instance);
  return dump(instance);
}

/**
 * A base for classes whose instances are checked on creation and on assignment.
 * `new Class(data)` needs `@Model()` on the class. `new Class()` is a blank draft, unguarded until `validate()` passes.
 */
export abstract class ValidatedModel {
  /** @internal */
  static get [HOOKS](): ModelHooks {
    return hooks;
  }

  constructor(...args: [data?: unknown, options?: CallOptions]) {
    if (args.length > 0 && !wrappers.has(new.target)) {
      const { name } = new.target;
      throw new TypeError(`new ${name}(data) needs @Model() on ${name}; add it, or use ${name}.from(data)`);
    }
  }

  static from<T extends ValidatedModel>(this: new () => T, data: unknown, options?: CallOptions): T {
    return parse(this, data, options) as T;
  }

  static fromAsync<T extends ValidatedModel>(this: new () => T, data: unknown, options?: CallOptions): Promise<T> {
    return parseAsync(this, data, options) as Promise<T>;
  }

  static fromJson<T extends ValidatedModel>(this: new () => T, source: JsonSource, options?: CallOptions): T {
    return parseJson(this, source, options) as T;
  }

  /** Changes several fields, or none if any check fails. Async rules are left to `updateAsync`. */
  update<T extends ValidatedModel>(this: T, changes: Changes<T>, options?: CallOptions): T {
    demandUnfrozen(this);
    const { program, fields } = updateOf(this, changes, modeFor(PARSE | SKIP_ASYNC, options));
    commit(this, unwrap(execute<Dictionary>(program, changes, options, '')), fields);
    return this;
  }

  /** As `update`, with the async rules too. If the instance changes meanwhile, the changes are checked again. */
  async updateAsync<T extends ValidatedModel>(this: T, changes: Changes<T>, options?: CallOptions): Promise<T> {
    demandUnfrozen(this);
    const { revision } = stateOf(this);
    const { program, fields } = updateOf(this, changes, modeFor(PARSE | AWAIT, options));
    const draft = unwrap(await executeAsync<Dictionary>(program, changes, options));
    if (stateOf(this).revision !== revision) return this.updateAsync(changes, options);
    commit(this, draft, fields);
    return this;
  }

  /** Checks every field again, and returns what `dump` writes. */
  validate(options?: CallOptions): Record<string, unknown> {
    return accept(validate(this, options));
  }

  async validateAsync(options?: CallOptions): Promise<Record<string, unknown>> {
    return accept(await validateAsync(this, options));
  }

  /** @internal Node would print each guarded field as `[Getter/Setter]`. */
  [INSPECT](): object {
    return printable(this);
  }
}

const printables = /* @__PURE__ */ new WeakMap<object, Dictionary>();

/** One copy for each instance, so that Node recognises a cycle. */
function printable(instance: object): object {
  const copy = printables.get(instance) ?? Object.create(Object.getPrototypeOf(instance), { [INSPECT]: {} });
  printables.set(instance, copy);
  for (const key of Object.keys(copy)) delete copy[key];
  for (const [key, value] of Object.entries(instance)) setOwn(copy, key, value);
  return copy;
}

const hooks: ModelHooks = {
  wrap,
  filled: (instance, sent) => void (stateOf(instance).sent = new Set(sent)),
  parsed: guard,
  sentFields: (instance) => stateOf(instance).sent,
};
