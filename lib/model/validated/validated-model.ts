import { asForm, isFormFor, type Form } from '../../calls/form';
import { parse, parseAsync } from '../../calls/parse';
import { parseJson, type JsonSource } from '../../calls/parse-json';
import { validate, validateAsync } from '../../calls/validate';
import { dump } from '../../dump/dump';
import { WAITING, execute, executeAsync, modeFor, PARSE, SKIP_ASYNC, unwrap, type CallOptions } from '../../engine';
import { HOOKS, type ModelHooks } from '../../metadata/hooks';
import type { UnknownContext } from '../../rules/core/rule';
import { schemaOf, type StandardSchema } from '../../schema/standard';
import { classOf, setOwn, type Dictionary } from '../../support/objects';
import { updateOf, type Accepted } from './changes';
import { changesInForm } from './form-changes';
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

// A bundler keeps any class that has such keys, with all that it uses, unless a pure call makes it.
const SymbolMembers: new () => object = /* @__PURE__ */ (() =>
  class {
    static get [HOOKS](): ModelHooks {
      return hooks;
    }

    /** Node would print each guarded field as `[Getter/Setter]`. */
    [INSPECT](): object {
      return printable(this);
    }
  })();

/**
 * A base for classes whose instances are checked when they are made, and on each assignment. The instances log, spread,
 * clone with `structuredClone`, stringify and compare in jest like plain objects.
 *
 * **Making one.** `new User(data, options?)` does what {@link parse} does; given an instance, it makes a shallow copy.
 * Class fields are initialised after a base constructor returns, so `@Model()` wraps the class to fill them. So:
 *
 * - Each class that you call with `new Class(data)` needs its own `@Model()`, or the call throws a `TypeError`.
 * - A constructor of your own runs before the fields are filled, and cannot change the data. Use a static factory, or a
 *   `{ mode: 'before' }` validator.
 * - In the class's own body, write `User.from(data)`. There, some compilers bind the name to the unwrapped class.
 *
 * **Drafts.** `new User()`, with no argument at all, is a blank draft, as `plainToInstance` and ORMs need. Nothing is
 * checked until its `validate()` passes, and from then on it is guarded. `new User(undefined)` is no draft, and fails.
 *
 * **Assignment.** An assigned value is treated as input: it goes through `before`, trimming, conversion, the field's
 * chain and `after`. Then the rules that name the field run, with function conditions, model validators and your own
 * rules that take the context. If one fails, the old value stays.
 *
 * - `undefined` is a missing value: the default comes back, or `isRequired()` fails.
 * - `delete` throws a `TypeError` for a field that the instance has, so assign `undefined` instead. On a field that the
 *   instance lacks, `delete` removes the guard.
 * - An assignment has no call options, and skips async rules. For groups, `meta` or `container`, use
 *   {@link ValidatedModel.update | update}; for async rules, {@link ValidatedModel.updateAsync | updateAsync}.
 * - A field with a `transform` takes its input, or a value of its output type. Where the two types are the same, the
 *   value is input. An output, new or held, is checked by the output rules, and by the built-in rules that name other
 *   fields, which see it as it is. So parse a request before you give it to `update`.
 * - A `before` function's second argument holds only the changes, and `{ mode: 'before' }` validators do not run.
 * - A valid model stays valid, async and grouped rules aside. As in `parse`, what your own `after` function or model
 *   validator stores is not checked again.
 * - A nested object is replaced whole, so send all of its required fields.
 * - A field that is not enumerable stays so.
 * - A change inside a value, such as `user.tags.push(1)`, is no assignment. `validate()` finds it.
 *
 * Changes are tried on a second instance, made with `new Class()`, which is the `this` of model validators. It has the
 * first one's properties, but its own `#private` state, so a validator should read only properties. What a validator
 * sets on it is kept. A field's own setter is called on that instance first, and on the real one once the change has
 * passed.
 *
 * @example
 * ```ts
 * import { Model, Validated, ValidatedModel, isRequired, minLength } from 'classvalid';
 *
 * @Model()
 * class User extends ValidatedModel {
 *   @Validated(isRequired(), minLength(2)) name!: string;
 * }
 *
 * const user = new User({ name: ' Ann ' });
 * user.name = ''; // throws name: This field is required
 * user.name; // => 'Ann'
 * ```
 *
 * @category Models
 */
