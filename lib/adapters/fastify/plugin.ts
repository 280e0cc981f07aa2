import type { FastifyPluginAsync, FastifyTypeProvider } from 'fastify';
import type { Infer, Target } from '../../calls/parse';
import { located } from '../../errors/mistake';
import { stopQuotingJson } from '../http/malformed-json';
import { demandRequestOptions } from '../http/options';
import { answerExceptions } from './errors';
import { logOf, OPTIONS, PLUGIN_OPTIONS, type Scope, type ValidatedPluginOptions } from './options';
import { takeOverRoute } from './route';

/**
 * For `withTypeProvider`: types `request.body`, `query` and `params` by the classes and rules in `schema`.
 *
 * @category Fastify
 */
export interface ValidatedTypeProvider extends FastifyTypeProvider {
  readonly validator: this['schema'] extends Target ? Infer<this['schema']> : unknown;
}

async function classvalid(app: Scope, { errorHandler, ...options }: ValidatedPluginOptions): Promise<void> {
  located('validatedPlugin', () => demandRequestOptions({ errorHandler, ...options }, PLUGIN_OPTIONS));
  const outer = app[OPTIONS];
  app[OPTIONS] = { ...outer, ...options };
  // An outer scope's hook runs first and takes the route, so it must go by the options of the route's own scope.
  app.addHook('onRoute', function (this: Scope, route) {
    takeOverRoute(route, this[OPTIONS]!, logOf(this.log));
  });
  if (!outer) stopQuotingJson(app);
  if (errorHandler ?? !outer) answerExceptions(app);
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
 *   forms and brackets.
 * - Async rules are awaited, and a class with class-transformer's decorators goes through `validatePlain`.
 * - JSON schemas stay with Fastify, on other routes and on the same one. Under `attachValidation`,
 *   `request.validationError` is the `ValidationException`.
 * - The exception for bad input has Fastify's `validationContext` and `validation`. That lists the issues, each with
 *   Ajv's `instancePath` and `keyword` too.
 * - `response` and `body.content` take JSON schemas only. `toJsonSchema(Class, { io: 'output', target: 'draft-07' })`
 *   gives one for a response.
 * - The plugin takes its targets out of the route's `schema`, so a tool that documents routes from there does not see
 *   them.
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
