import { Logger, type OnApplicationBootstrap } from '@nestjs/common';
import type { ModulesContainer } from '@nestjs/core';
import { outputSummaryOf, summaryOf } from '../../audit/summary';
import { appliesTo, decoratorsOf } from '../../compat/class-transformer/decorators';
import { availableLibraries } from '../../compat/class-transformer/detect';
import type { Class } from '../../support/objects';
import type { AnyPipeOptions, ValidatedModuleOptions } from './options';
import { returnedClassesOf } from './returns';
import { routesIn } from './routes/discovery';
import { checkingOf } from './routes/targets';

const HEADLINE = "The classes of the routes have holes. For details, call audit(Class) from 'classvalid/strict'.";

const isExcluded = (model: Class, name: string): boolean =>
  availableLibraries().some((library) => {
    const { strategy, properties } = decoratorsOf(library, model);
    const { exclude, expose } = properties.get(name) ?? {};
    return appliesTo('input', exclude) || (strategy === 'excludeAll' && !appliesTo('input', expose));
  });

/** Audits the classes of all routes. It waits for the last hook, since GraphQL's are known only with its schema. */
export const auditing = (
  mode: ValidatedModuleOptions['audit'],
  defaults: AnyPipeOptions,
  modules: ModulesContainer,
): OnApplicationBootstrap => ({
  onApplicationBootstrap() {
    if (mode === 'off') return;
    const routes = routesIn(modules);
    const targets = routes.flatMap((route) =>
      route.parameters.map((parameter) => checkingOf(route, parameter, defaults).target),
    );
    const lines = [
      ...summaryOf(targets.filter(Boolean), isExcluded),
      ...outputSummaryOf(returnedClassesOf(routes.map(({ handler }) => handler))),
    ];
    if (lines.length === 0) return;
    const report = [HEADLINE, ...lines].join('\n  ');
    if (mode === 'throw') throw new TypeError(report);
    new Logger('ValidatedModule').warn(report);
  },
});