export abstract class ValidatedModel extends SymbolMembers {
  /** Makes the class a Standard Schema. `schemaOf(Class)` is the same, with the subclass's types. */
  static get '~standard'(): StandardSchema<UnknownContext, ValidatedModel>['~standard'] {
    return schemaOf<new () => ValidatedModel, UnknownContext>(this as never)['~standard'];
  }

  /** Parses the data into the new instance, which needs `@Model()` on the class. With no argument, it makes a draft. */
  constructor(...args: [data?: unknown, options?: CallOptions]) {
    super();
    // A constructor that hands its one argument on has given none if that is `undefined`.
    const hasData = args.length > 0 && (args[0] !== undefined || new.target.length === 0);
    if (hasData && !wrappers.has(new.target)) {
      const { name } = new.target;
      throw new TypeError(`new ${name}(data) needs @Model() on ${name}; add it, or use ${name}.from(data)`);
    }
  }

  /** Does what {@link parse} does for this class. It needs no `@Model()`. */
  static from<T extends ValidatedModel>(this: new () => T, data: unknown, options?: CallOptions): T {
    return accept(parse(this, data, options) as T);
  }

  /** Does what {@link parseAsync} does for this class. */
  static async fromAsync<T extends ValidatedModel>(
    this: new () => T,
    data: unknown,
    options?: CallOptions,
  ): Promise<T> {
    return accept((await parseAsync(this, data, options)) as T);
  }

  /** Does what {@link parseJson} does for this class. */
  static fromJson<T extends ValidatedModel>(this: new () => T, source: JsonSource, options?: CallOptions): T {
    return parseJson(this, source, options) as T;
  }

  /**
   * Changes several fields, by name or alias, or none of them if a check fails. Async rules are left to `updateAsync`.
   *
   * - Given an instance, such as a parsed `PartialType`, it skips that instance's `undefined` fields. The values are
   *   not converted twice, though a setter does run again. In plain data, `undefined` is a missing value.
   * - A `FormData` or `URLSearchParams` is coerced, and the paths in its names are read. A field that it lacks stays as
   *   it is, and so does one whose file input is untouched. A browser sends nothing for a box that is not ticked.
   * - `partial: true` counts only for a model that is not yet valid, such as one that was made with that option.
   * - Inside the class, name its type: `this.update<User>({ name })`.
   *
   * @example
   * ```ts
   * import { Validated, ValidatedModel, greaterThanField, isNumber } from 'classvalid';
   *
   * class Range extends ValidatedModel {
   *   @Validated(isNumber()) low: number = 0;
   *   @Validated(isNumber(), greaterThanField('low')) high: number = 1;
   * }
   *
   * Range.from({}).update({ low: 10, high: 20 }); // => { low: 10, high: 20 }
   * ```
   */
  update<T extends ValidatedModel>(this: T, changes: Changes<T> | Form, options?: CallOptions): T {
    if (isFormFor(classOf(this), changes)) return this.update(changesInForm(this, changes), asForm(options));
    demandUnfrozen(this);
    const program = updateOf(this, changes, modeFor(PARSE | SKIP_ASYNC, optionsForUpdate(this, options)));
    commit(this, unwrap(execute<Accepted>(program, undefined, options, '')));
    return this;
  }

  /** Does what `update` does, with the async rules too. If a field changes while it waits, it checks again. */
  async updateAsync<T extends ValidatedModel>(this: T, changes: Changes<T> | Form, options?: CallOptions): Promise<T> {
    if (isFormFor(classOf(this), changes)) return this.updateAsync(changesInForm(this, changes), asForm(options));
    demandUnfrozen(this);
    const program = updateOf(this, changes, modeFor(PARSE, optionsForUpdate(this, options), WAITING));
    const accepted = unwrap(await executeAsync<Accepted>(program, undefined, options));
    if (!accepted.isCurrent()) return this.updateAsync(changes, options);
    commit(this, accepted);
    return this;
  }

  /**
   * Checks every field, and returns what {@link dump} writes. That masks secrets, so to store a model use
   * `dump(user, { roundTrip: true })`.
   */
  validate(options?: CallOptions): Record<string, unknown> {
    return dump(accept(validate(this, options)));
  }

  /** Does what `validate()` does, with the async rules too. */
  async validateAsync(options?: CallOptions): Promise<Record<string, unknown>> {
    return dump(accept(await validateAsync(this, options)));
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
