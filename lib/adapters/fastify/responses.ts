import type { FastifyRequest, preSerializationHookHandler, RouteOptions } from 'fastify';
import { located } from '../../errors/mistake';
import { isObject, toArray, type Dictionary } from '../../support/objects';
import type { Log } from '../http/log';
import { declareResponse, isSuccess, type DeclaredResponse } from '../responses/declared';
import { warnOfGroups } from '../responses/findings';
import { failed, undeclaredStatus, writeResponse, type Exchange } from '../responses/write';
import { refusals } from './errors';
import { logOf, type ScopeOptions } from './options';
import { isTarget } from './route';

function refuseTargetsInContent(url: string, entry: unknown): void {
  const media = isObject(entry) && isObject(entry.content) ? Object.values(entry.content) : [];
  if (media.some((each) => isObject(each) && isTarget(each.schema)))
    throw new TypeError(`${url}: "content" takes JSON schemas; write response: { 200: Class }`);
}

/** Moves the classes and rules of `schema.response` to a hook, and gives them by their keys in lower case. */
export function takeOverResponses(route: RouteOptions, options: ScopeOptions, log: Log): Map<string, DeclaredResponse> {
  const { response = {} } = route.schema ?? {};
  // A class in place of the whole table has no status.
  const entries = Object.entries(isTarget(response) ? { '': response } : (response ?? {}));
  const declared = new Map<string, DeclaredResponse>();
  for (const [key, entry] of entries) {
    refuseTargetsInContent(route.url, entry);
    if (!isTarget(entry)) continue;
    if (!/^(?:[1-5](?:\d\d|xx)|default)$/i.test(key))
      throw new TypeError(`${route.url}: the keys of schema.response are statuses, as in { 200: Class }`);
    const writing = { byAlias: options.byAlias, transformer: true };
    declared.set(
      key.toLowerCase(),
      located(`${route.url}: schema.response`, () => declareResponse(entry, writing)),
    );
  }
  if (declared.size === 0) return declared;
  for (const each of declared.values()) warnOfGroups(each, log);

  const keys = new Set(entries.map(([key]) => key.toLowerCase()));
  const declaresSuccess = [...declared.keys()].some(isSuccess);
  const name = `${toArray(route.method).join(',')} ${route.url}`;
  function written(payload: unknown, request: FastifyRequest, status: number): unknown {
    const key = [String(status), `${String(status)[0]}xx`, 'default'].find((each) => keys.has(each));
    const exchange: Exchange<FastifyRequest> = { route: name, request, settings: options, log: logOf(request.log) };
    if (!key && isSuccess(status) && declaresSuccess) throw failed(undeclaredStatus(status), exchange);
    return key && declared.has(key) ? writeResponse(declared.get(key)!, payload, exchange) : payload;
  }
  const hook: preSerializationHookHandler = (request, reply, payload, done) => {
    let body: unknown;
    try {
      body = refusals.has(reply) ? payload : written(payload, request, reply.statusCode);
    } catch (error) {
      refusals.add(reply.code(500));
      return done(error as never);
    }
    done(null, body);
  };

  // Fastify would fall back to a JSON schema for `2xx` or `default`. The empty schema writes any value as it is.
  const hasFallback = [...keys].some((key) => !declared.has(key) && !/^\d+$/.test(key));
  const left = entries.flatMap(([key, entry]) => (!isTarget(entry) ? [[key, entry]] : hasFallback ? [[key, {}]] : []));
  const schema: Dictionary = { ...route.schema, response: Object.fromEntries(left) };
  if (left.length === 0) delete schema.response;
  route.schema = schema;
  route.preSerialization = [...toArray(route.preSerialization ?? []), hook] as preSerializationHookHandler[];
  return declared;
}
