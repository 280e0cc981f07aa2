import { MetadataScanner } from '@nestjs/core';
import type { Target } from '../../../calls/parse';
import type { Class, Dictionary } from '../../../support/objects';
import type { AnyPipeOptions } from '../options';
import type { Argument } from './argument';

/** Marks a `ValidatedPipe` of any copy of the package, and holds what it was given. */
export const SETUP = Symbol.for('classvalid.nest.pipe');

/** Marks a pipe that the module has added to a route. */
export const ADDED = Symbol.for('classvalid.nest.added');

export interface PipeSetup {
  readonly target?: Target | undefined;
  readonly options: AnyPipeOptions;
}

/** As Nest's `ExecutionContext.getType()` names them. */
export type Transport = 'http' | 'ws' | 'rpc' | 'graphql';

export interface Parameter extends Argument {
  readonly index: number;
  /** Those of the controller, the handler and the parameter, in the order they run. Each is a pipe or its class. */
  readonly pipes: readonly object[];
  /** The last `ValidatedPipe` among them. */
  readonly nearest: object | undefined;
  /** Whether the parameter itself has a pipe of another kind, such as `ParseIntPipe`, that runs after ours. */
  readonly hasOwnPipe: boolean;
  /** The name of its decorator, if it reads cookies. Nest shows those to a pipe as a custom decorator's value. */
  readonly cookies: string | undefined;
}

/** A handler on one transport. */
export interface Route {
  /** The controller, gateway or resolver. */
  readonly controller: Class;
  readonly name: string;
  readonly handler: object;
  readonly transport: Transport;
  /** Those that pipes are shown, by index. */
  readonly parameters: readonly Parameter[];
}

export interface RouteArgument {
  readonly index: number;
  readonly data?: unknown;
  readonly schema?: unknown;
  pipes?: readonly object[];
}

// Nest's RouteParamtypes. A payload, a message body and GraphQL's arguments all have the number of a body.
const TYPES: Dictionary<Argument['type']> = { 3: 'body', 4: 'query', 5: 'param', 14: 'custom', 15: 'custom' };
const COOKIES: Dictionary<string> = { 14: '@Cookies', 15: '@SignedCookies' };

/** The keys by which Nest's decorators mark a handler. */
const MARKS: Record<Transport, string> = {
  http: 'path',
  ws: 'websockets:message_mapping',
  rpc: 'microservices:pattern',
  graphql: 'graphql:resolver_name',
};

/** Where Nest puts the message for a handler that has no parameter decorators. */
const UNDECORATED: Partial<Record<Transport, number>> = { ws: 1, rpc: 0 };

// The key of a custom decorator starts with a random id instead of a number.
const typeOf = (key: string): Argument['type'] | undefined =>
  key.includes('__customRouteArgs__') ? 'custom' : TYPES[key.split(':')[0]!];

export const isValidatedPipe = (pipe: object): boolean => SETUP in (typeof pipe === 'function' ? pipe.prototype : pipe);

/** What a pipe was given. Nest has yet to build one that is named by its class. */
export const setupOf = (pipe: object | undefined): PipeSetup =>
  (pipe as { [SETUP]?: PipeSetup } | undefined)?.[SETUP] ?? { options: {} };

type Method = Pick<Route, 'controller' | 'name'>;

export const writtenArgumentsOf = ({ controller, name }: Method): Dictionary<RouteArgument> | undefined =>
  Reflect.getMetadata('__routeArguments__', controller, name);

export const emittedTypesOf = ({ controller, name }: Method): unknown[] | undefined =>
  Reflect.getMetadata('design:paramtypes', controller.prototype, name);

function assumedArgumentsOf(route: Omit<Route, 'parameters'>): Dictionary<RouteArgument> {
  const index = UNDECORATED[route.transport];
  const { length } = emittedTypesOf(route) ?? (route.handler as () => unknown);
  return index !== undefined && index < length ? { [`3:${index}`]: { index } } : {};
}

const usersPipes = (pipes: readonly object[] = []): object[] => pipes.filter((pipe) => pipe && !(ADDED in pipe));

function parametersOf(route: Omit<Route, 'parameters'>): Parameter[] {
  const types = emittedTypesOf(route) ?? [];
  const outer = [route.controller, route.handler].flatMap((owner) =>
    usersPipes(Reflect.getMetadata('__pipes__', owner)),
  );
  return Object.entries(writtenArgumentsOf(route) ?? assumedArgumentsOf(route))
    .flatMap(([key, { index, data, schema, pipes: written }]) => {
      const type = typeOf(key);
      const own = usersPipes(written);
      const pipes = [...outer, ...own];
      const nearest = pipes.findLast(isValidatedPipe);
      const hasOwnPipe = own.length > 0 && !isValidatedPipe(own.at(-1)!);
      const cookies = COOKIES[key.split(':')[0]!];
      return type ? { type, metatype: types[index], data, schema, index, pipes, nearest, hasOwnPipe, cookies } : [];
    })
    .sort((first, second) => first.index - second.index);
}

/** The handlers of a class on these transports, from the metadata that Nest's decorators wrote. */
export const routesOf = (controller: Class, transports: readonly Transport[] = ['http']): Route[] =>
  new MetadataScanner().getAllMethodNames(controller.prototype).flatMap((name) => {
    const handler: object = controller.prototype[name];
    return transports
      .filter((transport) => Reflect.hasMetadata(MARKS[transport], handler))
      .map((transport) => ({ controller, name, handler, transport }))
      .map((route) => ({ ...route, parameters: parametersOf(route) }));
  });
