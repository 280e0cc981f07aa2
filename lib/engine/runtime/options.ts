import type { Issue } from '../../errors/issue';
import type { Messages } from '../../errors/messages';
import type { Extra } from '../../metadata/options';

/** Bounds on the work that one call does. */
export interface Limits {
  /** How deep objects and collections may nest. Default 256. */
  readonly maxDepth: number;
  /** Elements in one collection. Default 1,000,000. */
  readonly maxItems: number;
  /** The size of the input of `parseJson`. Default 64 MiB. */
  readonly maxJsonBytes: number;
  /** Issues reported before the call gives up. Default 100. */
  readonly maxIssues: number;
}

/** A source of services for `scope.get()`. */
export interface Container {
  get(token: never): unknown;
}

/** Options of every call. Those that `@Model` has too win over it, at every depth. */
export interface CallOptions {
  readonly extra?: Extra | undefined;
  readonly trim?: boolean | undefined;
  readonly coerce?: boolean | undefined;
  /** Takes `''` for a missing value in every field, as HTML forms need. */
  readonly emptyAsAbsent?: boolean | undefined;
  readonly groups?: readonly string[] | undefined;
  /** Skips fields that are `undefined`, and applies no defaults. */
  readonly partial?: boolean | undefined;
  /** Reads the declared fields off any object, getters too, and ignores the rest. */
  readonly fromAttributes?: boolean | undefined;
  /** The result has no key for a field that was not sent and has no default. */
  readonly omitUnset?: boolean | undefined;
  /** Ends the call at its first issue. */
  readonly abortEarly?: boolean | undefined;
  /** Messages by code. One given to the rule itself wins. */
  readonly messages?: Messages | undefined;
  /** Handed to custom rules as `scope.meta`. */
  readonly meta?: Readonly<Record<string, unknown>> | undefined;
  readonly container?: Container | undefined;
  readonly signal?: AbortSignal | undefined;
  /** How many async rules run at once. Default 16. */
  readonly concurrency?: number | undefined;
  /** The status of the exception. Default 400. */
  readonly statusCode?: number | undefined;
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
/** Awaits async rules. */
export const AWAIT = 2;
/** Leaves async rules out. With neither this nor `AWAIT`, they are a TypeError. */
export const SKIP_ASYNC = 4;

/** The options that change what is linked. */
export interface ModeOptions {
  readonly action: Action;
  readonly parsing: boolean;
  readonly extra: Extra | undefined;
  readonly trim: boolean | undefined;
  readonly coerce: boolean | undefined;
  readonly emptyAsAbsent: boolean;
  readonly partial: boolean;
  readonly fromAttributes: boolean;
  readonly omitUnset: boolean;
  readonly form: boolean;
  readonly groups: readonly string[];
}
