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

/**
 * The module that checks the parameters of every handler in a Nest application. It works with Nest 10, 11 and 12, on
 * Express and Fastify, and in gateways, microservices and GraphQL resolvers. Import it once, and remove Nest's own
 * `ValidationPipe`. docs/nestjs.md says what is checked.
 *
 * It adds {@link ValidationExceptionFilter}. It also answers malformed JSON without quoting it, which Nest on Express
 * would do.
 *
 * **Providers in rules.** `scope.get` finds a provider of any module. A request-scoped or transient one must be
 * awaited, in an async rule: `await scope.get(Tenant)`. It is the instance that the rest of the request gets, and no
 * controller becomes request-scoped for it. An exception from a rule, such as a database outage, stays a 500.
 *
 * **What it adds to a route.** Nest shows a pipe neither the request nor the route. So the module adds an interceptor,
 * with an `AsyncLocalStorage`, to each route that needs them: one with an async rule, a pipe of its own, or an option
 * that is a function of the request. A route with just a `@Body()` gets a guard that notes whether it is a form.
 *
 * @example
 * ```ts
 * import { Body, Controller, Module, Post } from '@nestjs/common';
 * import { Validated, isEmail, isRequired } from 'classvalid';
 * import { ValidatedModule } from 'classvalid/nest';
 *
 * class SignUp {
 *   @Validated(isRequired(), isEmail()) email!: string;
 * }
 *
 * @Controller('users')
 * class UsersController {
 *   @Post() create(@Body() user: SignUp) {
 *     return { email: user.email };
 *   }
 * }
 *
 * @Module({ imports: [ValidatedModule.forRoot()], controllers: [UsersController] })
 * export class AppModule {}
 * ```
 *
 * @category Checking requests
 */
export class ValidatedModule {
  /**
   * Makes the module, for `imports`. Its options are the defaults of each {@link ValidatedPipe} in the application.
   *
   * @example
   * ```ts
   * import { es } from 'classvalid/locales';
   * import { ValidatedModule } from 'classvalid/nest';
   * import type { Request } from 'express';
   *
   * export const validation = ValidatedModule.forRoot<Request & { user?: object }>({
   *   messages: (request) => (request.acceptsLanguages('en', 'es') === 'es' ? es : undefined),
   *   meta: (request) => ({ user: request.user }),
   * });
   * ```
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
