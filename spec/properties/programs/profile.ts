import type { Dice } from './dice';
import type { Leaf } from './leaves';
import type { Route } from './program';

/** What a property wants its programs to hold. */
export interface Profile {
  leaves: Leaf[];
  routes: Route[];
  /** How likely each meeting of features is, such as an accessor, a group, or a second structure rule on a field. */
  meetings: number;
  fieldOptions: Record<string, string[]>;
  callOptions: Record<string, string[]>;
  /** The share of programs that have async rules, and of those that have class-transformer's decorators. */
  async?: number;
  transformer?: number;
  /** How likely each key of a class's config is, and how likely a list is to have a `separator`. */
  configs?: number;
  separators?: number;
  withoutGroups?: boolean;
  /** An instance of a class in the input is kept as it is, groups and all, so some oracles cannot judge one. */
  withoutOwnInstances?: boolean;
  /** No two unrelated classes share a field's name, so an object fits one alternative of a union at most. */
  distinctNames?: boolean;
}

/** What the parts of one program are drawn from. */
export interface Drawing {
  dice: Dice;
  profile: Profile;
  hasAsync: boolean;
  hasTransformer: boolean;
}

export const PLAIN_FIELD_OPTIONS = { trim: ['true', 'false'], coerce: ['true', 'false'], description: ["'Text'"] };

export const FIELD_OPTIONS = {
  ...PLAIN_FIELD_OPTIONS,
  before: ["h.noted('before', (value) => value)", "h.noted('before', (value) => value ?? undefined)"],
  after: ["h.noted('after', (value) => value)"],
  serialize: ["h.noted('serialize', (value) => value)", "h.noted('serialize', (value) => typeof value)"],
  exclude: ['true'],
};

export const PLAIN_CALL_OPTIONS = { trim: ['true', 'false'], coerce: ['true', 'true', 'false'], abortEarly: ['true'] };

export const CALL_OPTIONS = {
  ...PLAIN_CALL_OPTIONS,
  extra: ["'forbid'", "'ignore'", "'allow'"],
  emptyAsAbsent: ['true'],
  partial: ['true'],
  fromAttributes: ['true'],
  messages: ["{ type: 'Not {expected}', required: (details) => JSON.stringify(details) }"],
  concurrency: ['1'],
  statusCode: ['422'],
  limits: ['{ maxDepth: 2 }', '{ maxDepth: 3 }', '{ maxItems: 2 }', '{ maxIssues: 1 }', '{ maxIssues: 2 }'],
};

export const DUMP_OPTIONS = {
  byAlias: ['true'],
  excludeNull: ['true'],
  excludeDefaults: ['true'],
  mode: ["'json'"],
  exclude: ["['a']", "['a.a', 'b.*.peer', 'c.0']"],
  include: ["['a', 'peer']", "['a.b', 'b.0']"],
};
