// How a program reaches the entries besides the main one. Nothing here imports the package: it is given a copy.
import { BadRequestException, HttpException } from '@nestjs/common';
import { ExecutionContextHost } from '@nestjs/core/helpers/execution-context-host.js';
import * as graphql from '@nestjs/graphql';
import { plainToInstance } from 'class-transformer';
import * as cv from 'class-validator';
import fastify from 'fastify';
import { lastValueFrom, of } from 'rxjs';
import type { Library } from '../properties/programs/run';

/** The exports of each entry of one copy of the package, by the entry's name. */
export type Entries = Record<string, any>;

type Options = Record<string, unknown> | undefined;

/** An answer over HTTP, as an error that has the issues behind it. */
const refusal = (status: number, body: string, cause?: any) =>
  Object.assign(new Error(`${status} ${body}`), { name: 'Refusal', toJSON: () => null, issues: cause?.issues });

function rethrow(error: unknown): never {
  throw error instanceof HttpException
    ? refusal(error.getStatus(), JSON.stringify(error.getResponse()), error.cause)
    : error;
}

const asJson = (value: unknown) => JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}` : part));

const asVariables = (input: object) =>
  Object.fromEntries(
    Object.entries(input).map(([key, value]) => [key.toUpperCase(), typeof value === 'string' ? value : asJson(value)]),
  );

const treeOf = (errors: any[]): unknown[] =>
  errors.map(({ property, value, constraints, children = [] }) => ({
    property,
    value,
    constraints,
    children: treeOf(children),
  }));

/** Each takes a step's target, input and options. */
function callsThrough(entries: Entries) {
  const { index: main, nest, classic } = entries;
  const pipe = (made: any, type: string, metatype: unknown, input: unknown) =>
    (async () => made.transform(input, { type, metatype }))().catch(rethrow);

  const express = (part: string, type: string) => (target: unknown, input: unknown, options: Options) =>
    new Promise((resolve, reject) => {
      const request: any = { headers: { 'content-type': type, 'content-length': '1' }, [part]: input };
      const next = (error: unknown) => (error ? reject(error) : resolve(request.validated[part]));
      entries.express.validateRequest({ [part]: target }, options)(request, {}, next);
    });

  return {
    settings: (target: unknown, input: object) => entries.settings.loadSettings(target, { env: asVariables(input) }),
    nestBody: (target: unknown, input: unknown, options: Options) =>
      pipe(new nest.ValidatedPipe(options), 'body', target, input),
    nestQuery: (target: unknown, input: unknown, options: Options) =>
      pipe(new nest.ValidatedPipe(options), 'query', target, input),
    expressBody: express('body', 'application/json'),
    expressForm: express('body', 'application/x-www-form-urlencoded'),
    expressQuery: express('query', 'application/json'),

    async fastify(target: unknown, input: unknown, options: Options) {
      const app = fastify();
      const seen: { body?: unknown; error?: unknown } = {};
      await app.register(entries.fastify.validatedPlugin, { ...options });
      app.addHook('onError', async (_request, _reply, error) => void (seen.error = error));
      app.post('/', { schema: { body: target } }, async ({ body }) => ((seen.body = body), ''));
      const headers = { 'content-type': 'application/json' };
      const { statusCode, body } = await app.inject({ method: 'POST', url: '/', headers, payload: asJson(input) });
      await app.close();
      if (statusCode === 500) throw seen.error;
      if (statusCode !== 200) throw refusal(statusCode, body, seen.error);
      return seen.body;
    },

    returns(target: unknown, entity: unknown) {
      class Controller {
        find() {}
      }
      const { prototype } = Controller;
      nest.Returns(target)(prototype, 'find', Object.getOwnPropertyDescriptor(prototype, 'find'));
      const [interceptor] = Reflect.getMetadata('__interceptors__', prototype.find);
      const context = new ExecutionContextHost([{ headers: {} }, { statusCode: 200 }], Controller, prototype.find);
      // Nest answers 500 alike to an error, and to an HttpException of that status which wraps it.
      return lastValueFrom(interceptor.intercept(context, { handle: () => of(entity) })).catch((error) =>
        Promise.reject(error instanceof HttpException && error.getStatus() === 500 ? error.cause : error),
      );
    },

    graphqlPartial(target: any, input: unknown, options: Options) {
      graphql.InputType()(target);
      graphql.Field(() => Number, { nullable: true })(target.prototype, 'peer');
      return main.parseAsync(entries.graphql.PartialType(target), input, options);
    },

    jsonSchema: (target: unknown, _: unknown, options: Options) =>
      JSON.parse(asJson(main.toJsonSchema(target, options))),
    audit: (target: unknown) => entries.strict.audit(target),
    strict(rules: unknown[], value: unknown, options: Options) {
      class Box {}
      entries.strict.Validated(...rules)(Box.prototype, 'value');
      return main.parseAsync(Box, { value }, options);
    },

    classicPipe: (target: unknown, input: unknown, options: Options) =>
      pipe(new entries['nest-classic'].ClassicPipe(options), 'body', target, input),
    classicFactory(target: unknown, input: unknown, options: Options) {
      const exceptionFactory = (errors: any[]) => new BadRequestException(treeOf(errors));
      return pipe(new entries['nest-classic'].ClassicPipe({ ...options, exceptionFactory }), 'body', target, input);
    },
    async classicValidate(target: any, input: object, options: Options) {
      const instance = plainToInstance(target, input);
      const errors = await classic.validate(instance, options);
      if (errors.length > 0) throw refusal(400, JSON.stringify({ message: treeOf(errors) }));
      return instance;
    },
  };
}

export type Via = keyof ReturnType<typeof callsThrough>;

/** The `v` of a program: the main entry, with the others under names of their own. */
export const libraryOf = (entries: Entries): Library => ({
  ...entries.index,
  ...entries.transformer,
  formats: entries.formats,
  es: entries.locales.es,
  bridge: entries['class-validator'],
  moved: entries.classic,
  cv,
  via: callsThrough(entries),
});
