import type { Issue } from '../../errors/issue';
import type { IssueToTranslate, Messages } from '../../errors/messages';
import type { Extra } from '../../metadata/options';

/**
 * Bounds on the work that one call does. Set them with a call's `limits` option, or with {@link configure}. They also
 * hold inside free-form values, such as an `isDict()` field.
 *
 * @category Configuration
 */
export interface Limits {
  /**
   * How deep objects and collections may nest; 256 by default. Past it the call ends, with `too_deep` as its only
   * issue.
   */
  readonly maxDepth: number;
  /**
   * How many elements one collection may have; 1,000,000 by default. A larger one gives one `too_large` issue, before
   * any element is read.
   */
  readonly maxItems: number;
  /**
   * The size of the input of {@link parseJson}; 64 MiB by default. Larger input gives one `too_large` issue, before it
   * is parsed.
   */
  readonly maxJsonBytes: number;
  /** How many issues a call reports; 100 by default. Then it adds a last one, `too_many_issues`, and ends. */
  readonly maxIssues: number;
}

/** A source of services for `scope.get()`. */
export interface Container {
  get(token: never): unknown;
}

/**
 * The options of every call, such as {@link parse} and {@link validate}. Those that {@link Model} has too win over it,
 * at every depth.
 *
 * @category Configuration
 */
