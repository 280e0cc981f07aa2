import { MetadataScanner } from '@nestjs/core';
import type { Target } from '../../calls/parse';
import type { Class, Dictionary } from '../../support/objects';
import type { Argument } from './argument';
import type { AnyPipeOptions } from './options';

/** Marks a `ValidatedPipe` of any copy of the package, and holds what it was given. */
export const SETUP = Symbol.for('classvalid.nest.pipe');

export interface PipeSetup {
  readonly target?: Target | undefined;
  readonly options: AnyPipeOptions;
}

export interface Parameter extends Argument {
  readonly index: number;
  /** Those of the controller, the handler and the parameter, in the order they run. Each is a pipe or its class. */
  readonly pipes: readonly object[];
  /** The last `ValidatedPipe` among them. */
  readonly nearest: object | undefined;
}

export interface Route {
  readonly controller: Class;
  readonly name: string;
  readonly handler: object;
  readonly parameters: readonly Parameter[];
}

interface RouteArgument {
  readonly index: number;
  readonly data?: unknown;
  readonly schema?: unknown;
  readonly pipes?: readonly object[];
}

// Nest's RouteParamtypes. The key of a custom decorator starts with a random id instead.
const TYPES: Dictionary<Argument['type']> = { 3: 'body', 4: 'query', 5: 'param' };

const typeOf = (key: string): Argument['type'] | undefined =>
  key.includes('__customRouteArgs__') ? 'custom' : TYPES[key.split(':')[0]!];

export const isValidatedPipe = (pipe: object): boolean => SETUP in (typeof pipe === 'function' ? pipe.prototype : pipe);

/** What a pipe was given. Nest has yet to build one that is named by its class. */
export const setupOf = (pipe: object | undefined): PipeSetup =>
  (pipe as { [SETUP]?: PipeSetup } | undefined)?.[SETUP] ?? { options: {} };

function parametersOf(controller: Class, name: string, handler: object): Parameter[] {
  const types: unknown[] = Reflect.getMetadata('design:paramtypes', controller.prototype, name) ?? [];
  const written: Dictionary<RouteArgument> = Reflect.getMetadata('__routeArguments__', controller, name) ?? {};
  const outer: object[] = [controller, handler].flatMap((owner) => Reflect.getMetadata('__pipes__', owner) ?? []);
  return Object.entries(written)
    .flatMap(([key, { index, data, schema, pipes: own = [] }]) => {
      const type = typeOf(key);
      const pipes = [...outer, ...own].filter(Boolean);
      const nearest = pipes.findLast(isValidatedPipe);
      return type ? { type, metatype: types[index], data, schema, index, pipes, nearest } : [];
    })
    .sort((first, second) => first.index - second.index);
}

/** The HTTP routes of a controller, from the metadata that Nest's decorators wrote. */
export const routesOf = (controller: Class): Route[] =>
  new MetadataScanner().getAllMethodNames(controller.prototype).flatMap((name) => {
    const handler: object = controller.prototype[name];
    if (!Reflect.hasMetadata('path', handler)) return [];
    return { controller, name, handler, parameters: parametersOf(controller, name, handler) };
  });
