import type { RouteOptions } from 'fastify';
import { entryOf, isPlainObject, type Dictionary } from '../../support/objects';
import { shared } from '../../support/shared';
import type { Log } from '../http/log';
import { Components, schemaOfFields } from '../openapi/components';
import { loadedFrom } from '../openapi/loaded';
import { annotationsOf } from '../openapi/sides';
import { isOpenApi31 } from '../openapi/upgrade';
import { hoistDefinitions } from './definitions';
import { completeOperation, type Operation, type TakenRoute } from './operation';

// The hooks of @fastify/swagger each take one function, which is the application's to give, and a JSON schema cannot
// tell it a parameter's style or a component's name. So its `swagger()` is wrapped, and the document completed there.

/** The tool copies a schema's extensions to its operation, whatever a `transform` has made of the route's URL. */
const MARK = 'x-classvalid';

interface Document extends Dictionary {
  paths?: Dictionary<Dictionary>;
  components?: { schemas?: Dictionary };
}

interface Decorated {
  swagger(options?: { yaml?: boolean }): unknown;
}

function markedIn({ paths = {} }: Document, routes: readonly TakenRoute[]): [Operation, TakenRoute][] {
  const operations = Object.values(paths).flatMap((path) => Object.values(path));
  return operations.flatMap((operation) => {
    if (!isPlainObject(operation) || !(MARK in operation)) return [];
    const route = routes[operation[MARK] as number]!;
    delete operation[MARK];
    return [[operation as Operation, route] as const];
  }) as [Operation, TakenRoute][];
}

/** It works in place, and the tool keeps its document, so a second call finds nothing to do. */
function complete(document: Document, routes: readonly TakenRoute[], log: Log): void {
  const marked = markedIn(document, routes);
  if (marked.length === 0) return;
  if (!document.openapi)
    return log.warn('Swagger 2 cannot show the classes of the routes; give @fastify/swagger { openapi: {} }');
  const schemas = ((document.components ??= {}).schemas ??= {});
  const components = new Components({ dialect: isOpenApi31(document) ? 'openapi-3.1' : 'openapi-3.0' });
  for (const name of Object.keys(schemas)) components.nameFor(name, "the application's own");
  const reached = components.reachedBy(() => marked.forEach((pair) => completeOperation(...pair, components)));
  for (const component of reached) {
    schemas[component.name] =
      'schema' in component
        ? component.schema
        : { ...annotationsOf(component.model), ...schemaOfFields(components.fieldsOf(component)) };
  }
  for (const [operation, { schema }] of marked) hoistDefinitions(operation, schema, components, schemas);
}

/** The tool has loaded `yaml`. In a bundle it cannot be found, but JSON is YAML too. */
function asYaml(document: Document): string {
  const [yaml] = loadedFrom<{ stringify(value: unknown, options: object): string }>(/\/yaml\/dist\/index\.js$/);
  return yaml?.stringify(document, { aliasDuplicateObjects: false }) ?? JSON.stringify(document, undefined, 2);
}

function wrap(owner: Decorated, log: Log): TakenRoute[] {
  const routes: TakenRoute[] = [];
  const make = owner.swagger;
  owner.swagger = function (options) {
    const document = make.call(this) as Document;
    complete(document, routes, log);
    return options?.yaml ? asYaml(document) : document;
  };
  return routes;
}

const routesOf = shared('fastify.documented-routes', new WeakMap<object, TakenRoute[]>());

export const isDocumented = ({ schema = {} }: RouteOptions): boolean => MARK in schema;

/** Shows a route in the document, if @fastify/swagger is registered in its scope or above. */
export function documentRoute(scope: object, route: RouteOptions, taken: TakenRoute, log: Log): void {
  let owner: object | null = scope;
  while (owner && !Object.hasOwn(owner, 'swagger')) owner = Object.getPrototypeOf(owner);
  if (typeof (owner as Decorated | null)?.swagger !== 'function') return;
  const routes = entryOf(routesOf, owner!, () => wrap(owner as Decorated, log));
  route.schema = { ...route.schema, ...{ [MARK]: routes.push(taken) - 1 } };
}
