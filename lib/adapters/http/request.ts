import type { Arrival } from './arrival';
import type { PartName } from './options';

/** What the requests of Express, Fastify and Node share. */
export interface WithHeaders {
  readonly headers: { readonly [name: string]: string | string[] | undefined };
}

const URL_ENCODED = /^\s*application\/x-www-form-urlencoded\s*(?:;|$)/i;
const MULTIPART = /^\s*multipart\/form-data\s*(?:;|$)/i;

export const isMultipart = ({ headers }: WithHeaders): boolean => MULTIPART.test(String(headers['content-type']));

export const isForm = (request: WithHeaders): boolean =>
  URL_ENCODED.test(String(request.headers['content-type'])) || isMultipart(request);

/** What the content type says of how a body arrived. */
export const encodingOf = (request: WithHeaders): Pick<Arrival, 'isForm' | 'multipart'> =>
  isForm(request) ? { isForm: true, multipart: isMultipart(request) ? request : undefined } : {};

/** A body that no parser has read is `undefined` too, and must not pass for an empty one. */
export const sendsNoBody = ({ headers }: WithHeaders): boolean =>
  headers['transfer-encoding'] === undefined && !Number(headers['content-length']);

/** How a part arrived, for the adapters that are shown the request. */
export const arrivalOf = (part: PartName, request: WithHeaders): Arrival =>
  part === 'body' ? { part, ...encodingOf(request), hasNoBody: sendsNoBody(request) } : { part };
