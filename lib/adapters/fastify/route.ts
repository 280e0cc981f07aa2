import type { preParsingHookHandler, preValidationHookHandler, RouteOptions } from 'fastify';
import type { Target } from '../../calls/parse';
import { ValidationException } from '../../errors/validation-exception';
import { isModel } from '../../metadata/storage';
import { planOf } from '../../plan/plan';
import { DEFINITION } from '../../rules/core/verdict';
import { classOf, isObject, readKey, toArray, type Dictionary } from '../../support/objects';
import type { Log } from '../http/log';
import type { PartName } from '../http/options';
import { requestParser, type Parts } from '../http/parse-request';
import { declaresFiles } from '../http/uploads/declared';
import { recordParts } from '../http/uploads/fastify-multipart';
import { asFastifyError } from './errors';
import { parseOptionsOf, type ScopeOptions } from './options';

const PARTS: Dictionary<PartName> = {
  body: 'body',
  querystring: 'query',
  query: 'query',
  params: 'params',
  headers: 'headers',
};

// A JSON schema is an object or a boolean. Some libraries' schemas are functions, and those name their vendor.
const isForeign = (schema: object): boolean => '~standard' in schema && !isModel(schema) && !(DEFINITION in schema);

export const isTarget = (schema: unknown): schema is Target =>
  Array.isArray(schema) || (typeof schema === 'function' && !isForeign(schema));

/** Fastify lays these over the raw headers. With every field named, no unchecked header shows in place of a missing one. */
function withEveryField(headers: unknown): unknown {
  const model = isObject(headers) && classOf(headers);
  if (!isModel(model)) return headers;
  const fields = planOf(model).fields.map(({ name }) => [name, readKey(headers as Dictionary, name)]);
  return { ...(headers as Dictionary), ...Object.fromEntries(fields) };
}

/**
 * Moves a route's classes and rules from its schema to a hook. A validator compiler would not do: its validators are
 * not shown the request, and an async one cannot replace the value.
 */
export function takeOverRequest(route: RouteOptions, options: ScopeOptions, log: Log): Parts<Target> {
  const schema: Dictionary = { ...route.schema };
  const targets: Parts<Target> = {};
  for (const [key, part] of Object.entries(PARTS)) {
    const target = schema[key];
    if (!isTarget(target)) continue;
    if (targets[part]) throw new TypeError(`${route.url}: give the schema either query or querystring`);
    targets[part] = target;
    delete schema[key];
  }
  if (Object.keys(targets).length === 0) return targets;

  const parse = requestParser(targets, parseOptionsOf(options), log);
  const hook: preValidationHookHandler = (request, _, done) =>
    parse(request, (parsed, failure) => {
      Object.assign(request, parsed, 'headers' in parsed && { headers: withEveryField(parsed.headers) });
      if (!(failure?.error instanceof ValidationException)) return done(failure?.error);
      const error = asFastifyError(failure.error, failure.part);
      if (!route.attachValidation) return done(error);
      request.validationError = error;
      done();
    });
  route.schema = schema;
  if (targets.body && declaresFiles(targets.body))
    route.preParsing = [recordParts, ...toArray(route.preParsing ?? [])] as preParsingHookHandler[];
  route.preValidation = [...toArray(route.preValidation ?? []), hook] as preValidationHookHandler[];
  return targets;
}
