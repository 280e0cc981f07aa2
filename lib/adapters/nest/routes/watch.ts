import type { NestInterceptor } from '@nestjs/common';
import { isObject, type Class, type Dictionary } from '../../../support/objects';
import { shared } from '../../../support/shared';
import type { WithHeaders } from '../../http/request';
import { isQueryList } from './argument';
import { ADDED, writtenArgumentsOf, type Route, type Transport } from './routes';
import { during, finishParameter, newVisit, type Visit } from './visit';

// What is added to a handler holds nothing of one application, since several may share its class.

/** By handler, then by class: classes may inherit one handler. */
const watched = shared('nest.watched-routes', new WeakMap<object, WeakMap<Class, Partial<Record<Transport, Route>>>>());

export const watchedRoute = (handler: object, controller: Class, transport: string): Route | undefined =>
  watched.get(handler)?.get(controller)?.[transport as Transport];

/** Nest puts the request in `req`. For a subscription that is a connection, which holds the request that opened it. */
export function requestInContext(context: unknown): WithHeaders | undefined {
  const at = (holder: unknown, key: string): unknown => (isObject(holder) ? holder[key] : undefined);
  const holders = [context, at(context, 'req')].flatMap((holder) => [holder, at(holder, 'extra')]);
  const candidates = [at(context, 'req'), ...holders.map((holder) => at(holder, 'request'))];
  return candidates.find((each) => isObject(at(each, 'headers'))) as WithHeaders | undefined;
}

const graphqlVisit = (route: Route, context: unknown): Visit =>
  newVisit(route, requestInContext(context), isObject(context) ? context : undefined);

const visitor: NestInterceptor = {
  intercept(context, next) {
    const route = watchedRoute(context.getHandler(), context.getClass(), context.getType());
    if (route?.transport === 'http') return during(newVisit(route, context.getArgByIndex(0)), () => next.handle());
    if (route?.transport !== 'graphql') return next.handle();
    return during(graphqlVisit(route, context.getArgByIndex(2)), () => next.handle());
  },
};

/** Adds to a list in Nest's metadata, unless an earlier application has. */
export function addOnce(key: string, owner: object, item: object, place: 'first' | 'last'): void {
  const items: object[] = Reflect.getMetadata(key, owner) ?? [];
  if (!items.includes(item))
    Reflect.defineMetadata(key, place === 'first' ? [item, ...items] : [...items, item], owner);
}

/** Nest runs no interceptors on a `@ResolveField` by default, but always its middleware. */
function watchField(route: Route): void {
  const middleware = ({ context }: Dictionary, next: () => unknown): unknown =>
    during(graphqlVisit(route, context), next);
  addOnce('graphql:field_resolver_middleware', route.handler, middleware, 'last');
}

function addLastPipes(route: Route): void {
  const written = Object.values(writtenArgumentsOf(route) ?? {});
  for (const { index } of route.parameters.filter((parameter) => parameter.hasOwnPipe || isQueryList(parameter))) {
    const last = { [ADDED]: true, transform: (value: unknown) => finishParameter(index, value) };
    for (const argument of written.filter((each) => each.index === index)) {
      if (!argument.pipes?.some((pipe) => pipe && ADDED in pipe)) argument.pipes = [...(argument.pipes ?? []), last];
    }
  }
}

/** Makes each call of the handler a visit. For a gateway or a microservice, `watchMessages` must follow. */
export function watch(route: Route): void {
  const { handler, controller, transport } = route;
  const isNew = !watched.has(handler);
  const routes = watched.get(handler) ?? new WeakMap<Class, Partial<Record<Transport, Route>>>();
  watched.set(handler, routes.set(controller, { ...routes.get(controller), [transport]: route }));
  addLastPipes(route);
  if (transport === 'ws' || transport === 'rpc') return;
  if (!Reflect.getMetadata('graphql:resolve_property', handler))
    addOnce('__interceptors__', handler, shared('nest.visitor', visitor), 'last');
  else if (isNew) watchField(route);
}
