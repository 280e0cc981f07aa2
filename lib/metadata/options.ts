import { FLAG, FUNCTION, type Expectation } from '../errors/expectations';
import type { UnknownContext } from '../rules/core/rule';
import { toArray } from '../support/objects';

/** What to do with an input key that no field declares. */
export type Extra = 'forbid' | 'ignore' | 'allow';

/* eslint-disable @typescript-eslint/no-explicit-any -- a decorator's arguments cannot be inferred from its field */

/**
 * The options of a field, given as the last argument of {@link Validated}.
 *
 * @category Declaring classes
 */
export interface FieldOptions {
  /**
   * The value to use when the key is missing. A function is called for each instance. A field initialiser is a default
   * too, and a subclass's initialiser wins over its parent's option.
   *
   * A default is converted and checked like input, but not trimmed. Arrays, objects, Dates and instances of decorated
   * classes are copied for each instance. For an instance of any other class, give a function.
   *
   * Where a field has a default that is not `null`, the input `null` is refused with the code `not_null`, unless the
   * chain holds `nullable()`. A default function counts as not `null`.
   *
   * @example
   * ```ts
   * import { Validated, each, isString, parse, safeParse } from 'classvalid';
   *
   * class Post {
   *   @Validated(each(isString()), { default: [] }) tags!: string[];
   * }
   *
   * parse(Post, {}); // => { tags: [] }
   * safeParse(Post, { tags: null }).issues?.[0]?.code; // => 'not_null'
   * ```
   */
  readonly default?: unknown;
  /**
   * The key that the field has in the input, or a list of keys with the preferred one first. An issue's path uses the
   * key as it was sent.
   */
  readonly alias?: string | readonly string[];
  /**
   * Replaces the raw value ahead of all checks. It may be given a value of any type, and is given `undefined` for a
   * missing key.
   *
   * @example
   * ```ts
   * import { Validated, isString, parse } from 'classvalid';
   *
   * class Article {
   *   @Validated(isString(), { before: (raw) => (typeof raw === 'number' ? String(raw) : raw) }) code?: string;
   * }
   *
   * parse(Article, { code: 42 }); // => { code: '42' }
   * ```
   */
  readonly before?: (value: any, input: UnknownContext) => unknown;
  /**
   * Replaces a present value with one of the same type, once all the object's chains have passed. No rule checks the
   * new value. To change the type, use `transform`.
   *
   * @example
   * ```ts
   * import { Validated, isEmail, parse } from 'classvalid';
   *
   * class Login {
   *   @Validated(isEmail(), { after: (email: string) => email.toLowerCase() }) email?: string;
   * }
   *
   * parse(Login, { email: 'Ann@Example.com' }); // => { email: 'ann@example.com' }
   * ```
   */
  readonly after?: (value: any, instance: any) => unknown;
  /**
   * Gives the value that {@link dump} writes. An object that it hands back from the field is still written by its
   * class. A copy or a new object is written whole.
   */
  readonly serialize?: (value: any, instance: any) => unknown;
  /** Whether the field's text is trimmed. It wins over the model's config and the call's option. */
  readonly trim?: boolean;
  /** Whether text is read as the field's type. It wins over the model's config and the call's option. */
  readonly coerce?: boolean;
  /**
   * Lets a list, a Set or a tuple be sent as one text, which is split at this separator. Under `coerce`, each text in a
   * list is split too, so the query `?ids=1,2&ids=3` gives three elements.
   *
   * Empty text is an empty list or, under `coerce`, a missing value. A default is never split, and `validate` splits
   * nothing.
   */
  readonly separator?: string;
  /**
   * Makes this decorator's rules run only in a call that names one of these groups. Its type rules always run.
   *
   * - If none of a field's decorators is active, `parse` treats its key as unknown. `validate` lets an instance hold
   *   such a field, so use `parse` to keep a client from setting it.
   * - Each group can have its own structure rule, such as `nested(() => Profile)` for `user` and
   *   `nested(() => AdminProfile)` for `admin`, and its own `transform`. Those of the active decorators decide. Where
   *   no active decorator has one, that of the last decorator applies.
   * - A decorator with options alone, such as `{ description }`, leaves the field in its groups, in a subclass too. One
   *   with a rule and no `groups` opens the field to every call.
   *
   * @example
   * ```ts
   * import { Validated, isInteger, isRequired, parse } from 'classvalid';
   *
   * class Post {
   *   @Validated(isRequired(), isInteger(), { groups: ['update'] }) id?: number;
   * }
   *
   * parse(Post, { id: 7 }, { groups: ['update'] }); // => { id: 7 }
   * parse(Post, { id: 7 }); // throws id: Unknown field
   * ```
   */
  readonly groups?: readonly string[];
  /** Replaces the inherited rules and options instead of adding to them. */
  readonly override?: boolean;
  /** Keeps the field out of everything that {@link dump} writes. */
  readonly exclude?: boolean;
  /**
   * Has {@link dump} write the field only where the call's `audience` names one of these. It has no effect on input,
   * which is what `groups` is for, and `roundTrip` stores the field all the same.
   *
   * - Subclasses and derived classes keep it. Under `as`, the class that is named decides, as for `exclude`.
   * - Where both sources of an {@link IntersectionType} give it, the names that they share remain.
   * - Only `dump` reads it. `JSON.stringify(user)` and `{ ...user }` show every field, unless you give the class a
   *   `toJSON` that returns `dump(this)`.
   *
   * @example
   * ```ts
   * import { Validated, dump, isInteger, isString, parse } from 'classvalid';
   *
   * class Employee {
   *   @Validated(isString()) name?: string;
   *   @Validated(isInteger(), { visibleTo: ['admin'] }) salary?: number;
   * }
   * const ann = parse(Employee, { name: 'Ann', salary: 900 });
   *
   * dump(ann); // => { name: 'Ann' }
   * dump(ann, { audience: ['admin'] }); // => { name: 'Ann', salary: 900 }
   * ```
   */
  readonly visibleTo?: readonly string[];
  /**
   * What a person calls the field. It fills `{label}` in the messages of the field and of its elements, and stands for
   * the field in those of rules such as `sameAs`. A call's `labels` can translate it.
   */
  readonly label?: string;
  /** The field's title in JSON Schema and Swagger. */
  readonly title?: string;
  /** The field's description in JSON Schema and Swagger. */
  readonly description?: string;
  /** Sample values for JSON Schema and Swagger. */
  readonly examples?: readonly unknown[];
  /** Marks the field as deprecated in JSON Schema and Swagger. */
  readonly deprecated?: boolean;
  /** @internal Set by classvalid/classic: only the written rules judge the field, and its `design:type` does not. */
  readonly verbatim?: boolean;
}