export interface CallOptions {
  /** What becomes of a key that no field declares, as in {@link ModelConfig.extra}. */
  readonly extra?: Extra | undefined;
  /** Whether text from input is trimmed, as in {@link ModelConfig.trim}. */
  readonly trim?: boolean | undefined;
  /**
   * Reads text as the field's type. It is for sources that have only text: queries, route parameters, forms,
   * environment variables and CSV rows.
   *
   * | to | from |
   * | --- | --- |
   * | number | decimal text, with a sign, an exponent or outer spaces; never `'0x10'`, `'1,5'` or `'12px'` |
   * | boolean | `true` or `false`, `1` or `0`, `yes` or `no`, `on` or `off`, in any case |
   * | array, Set | a single value, as one element |
   * | `isEnum`, `isIn`, `equals` | the text of a numeric or boolean member |
   *
   * With it, `''` is a missing value in a field that is not text. A field with no known type takes that of its number
   * or boolean default. An integer field refuses `'12.000'`, which may mean twelve thousand.
   *
   * @example
   * ```ts
   * import { Validated, each, isBoolean, isInteger, parse } from 'classvalid';
   *
   * class Search {
   *   @Validated(each(isInteger())) ids?: number[];
   *   @Validated(isBoolean()) open?: boolean;
   * }
   *
   * parse(Search, { ids: '7', open: 'on' }, { coerce: true }); // => { ids: [7], open: true }
   * ```
   */
  readonly coerce?: boolean | undefined;
  /**
   * Takes `''` for a missing value in every field, as HTML forms need.
   *
   * `'deep'` does the same for `NaN`, an invalid Date, and an optional nested object that holds only blanks. It also
   * drops a list's blank elements, and an issue keeps the index that its element had in the input. `false` and `null`
   * may be meant, so they count as blanks only in an object that lacks a required field.
   */
  readonly emptyAsAbsent?: boolean | 'deep' | undefined;
  /**
   * Takes `''` for `null` in a field that is `nullable()`, so that a PATCH form can clear it. Beside
   * `emptyAsAbsent: 'deep'`, so it takes any blank value. A file input with no file chosen stays missing.
   */
  readonly emptyAsNull?: boolean | undefined;
  /** The groups whose rules run too. See {@link FieldOptions.groups}. */
  readonly groups?: readonly string[] | undefined;
  /**
   * Skips fields that are `undefined`, at every depth, and applies no defaults. A rule that names a sent field still
   * runs.
   */
  readonly partial?: boolean | undefined;
  /** Reads the declared fields off any object, getters too, and ignores the rest. */
  readonly fromAttributes?: boolean | undefined;
  /**
   * Leaves the result with no key for a field that was not sent and has no default, at every depth. `null` is kept.
   * Without it, ES2022 class fields give an instance a key for each field. A partial class never has such keys.
   */
  readonly omitUnset?: boolean | undefined;
  /**
   * Reports every failed rule of a field in `issues`, where by default the first ends its chain. `validations` still
   * holds the first. A rule of your own may thus see a value of the right type that an earlier rule has refused.
   *
   * A failed type rule, presence rule or structure still ends the chain. No async rule or transform runs after a
   * failure, and nor does a `when` or a structure that holds one.
   *
   * @example
   * ```ts
   * import { contains, minLength, safeParse } from 'classvalid';
   *
   * const { issues } = safeParse([minLength(8), contains('!')], 'abc', { allFailures: true });
   *
   * issues?.map(({ code }) => code); // => ['min_length', 'contains']
   * ```
   */
  readonly allFailures?: boolean | undefined;
  /**
   * Checks these paths alone, such as `['email', 'people.0.name']`, and all that is under them. The rest of the input
   * is converted, so that rules can read it, and stays in the result **unchecked**. A call need not be async unless a
   * named field is.
   *
   * An object or a list on the way to a path must have its type, and be there if it is required. A model validator runs
   * only if all the fields that it reads are named. A key that is no field is a `TypeError`.
   *
   * @example
   * ```ts
   * import { Validated, isEmail, isRequired, safeParse } from 'classvalid';
   *
   * class SignUp {
   *   @Validated(isRequired()) name!: string;
   *   @Validated(isEmail()) email?: string;
   * }
   *
   * safeParse(SignUp, { email: 'a@' }, { only: ['email'] }).error?.validations; // => { email: 'Invalid email format' }
   * ```
   */
  readonly only?: readonly string[] | undefined;
  /** Ends the call at its first issue. */
  readonly abortEarly?: boolean | undefined;
  /** Messages by issue code. One that was given to the rule itself wins. See {@link Messages}. */
  readonly messages?: Messages | undefined;
  /**
   * What fields are called in messages, in place of their {@link FieldOptions.label}. A field is looked up by its path
   * without indexes, such as `items.price`, then by its declared label, and then by its name.
   */
  readonly labels?: Readonly<Record<string, string | undefined>> | undefined;
  /**
   * Gives an issue's message, or `undefined` to leave it. It is asked before `messages`, and never about a message of
   * your own unless that is a {@link messageKey}. It may be asked about an issue that is not reported in the end, as in
   * a union. An adapter passes the request as a second argument.
   */
  readonly translate?: ((issue: IssueToTranslate) => string | undefined) | undefined;
  /** Refuses text with NUL or half of a surrogate pair, as in {@link ModelConfig.wellFormedText}. */
  readonly wellFormedText?: boolean | undefined;
  /** Any data of the call, such as the current user. Custom rules get it as `scope.meta`. */
  readonly meta?: Readonly<Record<string, unknown>> | undefined;
  /**
   * Anything with `get(token)`, such as a Map, from which rules get services through `scope.get`. Nest's
   * `ValidatedModule` sets its injector.
   */
  readonly container?: Container | undefined;
  /**
   * Aborting it rejects an async call with the signal's reason, and starts no more rules. Rules get it as
   * `scope.signal`.
   */
  readonly signal?: AbortSignal | undefined;
  /** How many async rules run at once; 16 by default. */
  readonly concurrency?: number | undefined;
  /** The status of the exception; 400 by default. */
  readonly statusCode?: number | undefined;
  /** Changes some of the limits, for this call. */
  readonly limits?: Partial<Limits> | undefined;
}

/** The options that only the library's own callers give. */
export interface InnerOptions extends CallOptions {
  /** The input is a form: text is coerced unless something says not to, and may hold JSON for a class or a record. */
  readonly form?: boolean | undefined;
  /** Whether the caller answers these issues by reading the input again, so that `onFailure` must not hear of them. */
  readonly isRetried?: ((issues: readonly Issue[]) => boolean) | undefined;
}

/** What a call does, as flags. With none, it checks an existing value, synchronously. */
export type Action = number;

export const VALIDATE = 0;
export const PARSE = 1;
/** Leaves async rules out. Without it, they are a TypeError in a mode that does not wait. */
export const SKIP_ASYNC = 2;
/** Checks an instance that a parse keeps: as `validate` does, and by what its history shows that it still owes. */
export const KEEP = 4;
