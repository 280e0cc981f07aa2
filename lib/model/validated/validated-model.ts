import { parse, parseAsync } from '../../calls/parse';
import { parseJson, type JsonSource } from '../../calls/parse-json';
import { validate, validateAsync } from '../../calls/validate';
import { dump } from '../../dump/dump';
import { AWAIT, execute, executeAsync, modeFor, PARSE, SKIP_ASYNC, unwrap, type CallOptions } from '../../engine';
import { HOOKS, type ModelHooks } from '../../metadata/hooks';
import type { UnknownContext } from '../../rules/core/rule';
import { schemaOf, type StandardSchema } from '../../schema/standard';
import { setOwn, type Dictionary } from '../../support/objects';
import { updateOf, type Accepted } from './changes';
import { commit, demandUnfrozen } from './commit';
import { wrap, wrappers } from './construct';
import { accept, guard } from './guard';
import { optionsForUpdate } from './passes';
import { ownRecordOf, recordFor } from './records';

const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** The names of the properties that are not methods. */
type FieldName<T> = {
  [Key in keyof T]-?: NonNullable<T[Key]> extends (...args: never[]) => unknown ? never : Key;
}[keyof T];

/** Some of a model's fields. A value may also be in its input form, such as plain data for a nested class. */
export type Changes<T> = {
  readonly [Key in FieldName<T>]?: T[Key] extends infer Value ? (Value extends object ? unknown : Value) : never;
};

/**
 * A base for classes whose instances are checked on creation and on assignment.
 * `new Class(data)` needs `@Model()` on the class. `new Class()` is a blank draft, unguarded until `validate()` passes.
 */
export abstract class ValidatedModel {
  /** @internal */
  static get [HOOKS](): ModelHooks {
    return hooks;
  }

  /** Makes the class a Standard Schema. `schemaOf(Class)` is the same, with the subclass's types. */
  static get '~standard'(): StandardSchema<UnknownContext, ValidatedModel>['~standard'] {
    return schemaOf<new () => ValidatedModel, UnknownContext>(this as never)['~standard'];
  }

  constructor(...args: [data?: unknown, options?: CallOptions]) {
    // A constructor that hands its one argument on has given none if that is `undefined`.
    const hasData = args.length > 0 && (args[0] !== undefined || new.target.length === 0);
    if (hasData && !wrappers.has(new.target)) {
      const { name } = new.target;
      throw new TypeError(`new ${name}(data) needs @Model() on ${name}; add it, or use ${name}.from(data)`);
    }
  }

  static from<T extends ValidatedModel>(this: new () => T, data: unknown, options?: CallOptions): T {
    return accept(parse(this, data, options) as T);
  }

  static async fromAsync<T extends ValidatedModel>(
    this: new () => T,
    data: unknown,
    options?: CallOptions,
  ): Promise<T> {
    return accept((await parseAsync(this, data, options)) as T);
  }

  static fromJson<T extends ValidatedModel>(this: new () => T, source: JsonSource, options?: CallOptions): T {
    return parseJson(this, source, options) as T;
  }

  /** Changes several fields, or none if any check fails. Async rules are left to `updateAsync`. */
  update<T extends ValidatedModel>(this: T, changes: Changes<T>, options?: CallOptions): T {
    demandUnfrozen(this);
    const program = updateOf(this, changes, modeFor(PARSE | SKIP_ASYNC, optionsForUpdate(this, options)));
    commit(this, unwrap(execute<Accepted>(program, undefined, options, '')));
    return this;
  }

  /** As `update`, with the async rules too. If the instance changes meanwhile, the changes are checked again. */
  async updateAsync<T extends ValidatedModel>(this: T, changes: Changes<T>, options?: CallOptions): Promise<T> {
    demandUnfrozen(this);
    const program = updateOf(this, changes, modeFor(PARSE | AWAIT, optionsForUpdate(this, options)));
    const accepted = unwrap(await executeAsync<Accepted>(program, undefined, options));
    if (!accepted.isCurrent()) return this.updateAsync(changes, options);
    commit(this, accepted);
    return this;
  }

  /** Checks every field again, and returns what `dump` writes. */
  validate(options?: CallOptions): Record<string, unknown> {
    return dump(accept(validate(this, options)));
  }

  async validateAsync(options?: CallOptions): Promise<Record<string, unknown>> {
    return dump(accept(await validateAsync(this, options)));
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
  filled: (instance, sent) => void (recordFor(instance).sent = sent),
  parsed: guard,
  sentFields(instance) {
    const sent = ownRecordOf(instance)?.sent;
    return sent && new Set(sent);
  },
};
