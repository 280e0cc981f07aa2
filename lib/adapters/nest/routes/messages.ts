import { Inject, type CallHandler, type ExecutionContext, type NestInterceptor } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { tap, type Observable } from 'rxjs';
import type { Class } from '../../../support/objects';
import { shared } from '../../../support/shared';
import { answerLater, localAnswers } from '../errors/message-filters';
import { failureBehind } from '../errors/refusal';
import { logger } from '../logger';
import { hostsByCall } from '../returns/interceptor';
import type { Argument } from './argument';
import { ADDED, type Route } from './routes';
import { claimVisit, during, newVisit, type Host, type Visit } from './visit';
import { addOnce, watchedRoute } from './watch';

// Global pipes and filters reach neither a hybrid application's microservice nor, before Nest 12, a gateway. So the
// module puts its own on each of their handlers, and they step in only where the global ones did not.

/** What the module does for one application. */
export interface MessageHost extends Host {
  readonly check: (value: unknown, argument: Argument, visit: Visit) => unknown;
}

const hosts = shared('nest.hosts', new WeakMap<ModulesContainer, MessageHost>());

const EVENT_HANDLER = 2;

function reportFailure(error: unknown, { route, hasGlobals }: Visit): void {
  const failure = failureBehind(error);
  if (!failure) return;
  // No global filter ever reaches a gateway.
  answerLater(error as object, route.transport === 'rpc' && hasGlobals ? 'global' : 'local');
  // Nobody waits for the answer to an event.
  if (Reflect.getMetadata('microservices:handler_type', route.handler) !== EVENT_HANDLER) return;
  logger.warn(`${route.controller.name}.${route.name} refused an event. ${failure.message}`);
}

/** A handler names it by its class, so that Nest gives each application its own, which finds that application's host. */
class MessageVisitor implements NestInterceptor {
  constructor(private readonly modules: ModulesContainer) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const host = hosts.get(this.modules);
    const route = watchedRoute(context.getHandler(), context.getClass(), context.getType());
    if (!host || !route || route.transport === 'http') return next.handle();
    hostsByCall.set(context, host);
    const visit: Visit = { ...newVisit(route), host };
    return during(visit, () => next.handle()).pipe(tap({ error: (error) => reportFailure(error, visit) }));
  }
}

Inject(ModulesContainer)(MessageVisitor, undefined, 0);

const Visitor = shared('nest.message-visitor', MessageVisitor);

const messagePipe = shared('nest.message-pipe', {
  [ADDED]: true,
  transform(value: unknown, argument: Argument): unknown {
    const visit = claimVisit(argument);
    const host = visit?.host as MessageHost | undefined;
    return host ? host.check(value, argument, visit!) : value;
  },
});

/** Checks the messages of these routes, which are watched already. */
export function watchMessages(routes: readonly Route[], modules: ModulesContainer, host: MessageHost): void {
  hosts.set(modules, host);
  for (const { handler, controller } of routes) {
    addOnce('__interceptors__', handler, Visitor, 'last');
    addOnce('__pipes__', handler, messagePipe, 'first');
    // Nest tries filters from the last to the first, so each of the user's own comes before this one.
    addOnce('__exceptionFilters__', controller, localAnswers, 'first');
  }
  // Nest has read the handlers' enhancers by now. It builds the visitor itself only in a later application.
  const classes = new Set(routes.map(({ controller }) => controller));
  for (const module of modules.values()) {
    const members = [...module.controllers.values(), ...module.providers.values()];
    if (module.injectables.has(Visitor) || !members.some(({ metatype }) => classes.has(metatype as Class))) continue;
    module.addInjectable({ provide: Visitor, useValue: new Visitor(modules) }, 'interceptor');
  }
}