/* eslint-enable @typescript-eslint/no-explicit-any */

/**
 * The argument of {@link Model}. Subclasses inherit it key by key, and nested classes have their own. A call's option
 * wins over it, at every depth.
 *
 * @category Declaring classes
 */
export interface ModelConfig {
  /**
   * What becomes of a key that no field declares. `'forbid'`, the default, refuses it, and `'ignore'` drops it.
   * `'allow'` keeps it, unless it would replace a field, a method, an accessor, the prototype, or an undecorated
   * property that has a value on a new instance. So no input can change `isAdmin = false`.
   */
  readonly extra?: Extra;
  /**
   * Trims text from input, in collections and free-form objects too. The default is `true`. Switch it off for a
   * password that is no `Secret`.
   */
  readonly trim?: boolean;
  /** Reads text as the field's type, as {@link CallOptions.coerce} describes. The default is `false`. */
  readonly coerce?: boolean;
  /**
   * Gives the input key of each field that has no `alias`: {@link toCamel}, {@link toSnake}, {@link toPascal} or any
   * function of the field's name.
   */
  readonly aliasGenerator?: (name: string) => string;
  /** Accepts a field's own name beside its alias. The default is `false`. */
  readonly populateByName?: boolean;
  /**
   * Whether a {@link ValidatedModel} checks assignments. The default is `true`. With `false` they are stored as they
   * are, and `update` and `validate()` still check.
   */
  readonly validateAssignment?: boolean;
  /**
   * Freezes each parsed instance, shallowly, and stops its fields' setters. On a {@link ValidatedModel}, an assignment
   * or an `update` throws a `TypeError` that names the class. The default is `false`.
   */
  readonly frozen?: boolean;
  /**
   * Refuses text with NUL or half of a surrogate pair, which PostgreSQL cannot store, with the code `well_formed_text`.
   * It looks at the class's fields before their rules run, at their elements, keys and free-form content, and at the
   * extra keys that a parse keeps. A nested class has its own config. The default is `false`.
   */
  readonly wellFormedText?: boolean;
  /** The class's title in JSON Schema. */
  readonly title?: string;
  /** The class's description in JSON Schema. */
  readonly description?: string;
}

/**
 * The argument of {@link ModelValidator}.
 *
 * @category Declaring classes
 */
