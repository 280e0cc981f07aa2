import { FLAG, FUNCTION, OBJECT, type Expectation } from '../../errors/expectations';
import { demand } from '../../errors/mistake';
import { EXTRA, EXTRAS } from '../../metadata/options';
import { isObject } from '../../support/objects';
import type { CallOptions, InnerOptions } from './options';

// The one list of call options. A mode, its cache key, the warning of a misspelt name and the adapters all follow it.

export interface OptionRow {
  /** An adapter holds the option against this when the server starts. */
  readonly expects?: Expectation;
  /**
   * Set for an option that changes what is linked, and a mode holds no others. Values that link alike get the same
   * key: 0 for those that mean nothing, and else 1 to 3, or text.
   */
  readonly key?: (value: unknown) => number | string;
  /** An adapter takes a function of the request in its place. */
  readonly perRequest?: true;
}

const SWITCH = { expects: FLAG, key: (flag: unknown) => (flag ? 1 : 0) };

/** `false` overrules a class's config, so it differs from no value. */
const OVERRULING = { expects: FLAG, key: (flag: unknown) => (flag === undefined || flag === null ? 0 : flag ? 1 : 2) };

function extraKey(extra: unknown): number {
  const key = EXTRAS.indexOf(extra) + 1;
  if (!key) demand(extra === undefined, `the option "extra" must be ${EXTRA[0]}`);
  return key;
}

function groupsKey(groups: unknown = []): number | string {
  demand(Array.isArray(groups), 'the option "groups" must be a list of names');
  return groups.length && JSON.stringify(groups);
}

const PATHS: Expectation = ['a list of paths', Array.isArray];

/** A call compares the paths as it runs, so one mode serves them all. */
function onlyKey(only: unknown): number {
  demand(only === undefined || PATHS[1](only), `the option "only" must be ${PATHS[0]}`);
  return only ? 1 : 0;
}

const isErrorStatus = (value: unknown): boolean => Number.isInteger(value) && /^[45]\d\d$/.test(String(value));

export const CALL_OPTIONS = {
  extra: { expects: EXTRA, key: extraKey },
  trim: OVERRULING,
  coerce: OVERRULING,
  wellFormedText: OVERRULING,
  emptyAsAbsent: {
    expects: ["true, false or 'deep'", (value) => value === 'deep' || FLAG[1](value)],
    key: (value) => (value === 'deep' ? 2 : SWITCH.key(value)),
  },
  emptyAsNull: SWITCH,
  allFailures: SWITCH,
  only: { expects: PATHS, key: onlyKey, perRequest: true },
  partial: SWITCH,
  fromAttributes: SWITCH,
  omitUnset: SWITCH,
  abortEarly: { expects: FLAG },
  groups: { expects: ['a list of names', Array.isArray], key: groupsKey, perRequest: true },
  messages: { expects: OBJECT, perRequest: true },
  labels: { expects: OBJECT, perRequest: true },
  translate: { expects: FUNCTION },
  meta: { expects: ['an object', isObject], perRequest: true },
  container: { expects: ['an object with get()', isObject], perRequest: true },
  signal: { expects: ['an AbortSignal', isObject] },
  concurrency: { expects: ['a number', (value) => typeof value === 'number'] },
  statusCode: { expects: ['an HTTP error status', isErrorStatus] },
  limits: { expects: OBJECT },
  transformOptions: { expects: OBJECT },
  // Only the library's own callers give these.
  form: { key: SWITCH.key },
  isRetried: {},
} satisfies Record<keyof InnerOptions, OptionRow> &
  Record<keyof CallOptions | 'transformOptions', { expects: unknown }>;

/** The names of the options whose rows have this column. */
export type OptionWith<Column extends keyof OptionRow> = {
  [Name in keyof typeof CALL_OPTIONS]: Column extends keyof (typeof CALL_OPTIONS)[Name] ? Name : never;
}[keyof typeof CALL_OPTIONS];

/** The options that change what is linked. */
export type LinkOptions = Pick<InnerOptions, OptionWith<'key'>>;
