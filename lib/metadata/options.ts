import { demand, demandKnownKeys } from '../errors/mistake';
import type { UnknownContext } from '../rules/core/rule';
import { isPlainObject, toArray, type Dictionary } from '../support/objects';

/** What to do with an input key that no field declares. */
export type Extra = 'forbid' | 'ignore' | 'allow';

/* eslint-disable @typescript-eslint/no-explicit-any -- a decorator's arguments cannot be inferred from its field */

/** The last argument of `@Validated`. */
export interface FieldOptions {
  /** Used when the key is missing, and checked like input. A function is called for each instance. */
  readonly default?: unknown;
  /** The input key. Of several, the first is preferred. */
  readonly alias?: string | readonly string[];
  /** Replaces the raw value ahead of all checks, so expect anything. Also called for a missing key. */
  readonly before?: (value: any, input: UnknownContext) => unknown;
  /** Replaces a present value with one of the same type, once all the object's chains have passed. */
  readonly after?: (value: any, instance: any) => unknown;
  /** Gives the value that `dump` writes. */
  readonly serialize?: (value: any, instance: any) => unknown;
  /** Wins over the model's config and the call's option. */
  readonly trim?: boolean;
  /** Wins over the model's config and the call's option. */
  readonly coerce?: boolean;
  /** Splits text into the elements of a list, so that `?ids=1,2&ids=3` gives three. */
  readonly separator?: string;
  /** This decorator's rules run only in a call that names one of these groups. */
  readonly groups?: readonly string[];
  /** Replaces the inherited rules and options instead of adding to them. */
  readonly override?: boolean;
  /** `dump` never writes the field. */
  readonly exclude?: boolean;
  readonly title?: string;
  readonly description?: string;
  readonly examples?: readonly unknown[];
  readonly deprecated?: boolean;
  /** @internal Set by classvalid/classic: only the written rules judge the field, and its `design:type` does not. */
  readonly verbatim?: boolean;
}

/* eslint-enable @typescript-eslint/no-explicit-any */

/** The argument of `@Model`. Subclasses inherit it key by key. */
export interface ModelConfig {
  /** Default `'forbid'`. */
  readonly extra?: Extra;
  /** Trims strings from input, in collections too. Default `true`. */
  readonly trim?: boolean;
  /** Reads text as the field's type. Default `false`. */
  readonly coerce?: boolean;
  /** Gives the input key of each field that has no `alias`. */
  readonly aliasGenerator?: (name: string) => string;
  /** Accepts a field's own name beside its alias. Default `false`. */
  readonly populateByName?: boolean;
  /** Whether a `ValidatedModel` checks assignments. Default `true`. */
  readonly validateAssignment?: boolean;
  /** Freezes each parsed instance. Default `false`. */
  readonly frozen?: boolean;
  readonly title?: string;
  readonly description?: string;
}

export interface ModelValidatorOptions<Field extends string = string> {
  /** `'before'` marks a static method that is given the raw input and returns the input to use. */
  readonly mode?: 'before' | 'after';
  /** Runs once these fields have passed, whatever became of the others. */
  readonly fields?: readonly Field[];
  readonly async?: boolean;
}

type Expectation = readonly [noun: string, test: (value: unknown) => boolean];
type Expectations<Options> = Readonly<Record<keyof Options, Expectation>>;

const isText = (value: unknown): boolean => typeof value === 'string';

export const FLAG: Expectation = ['true or false', (value) => typeof value === 'boolean'];
export const FUNCTION: Expectation = ['a function', (value) => typeof value === 'function'];
export const OBJECT: Expectation = ['an object', isPlainObject];
export const EXTRA: Expectation = [
  "'forbid', 'ignore' or 'allow'",
  (value) => value === 'forbid' || value === 'ignore' || value === 'allow',
];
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
  title: TEXT,
  description: TEXT,
};

export const VALIDATOR_OPTIONS: Expectations<ModelValidatorOptions> = {
  mode: ["'before' or 'after'", (value) => value === 'before' || value === 'after'],
  fields: NAMES,
  async: FLAG,
};

/** Throws a mistake for an unknown option, or one of the wrong type. */
export function demandOptions(options: unknown, expectations: Readonly<Dictionary<Expectation>>): void {
  demand(isPlainObject(options), 'the options must be an object');
  demandKnownKeys(options, Object.keys(expectations));
  for (const [name, [noun, test]] of Object.entries(expectations)) {
    demand(options[name] === undefined || test(options[name]), `the option "${name}" must be ${noun}`);
  }
}

/** The same as `T`. As a field's type, it keeps `design:type` from touching a class that is not yet defined. */
export type Ref<T> = T;
