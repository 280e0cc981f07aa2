import type { ModuleRef } from '@nestjs/core';
import { isModel } from '../../metadata/storage';
import { isThenable } from '../../support/objects';
import { namesPerRequest, optionsFor, type OptionsFor } from '../http/options';
import { parseValue } from '../http/parse-value';
import { emittedTarget, isScalar, nameOf, unknownClassAdvice, type Argument } from './argument';
import { containerOf } from './container';
import type { AnyPipeOptions } from './options';
import { refuse } from './refusal';
import type { PipeSetup } from './routes';

/** What an application lends to its pipes. */
export interface Host {
  readonly injector: ModuleRef;
  /** Those of `ValidatedModule.forRoot`, if it is there. */
  readonly options?: AnyPipeOptions;
}

export type Checker = (value: unknown, argument: Argument, request: object | undefined) => unknown;

type OptionsByType = Record<Argument['type'], OptionsFor<never>>;

function byType(options: AnyPipeOptions): OptionsByType {
  const body = optionsFor('body', options);
  return { body, custom: body, query: optionsFor('query', options), param: optionsFor('params', options) };
}

/** What a pipe does in one application. Its options are laid over the module's. */
export function checkerOf(setup: PipeSetup, host: Host | undefined): Checker {
  const { unknownClasses, validateCustomDecorators, exceptionFactory, ...given } = {
    ...host?.options,
    ...setup.options,
  };
  const [needsRequest] = namesPerRequest(given);
  if (needsRequest && !host?.options) {
    throw new TypeError(
      `Nest shows a pipe no request; give the function "${needsRequest}" to ValidatedModule.forRoot()`,
    );
  }
  const injector = given.container ? undefined : host?.injector;
  const common = injector ? { ...given, container: containerOf(injector) } : given;
  const forTargets = byType(common);
  // A bare `string` asks for no change to the text.
  const forScalars = byType({ ...common, trim: common.trim ?? false });

  return (value, argument, request) => {
    if (argument.type === 'custom' && !(validateCustomDecorators ?? setup.target)) return value;
    const target = setup.target ?? emittedTarget(argument);
    if (!target) {
      const advice = unknownClasses === 'pass' ? undefined : unknownClassAdvice(argument);
      if (advice) throw new TypeError(advice);
      return value;
    }
    let options = (!setup.target && isScalar(argument) ? forScalars : forTargets)[argument.type](request as never);
    if (injector && request) options = { ...options, container: containerOf(injector, request) };
    const fail = (thrown: unknown): unknown =>
      refuse(thrown, { name: nameOf(argument), isClass: isModel(target) }, exceptionFactory);
    try {
      const parsed = parseValue(target, value, options);
      return isThenable(parsed) ? parsed.then(undefined, fail) : parsed;
    } catch (thrown) {
      return fail(thrown);
    }
  };
}
