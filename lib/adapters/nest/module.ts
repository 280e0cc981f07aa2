import { Logger, Module, type DynamicModule, type OnModuleInit, type PipeTransform } from '@nestjs/common';
import { APP_FILTER, APP_PIPE, HttpAdapterHost, ModuleRef, ModulesContainer } from '@nestjs/core';
import type { Class } from '../../support/objects';
import { malformedJsonException } from '../http/malformed-json';
import { optionsFor } from '../http/options';
import { checkerOf } from './checker';
import { ValidationExceptionFilter } from './filter';
import { toHttpException } from './http-exception';
import { demandPipeOptions, type AnyPipeOptions, type HttpRequest, type ValidatedPipeOptions } from './options';
import { routesOf } from './routes';
import { needsVisit, warningsFor } from './survey';
import { claimVisit, isLeftToAnother, watch } from './visit';

/** Nest builds providers before it reads the routes' interceptors, so this is the time to add ours. */
function startUp(options: AnyPipeOptions, injector: ModuleRef, modules: ModulesContainer): PipeTransform {
  const controllers = [...modules.values()].flatMap((module) => [...module.controllers.values()]);
  const logger = new Logger(ValidatedModule.name);
  for (const route of [...new Set(controllers.map(({ metatype }) => metatype as Class))].flatMap(routesOf)) {
    if (needsVisit(route, options)) watch(route);
    for (const warning of warningsFor(route, options)) logger.warn(warning);
  }

  const host = { injector, options };
  const check = checkerOf({ options: {} }, host);
  const pipe: PipeTransform = {
    transform(value: unknown, argument) {
      const visit = claimVisit(argument, host);
      return visit && isLeftToAnother(visit, argument, pipe) ? value : check(value, argument, visit?.request);
    },
  };
  return pipe;
}

/** Nest would answer with the words of Express's parser. Its own error middleware is added just after this hook. */
const guardingJson = (options: AnyPipeOptions, adapters: HttpAdapterHost): OnModuleInit => ({
  onModuleInit() {
    if (adapters.httpAdapter?.getType() !== 'express') return;
    const optionsOf = optionsFor('body', options);
    adapters.httpAdapter.use((error: unknown, request: never, _: unknown, next: (error: unknown) => void) => {
      const exception = malformedJsonException(error, () => optionsOf(request));
      next(exception ? toHttpException(exception) : error);
    });
  },
});

export class ValidatedModule {
  /**
   * Checks the parameters of every handler, answers a `ValidationException` from anywhere, and lets rules get
   * providers. Import it once. Its options are the defaults of each `ValidatedPipe` in the application.
   */
  static forRoot<Request = HttpRequest>(
    options: ValidatedPipeOptions<Request> = {},
  ): { module: typeof ValidatedModule } {
    demandPipeOptions('ValidatedModule.forRoot()', options);
    const dynamic = {
      module: ValidatedModule,
      providers: [
        {
          provide: APP_PIPE,
          inject: [ModuleRef, ModulesContainer],
          useFactory: (injector: ModuleRef, modules: ModulesContainer) => startUp(options, injector, modules),
        },
        { provide: APP_FILTER, useClass: ValidationExceptionFilter },
        {
          provide: guardingJson,
          inject: [HttpAdapterHost],
          useFactory: (adapters: HttpAdapterHost) => guardingJson(options, adapters),
        },
      ],
    } satisfies DynamicModule;
    return dynamic;
  }
}

Module({})(ValidatedModule);
