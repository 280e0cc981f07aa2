import { type PipeTransform } from '@nestjs/common';
import type { ApplicationConfig, ModuleRef, ModulesContainer } from '@nestjs/core';
import { startAudit } from './audit';
import { checkerOf } from './checker';
import { globalAnswers } from './errors/message-filters';
import type { AnyPipeOptions } from './options';
import { returnedBy } from './returns/declarations';
import { hostsByCall } from './returns/interceptor';
import { watchMessages, type MessageHost } from './routes/messages';
import { noteBodiesOf } from './routes/plain-bodies';
import { globalProviders, routesIn } from './routes/discovery';
import type { Route } from './routes/routes';
import { needsVisit, takesModelBody } from './routes/survey';
import { claimVisit, isLeftToAnother } from './routes/visit';
import { watch } from './routes/watch';
import { noteApplication } from './swagger/applications';

/** Such a pipe may run first, and hand on a copy of the body, by which its request could not be known. */
const hasOtherGlobalPipe = (modules: ModulesContainer): boolean => globalProviders(modules, 'APP_PIPE').length > 1;

/**
 * Prepares an application's routes, and gives its global pipe. Nest builds providers before it reads the routes'
 * interceptors, so this is the time to add ours.
 */
export function startUp(
  options: AnyPipeOptions,
  injector: ModuleRef,
  modules: ModulesContainer,
  config: ApplicationConfig,
): PipeTransform {
  noteApplication(modules, options);
  const routes = routesIn(modules);
  const messages = routes.filter(({ transport }) => transport === 'ws' || transport === 'rpc');
  const mayCopyBodies = hasOtherGlobalPipe(modules);
  for (const route of routes) {
    if (needsVisit(route, options) || messages.includes(route) || (mayCopyBodies && takesModelBody(route)))
      watch(route);
    else if (takesModelBody(route)) noteBodiesOf(route);
  }
  const finishAudit = startAudit(routes, modules, options);

  const check = checkerOf({ options: {} }, { injector, options, config });
  const host: MessageHost = {
    injector,
    options,
    config,
    check: (value, argument, visit) => (isLeftToAnother(visit, argument) ? value : check(value, argument, visit)),
  };
  watchMessages(messages, modules, host);
  // Those of APP_FILTER and `useGlobalFilters` are added later, and so are tried earlier.
  if (messages.length > 0) config.addGlobalFilter(globalAnswers);

  // An interceptor slows every route, so it is added only where `@Returns` needs something of the application.
  const isChecked = ({ handler }: Route): boolean => returnedBy(handler).some(({ check }) => check);
  if (options.audience || options.checkResponses || routes.some(isChecked))
    config.addGlobalInterceptor({ intercept: (context, next) => (hostsByCall.set(context, host), next.handle()) });

  const pipe = {
    transform(value, argument) {
      const visit = claimVisit(argument);
      return visit
        ? host.check(value, argument, Object.assign(visit, { host, hasGlobals: true }))
        : check(value, argument, undefined);
    },
    onApplicationBootstrap: finishAudit,
  } satisfies PipeTransform & { onApplicationBootstrap(): void };
  return pipe;
}
