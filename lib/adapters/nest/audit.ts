import type { ModulesContainer } from '@nestjs/core';
import { openedGroupsIn } from '../../audit/opened-groups';
import { outputSummaryOf, summaryOf } from '../../audit/summary';
import { appliesTo, decoratorsOf } from '../../compat/class-transformer/decorators';
import { availableLibraries } from '../../compat/class-transformer/detect';
import type { Class } from '../../support/objects';
import { logger } from './logger';
import type { AnyPipeOptions } from './options';
import { soundReturnsOf } from './returns/declarations';
import { responseWarningsFor } from './returns/warnings';
import { routesIn } from './routes/discovery';
import type { Route } from './routes/routes';
import { needsVisit } from './routes/survey';
import { checkingOf } from './routes/targets';
import { unwatchedWarning, warningsFor } from './routes/warnings';

const HEADLINE = "The classes of the routes have holes. For details, call audit(Class) from 'classvalid/strict'.";

const isExcluded = (model: Class, name: string): boolean =>
  availableLibraries().some((library) => {
    const { strategy, properties } = decoratorsOf(library, model);
    const { exclude, expose } = properties.get(name) ?? {};
    return appliesTo('input', exclude) || (strategy === 'excludeAll' && !appliesTo('input', expose));
  });

const targetsOf = (routes: readonly Route[], defaults: AnyPipeOptions): unknown[] =>
  routes
    .flatMap((route) => route.parameters.map((parameter) => checkingOf(route, parameter, defaults).target))
    .filter(Boolean);

/** The report on the classes of the routes, if they have holes. */
function holesIn(routes: readonly Route[], defaults: AnyPipeOptions): string[] {
  const lines = [
    ...summaryOf(targetsOf(routes, defaults), isExcluded),
    ...outputSummaryOf(routes.flatMap(({ handler }) => soundReturnsOf(handler).map(({ target }) => target))),
  ];
  return lines.length > 0 ? [[HEADLINE, ...lines].join('\n  ')] : [];
}

const isResolver = ({ transport }: Route): boolean => transport === 'graphql';

/**
 * Reports on the routes that are known at the start, and gives the rest of the work, for the last hook. The types of
 * GraphQL's arguments are known only once its schema is built, and by then every factory has run.
 */
export function startAudit(known: readonly Route[], modules: ModulesContainer, options: AnyPipeOptions): () => void {
  const { audit = 'warn' } = options;
  const fatal: string[] = [];
  // A warning about a class comes up for each route that has it.
  const reported = new Set<string>();
  function report(warnings: readonly string[], stops: boolean): void {
    for (const warning of warnings) {
      if (reported.has(warning)) continue;
      reported.add(warning);
      if (stops) fatal.push(warning);
      else logger.warn(warning);
    }
  }
  const warningsOf = (routes: readonly Route[]): string[] =>
    routes.flatMap((route) => [...warningsFor(route, options), ...responseWarningsFor(route)]);

  report(warningsOf(known.filter((route) => !isResolver(route))), audit === 'strict');
  return () => {
    const routes = routesIn(modules);
    const resolvers = routes.filter(isResolver);
    const watched = new Set(known.map(({ controller }) => controller));
    const unwatched = resolvers.filter((route) => !watched.has(route.controller) && needsVisit(route, options));
    report([...warningsOf(resolvers), ...unwatched.map(unwatchedWarning)], audit === 'strict');
    // The engine has logged these itself.
    if (audit === 'strict') report(openedGroupsIn(targetsOf(routes, options)), true);
    if (audit !== 'off') report(holesIn(routes, options), audit !== 'warn');
    if (fatal.length > 0) throw new TypeError(fatal.join('\n'));
  };
}
