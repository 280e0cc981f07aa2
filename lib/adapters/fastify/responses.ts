import type { FastifyRequest, preSerializationHookHandler, RouteOptions } from 'fastify';
import { demand, located } from '../../errors/mistake';
import { isObject, toArray, type Dictionary } from '../../support/objects';
import type { Log } from '../http/log';
import { declareResponse, isRefusal, isSuccess, type DeclaredResponse } from '../responses/declared';
import { warnOfGroups } from '../responses/findings';
import { failed, undeclaredStatus, writeResponse, type Exchange } from '../responses/write';
import { refusals } from './errors';
import { logOf, type ScopeOptions } from './options';
import { isTarget } from './route';

/** The JSON schema that writes any value as it is. Fastify 4 would take `{}` for an object with no properties. */
const ANY = { allOf: [{}] };

const hasTargetInContent = (entry: unknown): boolean =>
  isObject(entry) && Object.values(entry.content ?? {}).some((media) => isObject(media) && isTarget(media.schema));

/** By the keys of `schema.response`, in lower case. */
export interface TakenResponses {
  readonly responses: Map<string, DeclaredResponse>;
  /** Those that have `ValidationException`. */
  readonly refused: string[];
}

function declaredIn(entries: [string, unknown][], url: string, { byAlias }: ScopeOptions): TakenResponses {
  const taken: TakenResponses = { responses: new Map(), refused: [] };
  located(`${url}: schema.response`, () => {
    for (const [key, entry] of entries) {
      demand(!hasTargetInContent(entry), '"content" takes JSON schemas; write { 200: Class }');
      if (!isTarget(entry)) continue;
      demand(/^(?:[1-5](?:\d\d|xx)|default)$/i.test(key), 'its keys are statuses, as in { 200: Class }');
      if (isRefusal(entry, key)) taken.refused.push(key.toLowerCase());
      else taken.responses.set(key.toLowerCase(), declareResponse(entry, { byAlias, transformer: true }));
    }
  });
  return taken;
}

/** @param keys Those of the JSON schemas too, since the nearest key decides. */
function writingHook(
  name: string,
  declared: TakenResponses['responses'],
  keys: ReadonlySet<string>,
  options: ScopeOptions,
): preSerializationHookHandler {
  const declaresSuccess = [...declared.keys()].some(isSuccess);
  function written(payload: unknown, request: FastifyRequest, status: number): unknown {
    const key = [String(status), `${String(status)[0]}xx`, 'default'].find((each) => keys.has(each));
    const exchange: Exchange<FastifyRequest> = { route: name, request, settings: options, log: logOf(request.log) };
    if (!key && isSuccess(status) && declaresSuccess) throw failed(undeclaredStatus(status), exchange);
    return key && declared.has(key) ? writeResponse(declared.get(key)!, payload, exchange) : payload;
  }
  return (request, reply, payload, done) => {
    let body: unknown;
    try {
      body = refusals.has(reply) ? payload : written(payload, request, reply.statusCode);
    } catch (error) {
      refusals.add(reply.code(500));
      return done(error as never);
    }
    done(null, body);
  };
}

/** Moves the classes and rules of `schema.response` to a hook. */
export function takeOverResponses(route: RouteOptions, options: ScopeOptions, log: Log): TakenResponses {
  const { response = {} } = route.schema ?? {};
  // A class in place of the whole table has no status.
  const entries = Object.entries(isTarget(response) ? { '': response } : (response ?? {}));
  const taken = declaredIn(entries, route.url, options);
  if (!entries.some(([, entry]) => isTarget(entry))) return taken;
  for (const declared of taken.responses.values()) warnOfGroups(declared, log);

  // With no entry, Fastify would fall back to a JSON schema for `2xx` or `default`.
  const hasFallback = entries.some(([key, entry]) => !isTarget(entry) && !/^\d+$/.test(key));
  const left = entries.flatMap(([key, entry]) => (!isTarget(entry) ? [[key, entry]] : hasFallback ? [[key, ANY]] : []));
  const schema: Dictionary = { ...route.schema, response: Object.fromEntries(left) };
  if (left.length === 0) delete schema.response;
  route.schema = schema;
  const keys = new Set(entries.map(([key]) => key.toLowerCase()));
  const hook = writingHook(`${toArray(route.method).join(',')} ${route.url}`, taken.responses, keys, options);
  route.preSerialization = [...toArray(route.preSerialization ?? []), hook] as preSerializationHookHandler[];
  return taken;
}