export interface ModelValidatorOptions<Field extends string = string> {
  /**
   * `'before'` marks a static method that is given the raw input, which may be of any type, and returns the input to
   * use. The default is `'after'`.
   *
   * @example
   * ```ts
   * import { ModelValidator, Validated, isNumber, parse } from 'classvalid';
   *
   * class Point {
   *   @Validated(isNumber()) x?: number;
   *   @Validated(isNumber()) y?: number;
   *
   *   @ModelValidator({ mode: 'before' })
   *   static fromPair(input: unknown) {
   *     return Array.isArray(input) ? { x: input[0], y: input[1] } : input;
   *   }
   * }
   *
   * parse(Point, [1, 2]); // => { x: 1, y: 2 }
   * ```
   */
  readonly mode?: 'before' | 'after';
  /**
   * The fields that the validator reads. It runs once these have passed, whatever became of the others.
   *
   * Give them if you derive from the class. Without them, the validator is taken to rely on every field of its own
   * class that is required or has a default. {@link PickType} and {@link OmitType} drop a validator if a field that it
   * relies on is gone. A partial runs it only if those of them that are required, or have a default, were sent. A
   * `'before'` validator is always kept, and one that is declared on a partial class always runs.
   */
  readonly fields?: readonly Field[];
  /** Declares that the method returns a promise. The class then needs an async call, such as {@link parseAsync}. */
  readonly async?: boolean;
  /** A form skips it, as it does the rules in {@link serverOnly}. */
  readonly serverOnly?: boolean;
}

/**
 * The argument of {@link Computed}. A subclass that decorates the getter again inherits it key by key.
 *
 * @category Output
 */
export interface ComputedOptions extends Pick<FieldOptions, 'visibleTo'> {
  /**
   * Declares that the getter never gives `undefined` or `null`. The output's schema then requires it, and `dump` with
   * `check` holds it to that.
   */
  readonly required?: boolean;
}

type Expectations<Options> = Readonly<Record<keyof Options, Expectation>>;

const isText = (value: unknown): boolean => typeof value === 'string';

export const EXTRAS: readonly unknown[] = ['forbid', 'ignore', 'allow'];
export const EXTRA: Expectation = ["'forbid', 'ignore' or 'allow'", (value) => EXTRAS.includes(value)];
const TEXT: Expectation = ['a string', isText];
const NAMES: Expectation = [
  'a list of names',
  (value) => Array.isArray(value) && value.length > 0 && value.every(isText),
];

export const FIELD_OPTIONS: Expectations<Omit<FieldOptions, 'verbatim'>> = {
  default: ['', () => true],
  alias: ['a key or a list of keys', (value) => NAMES[1](toArray(value))],
  before: FUNCTION,
  after: FUNCTION,
  serialize: FUNCTION,
  trim: FLAG,
  coerce: FLAG,
  separator: ['a string that is not empty', (value) => isText(value) && value !== ''],
  groups: NAMES,
  override: FLAG,
  exclude: FLAG,
  visibleTo: NAMES,
  label: TEXT,
  title: TEXT,
  description: TEXT,
  examples: ['a list', Array.isArray],
  deprecated: FLAG,
};

export const MODEL_CONFIG: Expectations<ModelConfig> = {
  extra: EXTRA,
  trim: FLAG,
  coerce: FLAG,
  aliasGenerator: FUNCTION,
  populateByName: FLAG,
  validateAssignment: FLAG,
  frozen: FLAG,
  wellFormedText: FLAG,
  title: TEXT,
  description: TEXT,
};

export const COMPUTED_OPTIONS: Expectations<ComputedOptions> = { visibleTo: NAMES, required: FLAG };

export const VALIDATOR_OPTIONS: Expectations<ModelValidatorOptions> = {
  mode: ["'before' or 'after'", (value) => value === 'before' || value === 'after'],
  fields: NAMES,
  async: FLAG,
  serverOnly: FLAG,
};

/**
 * The same type as `T`. As a field's type, it keeps `design:type` from touching a class that is not yet defined.
 *
 * @example
 * ```ts
 * import { Validated, isString, nested, parse, type Ref } from 'classvalid';
 *
 * class Book {
 *   @Validated(nested(() => Author)) author?: Ref<Author>;
 * }
 *
 * class Author {
 *   @Validated(isString()) name?: string;
 * }
 *
 * parse(Book, { author: { name: 'Ann' } }).author instanceof Author; // => true
 * ```
 *
 * @category Declaring classes
 */
export type Ref<T> = T;
