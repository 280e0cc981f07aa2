import type { OnModuleInit } from '@nestjs/common';
import type { AbstractHttpAdapter, HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import { fastifyJsonException, malformedJsonException, stopQuotingJson } from '../../http/malformed-json';
import { optionsFor } from '../../http/options';
import { recordParts } from '../../http/uploads/fastify-multipart';
import { withoutPipeOptions, type AnyPipeOptions } from '../options';
import { routesIn } from '../routes/discovery';
import { takesFiles } from '../routes/uploads';
import { answer, type Response } from './filter';
import { problems, toHttpException } from './http-exception';

// What the module changes in the application's own HTTP adapter.

/** Nest would answer with the words of Express's parser. */
function guardExpress(adapter: AbstractHttpAdapter, options: AnyPipeOptions): void {
  const optionsOf = optionsFor('body', withoutPipeOptions(options));
  adapter.use((error: unknown, request: never, _: unknown, next: (error: unknown) => void) => {
    const exception = malformedJsonException(error, () => optionsOf(request));
    next(exception ? toHttpException(exception, options.problemDetails) : error);
  });
}

function guardFastify(adapter: AbstractHttpAdapter, { problemDetails, statusCode }: AnyPipeOptions): void {
  stopQuotingJson(adapter.getInstance());
  if (!problemDetails) return;
  const setErrorHandler = adapter.setErrorHandler.bind(adapter);
  adapter.setErrorHandler = (handle: (...args: unknown[]) => unknown, prefix) =>
    setErrorHandler((error: unknown, ...others: unknown[]) => {
      const exception = fastifyJsonException(error, statusCode);
      return handle(exception ? toHttpException(exception, true) : error, ...others);
    }, prefix);
}

/** An `HttpException` has no content type. Nest's filter, and each that extends it, sends its body through `reply`. */
function labelProblems(adapter: AbstractHttpAdapter): void {
  const reply = adapter.reply.bind(adapter);
  adapter.reply = (response: Response, body: object, status) =>
    problems.has(body) ? answer(response, status ?? response.statusCode, body) : reply(response, body, status);
}

/** Nest adds its own error handler just after this hook. */
export const guardingPlatform = (
  options: AnyPipeOptions,
  adapters: HttpAdapterHost,
  modules: ModulesContainer,
): OnModuleInit => ({
  onModuleInit() {
    const adapter = adapters.httpAdapter;
    if (!adapter) return;
    if (adapter.getType() === 'express') guardExpress(adapter, options);
    if (adapter.getType() === 'fastify') guardFastify(adapter, options);
    if (adapter.getType() === 'fastify' && routesIn(modules).some((route) => takesFiles(route, options)))
      adapter.getInstance().addHook('preParsing', recordParts);
    if (options.problemDetails) labelProblems(adapter);
  },
});
