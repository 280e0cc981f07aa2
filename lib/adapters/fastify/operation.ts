import { STATUS_CODES } from 'node:http';
import type { Target } from '../../calls/parse';
import type { Dictionary } from '../../support/objects';
import { needsValue } from '../http/keys';
import type { PartName } from '../http/options';
import type { Parts } from '../http/parse-request';
import { declaresFiles, MULTIPART_TYPE } from '../http/uploads/declared';
import type { Components } from '../openapi/components';
import { JSON_TYPE, REFUSAL_DESCRIPTION, withRefusals, type Content, type RefusalFormat } from '../openapi/refusals';
import { parametersOf, schemaOfPart } from '../openapi/requests';
import { sideOf } from '../openapi/sides';
import { isSuccess } from '../responses/declared';
import type { ScopeOptions } from './options';
import type { TakenResponses } from './responses';

/** What the plugin has taken out of a route's schema. */
export interface TakenRoute extends TakenResponses {
  readonly targets: Parts<Target>;
  /** What is left of the schema. */
  readonly schema: Dictionary;
  readonly options: ScopeOptions;
  readonly attachValidation: boolean | undefined;
}

/** The part of OpenAPI's that is written here. */
export interface Operation extends Dictionary {
  parameters?: Dictionary[];
  requestBody?: { required: boolean; content: Content };
  responses: Dictionary<{ description: string; content?: Content }>;
}

export const documentedStatus = (key: string): string => key.toLowerCase().replace('xx', 'XX');

const contentOf = (types: unknown, schema: Dictionary): Content =>
  Object.fromEntries(
    (Array.isArray(types) && types.length > 0 ? types : [JSON_TYPE]).map((type) => [type, { schema }]),
  );

function addRequest(operation: Operation, { targets, schema, options }: TakenRoute, components: Components): void {
  for (const [part, target] of Object.entries(targets) as [PartName, Target][]) {
    const described = { part, target, options, components };
    if (part === 'body') {
      operation.requestBody = {
        required: needsValue(target),
        content: contentOf(schema.consumes ?? (declaresFiles(target) && [MULTIPART_TYPE]), schemaOfPart(described)),
      };
      continue;
    }
    // The tool has given each parameter of the path as text.
    const own = parametersOf(described);
    const isOwn = (other: Dictionary): boolean => own.some((each) => each.in === other.in && each.name === other.name);
    operation.parameters = [...(operation.parameters ?? []).filter((other) => !isOwn(other)), ...own];
  }
}

function addResponses({ responses }: Operation, route: TakenRoute, components: Components): void {
  // The tool shows a 200 for a route with no JSON schema of a response.
  const isInvented = !route.schema.response && !route.responses.has('200');
  if (isInvented && [...route.responses.keys()].some((key) => isSuccess(key) || key === 'default'))
    delete responses[200];
  for (const [key, declared] of route.responses) {
    const status = documentedStatus(key);
    const content = contentOf(route.schema.produces, components.schemaOf(declared.target, sideOf(declared)));
    responses[status] = { ...responses[status], description: STATUS_CODES[key] ?? 'Default Response', content };
  }
}

function addRefusals({ responses }: Operation, route: TakenRoute, components: Components): void {
  const { errorHandler, problemDetails, statusCode = 400 } = route.options;
  const format: RefusalFormat = !errorHandler ? 'unknown' : problemDetails ? 'problem' : 'fastify';
  const hasJsonSchema = ['body', 'querystring', 'query', 'params', 'headers'].some((key) => route.schema[key]);
  const ofRequest = [
    ...(Object.keys(route.targets).length > 0 ? [String(statusCode)] : []),
    ...(format === 'problem' && hasJsonSchema ? ['400'] : []),
  ];
  for (const key of new Set([...(route.attachValidation ? [] : ofRequest), ...route.refused])) {
    const status = documentedStatus(key);
    const written = route.refused.includes(key) ? undefined : responses[status];
    const { description = REFUSAL_DESCRIPTION, content = {} } = written ?? {};
    // A body of the same content type is cut to the route's JSON schema, and the application's own to its class too.
    const isCut = JSON_TYPE in content && format !== 'problem' && (format === 'unknown' || !route.responses.has(key));
    if (!isCut) responses[status] = { ...written, description, content: withRefusals(content, [format], components) };
  }
}

/** Adds to an operation of @fastify/swagger what that could not see. */
export function completeOperation(operation: Operation, route: TakenRoute, components: Components): void {
  addRequest(operation, route, components);
  addResponses(operation, route, components);
  addRefusals(operation, route, components);
}
