import { Inject, Module, type DynamicModule } from '@nestjs/common';
import { APP_FILTER, APP_PIPE, ApplicationConfig, HttpAdapterHost, ModuleRef, ModulesContainer } from '@nestjs/core';
import { guardingPlatform } from './errors/platform';
import { putRelayAhead, RelayFilter } from './errors/relay';
import { demandModuleOptions, type HttpRequest, type ValidatedModuleOptions } from './options';
import { startUp } from './start-up';
import { noteModule } from './swagger/applications';

/**
 * The module that checks the parameters of every handler in a Nest application. It works with Nest 10, 11 and 12, on
 * Express and Fastify, and in gateways, microservices and GraphQL resolvers. Import it once, and remove Nest's own
 * `ValidationPipe`. docs/nestjs.md says what is checked.
 *
 * It answers malformed JSON without quoting it, which Nest on Express would do.
 *
 * **A service's `ValidationException`** is answered as the pipe's refusal is. An `APP_FILTER` for every exception, or
 * for `HttpException`, gets it as an `HttpException` with the same status, and the original as its `cause`. One with
 * `@Catch(ValidationException)` gets the original. So does any filter that Nest tries before those of `APP_FILTER`: one
 * of `useGlobalFilters` or `@UseFilters`, or a request-scoped one.
 *
 * **A parameter with a pipe of its own.** With `@Body('n', ParseIntPipe) n: number`, the text `"5"` passes.
 *
 * - A class with declared fields is always parsed first, and your pipe gets the instance.
 * - Any other type is tried first too. If the value passes, your pipe gets it converted.
 * - If it fails, your pipe gets the value as it came, and the module checks what the last pipe returns. So
 *   `@Query('id', ToObjectId) id: ObjectId` must get an `ObjectId` from its pipe.
 * - What a pipe throws goes on to the client. The refusal of `ParseIntPipe` and its like gains `validations`.
 *
 * **GraphQL.** Functions of the request and request-scoped providers work in field resolvers too. `@Returns` keeps a
 * `Date` a `Date`, so that its scalar can write it. `@Model()` replaces its class with a subclass, and GraphQL must know
 * both: write `@InputType()` above it, and `@InputType({ isAbstract: true })` below it.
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
    const options = { ...given };
    noteModule(options);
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
          provide: APP_FILTER,
          inject: [ApplicationConfig],
          useFactory: (config: ApplicationConfig) => new RelayFilter(config, options.problemDetails),
        },
        {
          provide: guardingPlatform,
          inject: [HttpAdapterHost, ModulesContainer],
          useFactory: (adapters: HttpAdapterHost, modules: ModulesContainer) =>
            guardingPlatform(options, adapters, modules),
        },
      ],
    } satisfies DynamicModule;
    return dynamic;
  }

  /** @internal */
  declare readonly config: ApplicationConfig;
  /** @internal */
  declare readonly modules: ModulesContainer;

  /** @internal Nest calls it when the global filters are known, and before it hands them to the routes. */
  configure(): void {
    putRelayAhead(this.config, this.modules);
  }
}

Inject(ApplicationConfig)(ValidatedModule.prototype, 'config');
Inject(ModulesContainer)(ValidatedModule.prototype, 'modules');
Module({})(ValidatedModule);
