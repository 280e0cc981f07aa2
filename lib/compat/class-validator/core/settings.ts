import type { Scope } from '../../../rules/core/rule';
import { isThenable } from '../../../support/objects';

/**
 * The options of class-validator's `validate`.
 *
 * @category Checking instances
 */
export interface ValidatorOptions {
  whitelist?: boolean | undefined;
  forbidNonWhitelisted?: boolean | undefined;
  forbidUnknownValues?: boolean | undefined;
  skipMissingProperties?: boolean | undefined;
  skipNullProperties?: boolean | undefined;
  skipUndefinedProperties?: boolean | undefined;
  groups?: string[] | undefined;
  strictGroups?: boolean | undefined;
  always?: boolean | undefined;
  stopAtFirstError?: boolean | undefined;
  dismissDefaultMessages?: boolean | undefined;
  validationError?: { target?: boolean | undefined; value?: boolean | undefined } | undefined;
  /** It has no effect. */
  enableDebugMessages?: boolean | undefined;
}

export interface Settings extends Readonly<ValidatorOptions> {
  /** class-validator's `validateSync` passes over async constraints. */
  readonly skipsAsync?: boolean | undefined;
}

const KEY = 'classvalid.classic';

const DEFAULTS: Settings = {};

/** The `meta` option that carries the settings to the rules of a call. */
export const metaOf = (settings: Settings): Scope['meta'] => ({ [KEY]: settings });

/** What a rule needs to know of the call that it runs in. */
export interface Call {
  readonly scope: Pick<Scope, 'meta' | 'get'>;
  /** Whether the caller awaits the result. */
  readonly waits: boolean;
}

export const settingsOf = ({ scope }: Call): Settings => (scope.meta[KEY] as Settings | undefined) ?? DEFAULTS;

/** Whether one of the `skip…Properties` options spares this value every rule but `@IsDefined`. */
export const isSkipped = (value: unknown, settings: Settings): boolean =>
  (value === undefined && (settings.skipUndefinedProperties === true || settings.skipMissingProperties === true)) ||
  (value === null && (settings.skipNullProperties === true || settings.skipMissingProperties === true));

export type MaybeLater<T> = T | PromiseLike<T>;

/** Goes on at once unless one of the results is a promise, so that one function serves sync and async calls. */
export const afterAll = <T, Next>(
  results: readonly MaybeLater<T>[],
  next: (results: readonly T[]) => MaybeLater<Next>,
): MaybeLater<Next> => (results.some(isThenable) ? Promise.all(results).then(next) : next(results as T[]));
