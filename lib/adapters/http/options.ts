import type { CallOptions } from '../../engine';
import { demandOptions, FLAG, OBJECT } from '../../errors/expectations';
import { EXTRA } from '../../metadata/options';
import { isObject, type Dictionary } from '../../support/objects';

/** Not imported from the transformer, whose declarations need that optional peer. */
export interface PartOptions extends CallOptions {
  /** The options of `plainToInstance`, for a class that has class-transformer's decorators. */
  readonly transformOptions?: object | undefined;
}

const PER_REQUEST = ['messages', 'meta', 'container', 'groups'] as const;

type PerRequestName = (typeof PER_REQUEST)[number];

/** The options of `parse`. `messages`, `meta`, `container` and `groups` may each be a function of the request. */
export type RequestOptions<Request> = Omit<PartOptions, PerRequestName> & {
  readonly [Name in PerRequestName]?: CallOptions[Name] | ((request: Request) => CallOptions[Name]);
};

export type PartName = 'body' | 'query' | 'params' | 'headers';

/** The options of one call. Without a request, those that depend on one are left out. */
export type OptionsFor<Request> = (request: Request | undefined) => PartOptions;

type Expectations = Parameters<typeof demandOptions>[1];
type Expectation = Expectations[string];

const NUMBER: Expectation = ['a number', (value) => typeof value === 'number'];

const orFunction = ([noun, test]: Expectation): Expectation => [
  `${noun}, or a function of the request`,
  (value) => typeof value === 'function' || test(value),
];

/** A server should learn of a misspelt option when it starts. `own` are the adapter's further options. */
export function demandRequestOptions(options: unknown, own: Expectations = {}): void {
  demandOptions(options, {
    ...own,
    extra: EXTRA,
    trim: FLAG,
    coerce: FLAG,
    emptyAsAbsent: FLAG,
    partial: FLAG,
    fromAttributes: FLAG,
    omitUnset: FLAG,
    abortEarly: FLAG,
    groups: orFunction(['a list of names', Array.isArray]),
    messages: orFunction(OBJECT),
    meta: orFunction(['an object', isObject]),
    container: orFunction(['an object with get()', isObject]),
    signal: ['an AbortSignal', isObject],
    concurrency: NUMBER,
    statusCode: ['an HTTP error status', (value) => Number.isInteger(value) && /^[45]\d\d$/.test(String(value))],
    limits: OBJECT,
    transformOptions: OBJECT,
  } satisfies Record<keyof PartOptions, Expectation>);
}

export const namesPerRequest = (options: RequestOptions<never>): PerRequestName[] =>
  PER_REQUEST.filter((name) => typeof options[name] === 'function');

/** Unless an option depends on the request, every call gets the same object. */
export function optionsFor<Request>(part: PartName, options: RequestOptions<Request>): OptionsFor<Request> {
  const fixed: Dictionary = { ...options };
  if (part !== 'body') fixed.coerce ??= true;
  // The route chooses the parameters, and proxies add headers: neither is the client's fault.
  if (part === 'params' || part === 'headers') fixed.extra = 'ignore';
  const varying = namesPerRequest(options);
  for (const name of varying) fixed[name] = undefined;
  if (varying.length === 0) return () => fixed;
  return (request) => {
    if (request === undefined) return fixed;
    const own = { ...fixed };
    for (const name of varying) own[name] = (options[name] as (request: Request) => unknown)(request);
    return own;
  };
}
