import type { Messages } from '../errors/messages';
import type { Extra } from '../metadata/options';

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
