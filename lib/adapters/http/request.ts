import type { PartName } from './options';
import type { Arrival } from './parse-part';

/** What the requests of Express, Fastify and Node share. */
export interface WithHeaders {
  readonly headers: { readonly [name: string]: string | string[] | undefined };
}

const FORM_TYPE = /^\s*(?:application\/x-www-form-urlencoded|multipart\/form-data)\s*(?:;|$)/i;

export const isForm = ({ headers }: WithHeaders): boolean => FORM_TYPE.test(String(headers['content-type']));

/** A body that no parser has read is `undefined` too, and must not pass for an empty one. */
export const sendsNoBody = ({ headers }: WithHeaders): boolean =>
  headers['transfer-encoding'] === undefined && !Number(headers['content-length']);

/** How a part arrived, for the adapters that are shown the request. */
export const arrivalOf = (part: PartName, request: WithHeaders): Arrival =>
  part === 'body' ? { part, isForm: isForm(request), hasNoBody: sendsNoBody(request) } : { part };
