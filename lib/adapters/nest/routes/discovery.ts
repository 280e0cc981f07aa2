import type { ModulesContainer } from '@nestjs/core';
import { isObject, type Class } from '../../../support/objects';
import { routesOf, type Route } from './routes';

/** A provider may be a proxy that answers, or throws for, any key. */
const classOfInstance = (instance: unknown): unknown =>
  isObject(instance) ? Object.getPrototypeOf(instance)?.constructor : undefined;

const classesAmong = (candidates: readonly unknown[]): Class[] =>
  [...new Set(candidates)].filter((each): each is Class => typeof each === 'function' && !!each.prototype);

/** Nest keeps each provider of such a token under one of its own, which starts with the same words. */
export const globalProviders = (modules: ModulesContainer, token: 'APP_PIPE' | 'APP_FILTER'): { instance: unknown }[] =>
  [...modules.values()]
    .flatMap(({ providers }) => [...providers.values()])
    .filter((provider) => typeof provider.token === 'string' && provider.token.startsWith(token));

/**
 * Every handler of an application. Gateways and resolvers are providers, and until a factory has run, only its token
 * can tell its class.
 */
export function routesIn(modules: ModulesContainer): Route[] {
  const all = [...modules.values()];
  const controllers = all.flatMap((module) => [...module.controllers.values()].map(({ metatype }) => metatype));
  const providers = all
    .flatMap((module) => [...module.providers.values()])
    .flatMap(({ metatype, inject, token, instance }) => [inject ? token : metatype, classOfInstance(instance)]);
  return [
    ...classesAmong(controllers).flatMap((controller) => routesOf(controller, ['http', 'rpc'])),
    ...classesAmong(providers).flatMap((provider) => routesOf(provider, ['ws', 'graphql'])),
  ];
}
