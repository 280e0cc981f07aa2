import type { FastifyPluginAsync, FastifyTypeProvider, RouteOptions } from 'fastify';
import type { Infer, Target } from '../../calls/parse';
import { demand, located } from '../../errors/mistake';
import { stopQuotingJson } from '../http/malformed-json';
import { demandRequestOptions } from '../http/options';
import { answerExceptions } from './errors';
import { logOf, OPTIONS, PLUGIN_OPTIONS, type Scope, type ValidatedPluginOptions } from './options';
import { takeOverResponses } from './responses';
import { takeOverRequest } from './route';
import { documentRoute, isDocumented } from './swagger';

/**
 * For `withTypeProvider`: types `request.body`, `query` and `params` by the classes and rules in `schema`.
 *
 * @category Fastify
 */
export interface ValidatedTypeProvider extends FastifyTypeProvider {
  readonly validator: this['schema'] extends Target ? Infer<this['schema']> : unknown;
}

function takeOver(this: Scope, route: RouteOptions): void {
  // An outer scope's hook runs first and takes the route, so it must go by the options of the route's own scope.
  const [options, log] = [this[OPTIONS]!, logOf(this.log)];
  if (!route.schema || isDocumented(route)) return;
  const targets = takeOverRequest(route, options, log);
  const responses = takeOverResponses(route, options, log);
  const { attachValidation } = route;
  documentRoute(this, route, { targets, ...responses, schema: { ...route.schema }, options, attachValidation }, log);
}

async function classvalid(app: Scope, options: ValidatedPluginOptions): Promise<void> {
  const outer = app[OPTIONS];
  const setsHandler = options.errorHandler ?? !outer;
  const errorHandler = setsHandler || outer?.errorHandler;
  located('validatedPlugin', () => {
    demandRequestOptions({ ...options }, PLUGIN_OPTIONS);
    demand(errorHandler || !options.problemDetails, '"problemDetails" needs the error handler of the plugin');
  });
  app[OPTIONS] = { ...outer, ...options, errorHandler };
  app.addHook('onRoute', takeOver);
  if (!outer) stopQuotingJson(app);
  if (setsHandler) answerExceptions(app);
}

/**
 * A plugin for Fastify 4 or 5 that lets a route's `schema` hold classes and rules, as `body`, `querystring`, `params`
 * and `headers`. Await its registration, or add the routes in a later plugin. A route that comes earlier hands its
 * class to Ajv, and the server does not start.
 *
 * - The parts are parsed in the order `params`, `querystring`, `headers`, `body`, after the route's `preValidation`
 *   hooks, and the first that fails is reported.
 * - Each result replaces that part of the request, except that headers are laid over `request.headers`.
 * - All but a JSON body are coerced. An undeclared key is refused in the query and the body, unless `extra` says
 *   otherwise, and undeclared route parameters are left out. Headers match in any letter case. docs/requests.md covers
 *   forms and files.
 * - Async rules are awaited, and a class with class-transformer's decorators goes through `validatePlain`.
 * - JSON schemas stay with Fastify, on other routes and on the same one. Under `attachValidation`,
 *   `request.validationError` is the `ValidationException`.
 * - The exception for bad input has Fastify's `validationContext` and `validation`. That lists the issues, each with
 *   Ajv's `instancePath` and `keyword` too.
 * - `body.content` takes JSON schemas only.
 *
 * **Responses.** `response: { 200: UserView }` sends only the fields that the class declares, at every depth. It is
 * `dump` with `as`, and leaves out what class-transformer's `@Exclude` hides. `[UserView]` stands for a list, and every
 * target of `parse` will do. The keys are Fastify's, with `2xx` and `default`.
 *
 * - `409: ValidationException` shows in the document that a service may throw one with that status.
 * - Text, bytes and streams are sent as they are. A success with a status that has no entry is a 500.
 * - An object under `[UserView]` with none of its fields is a 500. Other mix-ups of list and object are logged once, as
 *   are fields that have `groups` and no `visibleTo`. With no logger, that goes to the console.
 *
 * **OpenAPI.** With `@fastify/swagger` registered, `app.swagger()` shows these classes and the 400 of each checked route,
 * in OpenAPI 3.0 or 3.1. The definitions inside a JSON schema, as `toJsonSchema` makes them, become components too. All
 * that is added after its `transform` and `transformObject` have run, and only under the decorator name `swagger`.
 *
 * @example
 * ```ts
 * import { Validated, isEmail, isRequired } from 'classvalid';
 * import { validatedPlugin, type ValidatedTypeProvider } from 'classvalid/fastify';
 * import Fastify from 'fastify';
 *
 * class SignUp {
 *   @Validated(isRequired(), isEmail()) email!: string;
 * }
 *
 * const app = Fastify().withTypeProvider<ValidatedTypeProvider>();
 * await app.register(validatedPlugin);
 * app.post('/users', { schema: { body: SignUp } }, async (request) => request.body.email);
 *
 * const answer = await app.inject({ method: 'POST', url: '/users', body: { email: 'ann' } });
 * answer.json(); // => { statusCode: 400, validations: { email: 'Invalid email format' } }
 * ```
 *
 * @category Fastify
 */
export const validatedPlugin: FastifyPluginAsync<ValidatedPluginOptions> = /* @__PURE__ */ Object.assign(classvalid, {
  // What fastify-plugin would set: the hooks belong to the scope that registers the plugin.
  [Symbol.for('skip-override')]: true,
  [Symbol.for('plugin-meta')]: { name: 'classvalid', fastify: '4.x || 5.x' },
});
