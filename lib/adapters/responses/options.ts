import type { DumpOptions } from '../../dump/dump';
import { FLAG, type Expectation } from '../../errors/expectations';
import type { RequestOptions } from '../http/options';

/** The options of an adapter for the responses that a class describes. */
export interface ResponseOptions<Request> {
  /**
   * The names that the caller goes by, for fields with `visibleTo`. Without it no such field is written. A function is
   * called when the handler has answered, and must not be async.
   */
  readonly audience?: readonly string[] | ((request: Request) => readonly string[] | undefined) | undefined;
  /**
   * Checks each response against its class's rules, as `dump` does under `check`. The client of one that fails gets a
   * 500 that says nothing more, and the log gets the paths and no values.
   */
  readonly checkResponses?: boolean | undefined;
}

export const RESPONSE_OPTIONS = {
  audience: [
    'a list of names, or a function of the request',
    (value) => typeof value === 'function' || (Array.isArray(value) && value.every((name) => typeof name === 'string')),
  ],
  checkResponses: FLAG,
} satisfies Record<keyof ResponseOptions<never>, Expectation>;

/** A custom rule gets the same `meta` and `container` for a response as for a request. */
export type Settings<Request> = ResponseOptions<Request> & Pick<RequestOptions<Request>, 'meta' | 'container'>;

/** Without a request, as for a message, the options that depend on one are left out. */
export function dumpOptionsFor<Request>(
  { audience, checkResponses, meta, container }: Settings<Request>,
  request: Request | undefined,
  check = checkResponses,
): Pick<DumpOptions, 'audience' | 'check'> {
  const settled = <T>(option: T | ((request: Request) => T)): T | undefined =>
    typeof option !== 'function' ? option : request && (option as (request: Request) => T)(request);
  return { audience: settled(audience), check: check && { meta: settled(meta), container: settled(container) } };
}
