import { Module, type DynamicModule, type OnModuleInit } from '@nestjs/common';
import { APP_FILTER, APP_PIPE, ApplicationConfig, HttpAdapterHost, ModuleRef, ModulesContainer } from '@nestjs/core';
import { malformedJsonException, stopQuotingJson } from '../http/malformed-json';
import { optionsFor } from '../http/options';
import { auditing } from './audit';
import { ValidationExceptionFilter } from './errors/filter';
import { toHttpException } from './errors/http-exception';
import { demandModuleOptions, type AnyPipeOptions, type HttpRequest, type ValidatedModuleOptions } from './options';
import { startUp } from './start-up';

/** Nest would answer with the words of Express's parser. Its own error middleware is added just after this hook. */
const guardingJson = (options: AnyPipeOptions, adapters: HttpAdapterHost): OnModuleInit => ({
  onModuleInit() {
    const platform = adapters.httpAdapter?.getType();
    if (platform === 'fastify') stopQuotingJson(adapters.httpAdapter.getInstance());
    if (platform !== 'express') return;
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
    given: ValidatedModuleOptions<Request> = {},
  ): { module: typeof ValidatedModule } {
    demandModuleOptions(given);
    const { audit, ...options } = given;
    const dynamic = {
      module: ValidatedModule,
      providers: [
        {
          provide: APP_PIPE,
          inject: [ModuleRef, ModulesContainer, ApplicationConfig],
          useFactory: (injector: ModuleRef, modules: ModulesContainer, config: ApplicationConfig) =>
            startUp(options, injector, modules, config),
        },
        {
          provide: auditing,
          inject: [ModulesContainer],
          useFactory: (modules: ModulesContainer) => auditing(audit, options, modules),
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
