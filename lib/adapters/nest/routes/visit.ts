import { AsyncLocalStorage } from 'node:async_hooks';
import type { ApplicationConfig, ModuleRef } from '@nestjs/core';
import { shared } from '../../../support/shared';
import type { WithHeaders } from '../../http/request';
import type { AnyPipeOptions } from '../options';
import { isSameArgument, type Argument } from './argument';
import type { Parameter, Route } from './routes';

// Nest tells a pipe neither the request nor the route. An interceptor can, but it and its AsyncLocalStorage cost time,
// so only the routes that need one get it.

/** What an application lends to its pipes. */
export interface Host {
  readonly injector: ModuleRef;
  /** Those of `ValidatedModule.forRoot`, if it is there. */
  readonly options?: AnyPipeOptions;
  /** The global pipes and filters, likewise. */
  readonly config?: ApplicationConfig;
}

/** One call of a watched handler. */
export interface Visit {
  readonly route: Route;
  /** The HTTP request, which a gateway or a microservice does not have. */
  readonly request: WithHeaders | undefined;
  /** What Nest keeps request-scoped providers by: the request, or GraphQL's context. */
  readonly carrier: object | undefined;
  /** The parameters that the module has yet to see. */
  readonly unseen: Parameter[];
  /** Left by the module's pipe, which runs first, for the pipes that Nest did not build. */
  host?: Host;
  /** Whether the application's global pipes reach the handler. */
  hasGlobals?: boolean;
  /** By a parameter's index: what is left to do with the result of its last pipe. */
  afterPipes?: Map<number, (value: unknown) => unknown>;
}

const visits = shared('nest.route-visits', new AsyncLocalStorage<Visit>());

export const during = <T>(visit: Visit, work: () => T): T => visits.run(visit, work);

export const newVisit = (route: Route, request?: WithHeaders, carrier: object | undefined = request): Visit => ({
  route,
  request,
  carrier,
  unseen: [...route.parameters],
});

// Work that a handler starts, such as an injected request, inherits the store. It must not be taken for the visit.

/** The visit, for a pipe that is written on the route. */
export function visitOf(argument: Argument, pipe: object): Visit | undefined {
  const visit = visits.getStore();
  const hasPipe = ({ pipes }: Parameter): boolean => pipes.includes(pipe) || pipes.includes(pipe.constructor);
  return visit && parametersLike(argument, visit).some(hasPipe) ? visit : undefined;
}

/** The visit, for the module, which sees each parameter once. */
export function claimVisit(argument: Argument): Visit | undefined {
  const visit = visits.getStore();
  const position = visit?.unseen.findIndex((parameter) => isSameArgument(parameter, argument)) ?? -1;
  if (!visit || position < 0) return undefined;
  visit.unseen.splice(position, 1);
  return visit;
}

/** A pipe cannot tell two parameters apart that have the same source and type. */
export const parametersLike = (argument: Argument, { route }: Visit): Parameter[] =>
  route.parameters.filter((parameter) => isSameArgument(parameter, argument));

/** Whether a `ValidatedPipe` that is nearer to the parameter will check it. */
export function isLeftToAnother(visit: Visit, argument: Argument, pipe?: object): boolean {
  const same = parametersLike(argument, visit);
  return same.length > 0 && same.every(({ nearest }) => nearest && nearest !== pipe && nearest !== pipe?.constructor);
}

/** Has `finish` run on what the parameter's last pipe gives. */
export function afterPipes(visit: Visit, argument: Argument, finish: (value: unknown) => unknown): void {
  for (const { index } of parametersLike(argument, visit)) (visit.afterPipes ??= new Map()).set(index, finish);
}

/** The work of the pipe that the module adds at the end of a parameter's own. */
export function finishParameter(index: number, value: unknown): unknown {
  const waiting = visits.getStore()?.afterPipes;
  const finish = waiting?.get(index);
  waiting?.delete(index);
  return finish ? finish(value) : value;
}
