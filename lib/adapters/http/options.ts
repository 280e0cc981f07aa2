import { CALL_OPTIONS, type CallOptions, type OptionRow, type OptionWith } from '../../engine';
import { demandOptions, type Expectation } from '../../errors/expectations';
import type { IssueToTranslate } from '../../errors/messages';
import type { Dictionary } from '../../support/objects';

/** Not imported from the transformer, whose declarations need that optional peer. */
export interface PartOptions extends CallOptions {
  /** The options of `plainToInstance`, for a class that has class-transformer's decorators. */
  readonly transformOptions?: object | undefined;
}

type PerRequestName = OptionWith<'perRequest'>;

const ROWS = Object.entries<OptionRow>(CALL_OPTIONS);

const PER_REQUEST = ROWS.flatMap(([name, { perRequest }]) => (perRequest ? (name as PerRequestName) : []));

/** The options of `parse`. `messages`, `labels`, `meta`, `container` and `groups` may each be a function of the request. */
export type RequestOptions<Request> = Omit<PartOptions, PerRequestName | 'translate'> & {
  /** As in a call, but it is given the request too. */
  readonly translate?: ((issue: IssueToTranslate, request: Request) => string | undefined) | undefined;
} & {
  readonly [Name in PerRequestName]?: CallOptions[Name] | ((request: Request) => CallOptions[Name]);
};

export type PartName = 'body' | 'query' | 'params' | 'headers';

/** The options of one call. Without a request, those that depend on one are left out. */
export type OptionsFor<Request> = (request: Request | undefined) => PartOptions;

const orFunction = ([noun, test]: Expectation): Expectation => [
  `${noun}, or a function of the request`,
  (value) => typeof value === 'function' || test(value),
];

export const REQUEST_OPTIONS: Readonly<Dictionary<Expectation>> = Object.fromEntries(
  ROWS.flatMap(([name, { expects, perRequest }]) =>
    expects ? [[name, perRequest ? orFunction(expects) : expects]] : [],
  ),
);

/** A server should learn of a misspelt option when it starts. `own` are the adapter's further options. */
export function demandRequestOptions(options: unknown, own: Readonly<Dictionary<Expectation>> = {}): void {
  demandOptions(options, { ...own, ...REQUEST_OPTIONS });
}

const namesPerRequest = (options: RequestOptions<never>): PerRequestName[] =>
  PER_REQUEST.filter((name) => typeof options[name] === 'function');

/** The first option that cannot do without the request. A `translate` that declares no parameter for it can. */
export const optionNeedingRequest = (options: RequestOptions<never>): string | undefined =>
  namesPerRequest(options)[0] ?? (options.translate && options.translate.length > 1 ? 'translate' : undefined);

export const usesRequest = (options: RequestOptions<never>): boolean =>
  !!options.translate || namesPerRequest(options).length > 0;

/** Unless an option depends on the request, every call gets the same object. */
export function optionsFor<Request>(part: PartName, options: RequestOptions<Request>): OptionsFor<Request> {
  const fixed: Dictionary = { ...options };
  if (part !== 'body') fixed.coerce ??= true;
  // The route chooses the parameters, and proxies add headers: neither is the client's fault.
  if (part === 'params' || part === 'headers') fixed.extra = 'ignore';
  const varying = namesPerRequest(options);
  for (const name of varying) fixed[name] = undefined;
  const { translate } = options;
  if (translate && translate.length > 1) fixed.translate = undefined;
  if (!usesRequest(options)) return () => fixed;
  return (request) => {
    if (request === undefined) return fixed;
    const own = { ...fixed };
    for (const name of varying) own[name] = (options[name] as (request: Request) => unknown)(request);
    if (translate) own.translate = (issue: IssueToTranslate) => translate(issue, request);
    return own;
  };
}
