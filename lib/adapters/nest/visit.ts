import { AsyncLocalStorage } from 'node:async_hooks';
import { UseInterceptors, type NestInterceptor } from '@nestjs/common';
import type { Class } from '../../support/objects';
import { shared } from '../../support/shared';
import type { Argument } from './argument';
import type { Host } from './checker';
import type { Parameter, Route } from './routes';

// Nest tells a pipe neither the request nor the route. An interceptor can, but it and its AsyncLocalStorage cost time,
// so only the routes that need one get it.

/** One request to a watched route. */
export interface Visit {
  readonly request: object;
  readonly parameters: readonly Parameter[];
  /** The parameters that the module's pipe has yet to see. */
  readonly unseen: Parameter[];
  /** Left by the module's pipe, which runs first, for the pipes that Nest did not build. */
  host?: Host;
}

const visits = shared('nest.visits', new AsyncLocalStorage<Visit>());

/** By handler, then by controller: controllers may inherit one handler. */
const watched = shared('nest.watched', new WeakMap<object, WeakMap<Class, Route>>());

/** The interceptor holds nothing of one application, since several may share a controller. */
export function watch(route: Route): void {
  const known = watched.get(route.handler);
  const routes = (known ?? new WeakMap<Class, Route>()).set(route.controller, route);
  if (known) return;
  watched.set(route.handler, routes);
  const interceptor: NestInterceptor = {
    intercept(context, next) {
      const parameters = routes.get(context.getClass())?.parameters;
      if (!parameters || context.getType() !== 'http') return next.handle();
      const request = context.switchToHttp().getRequest<object>();
      return visits.run({ request, parameters, unseen: [...parameters] }, () => next.handle());
    },
  };
  UseInterceptors(interceptor)(route.controller.prototype, route.name, { value: route.handler });
}

const isSame = (first: Argument, second: Argument): boolean =>
  first.type === second.type && first.data === second.data && first.metatype === second.metatype;

// Work that a handler starts, such as an injected request, inherits the store. It must not be taken for the visit.

/** The visit, for a pipe that is written on the route. */
export function visitOf(argument: Argument, pipe: object): Visit | undefined {
  const visit = visits.getStore();
  const hasPipe = ({ pipes }: Parameter): boolean => pipes.includes(pipe) || pipes.includes(pipe.constructor);
  return visit?.parameters.some((parameter) => isSame(parameter, argument) && hasPipe(parameter)) ? visit : undefined;
}

/** The visit, for the module's pipe, which sees each parameter once. */
export function claimVisit(argument: Argument, host: Host): Visit | undefined {
  const visit = visits.getStore();
  const position = visit?.unseen.findIndex((parameter) => isSame(parameter, argument)) ?? -1;
  if (!visit || position < 0) return undefined;
  visit.unseen.splice(position, 1);
  visit.host = host;
  return visit;
}

/** Whether a `ValidatedPipe` that is nearer to the parameter will check it. */
export function isLeftToAnother({ parameters }: Visit, argument: Argument, pipe: object): boolean {
  const same = parameters.filter((parameter) => isSame(parameter, argument));
  return same.length > 0 && same.every(({ nearest }) => nearest && nearest !== pipe && nearest !== pipe.constructor);
}
