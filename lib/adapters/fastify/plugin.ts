import type { FastifyInstance, FastifyPluginAsync, FastifyRequest, FastifyTypeProvider } from 'fastify';
import type { Infer, Target } from '../../calls/parse';
import { located } from '../../errors/mistake';
import { ValidationException } from '../../errors/validation-exception';
import { FLAG } from '../../metadata/options';
import { stopQuotingJson } from '../http/malformed-json';
import { demandRequestOptions, type RequestOptions } from '../http/options';
import { takeOverRoute } from './route';

export interface ValidatedPluginOptions extends RequestOptions<FastifyRequest> {
  /** `false` leaves a `ValidationException` to your own error handler. */
  readonly errorHandler?: boolean | undefined;
}

/** For `withTypeProvider`: types `request.body`, `query` and `params` by the classes and rules in `schema`. */
export interface ValidatedTypeProvider extends FastifyTypeProvider {
  readonly validator: this['schema'] extends Target ? Infer<this['schema']> : unknown;
}

function answerExceptions(app: FastifyInstance): void {
  const previous = app.errorHandler;
  app.setErrorHandler((error, request, reply) => {
    if (error instanceof ValidationException) return void reply.code(error.statusCode).send(error.toJSON());
    // Fastify hands a thrown Error to the handler before this one, but would send anything else as a success.
    if (error instanceof Error) throw error;
    return previous(error, request, reply);
  });
}

/** On a scope. Fastify makes each scope inherit from its parent, so the nearest registration is found. */
const OPTIONS = Symbol.for('classvalid.fastify.options');

type Scope = FastifyInstance & { [OPTIONS]?: RequestOptions<FastifyRequest> };

async function classvalid(app: Scope, { errorHandler, ...options }: ValidatedPluginOptions): Promise<void> {
  located('validatedPlugin', () => demandRequestOptions({ errorHandler, ...options }, { errorHandler: FLAG }));
  const outer = app[OPTIONS];
  app[OPTIONS] = { ...outer, ...options };
  // An outer scope's hook runs first and takes the route, so it must go by the options of the route's own scope.
  app.addHook('onRoute', function (this: Scope, route) {
    takeOverRoute(route, this[OPTIONS]!);
  });
  if (!outer) stopQuotingJson(app);
  if (errorHandler ?? !outer) answerExceptions(app);
}

/**
 * Lets `schema: { body, querystring, params, headers }` hold classes and rules, beside JSON schemas.
 * It serves the routes that are added once it has loaded, so `await` its registration.
 */
export const validatedPlugin: FastifyPluginAsync<ValidatedPluginOptions> = /* @__PURE__ */ Object.assign(classvalid, {
  // What fastify-plugin would set: the hooks belong to the scope that registers the plugin.
  [Symbol.for('skip-override')]: true,
  [Symbol.for('plugin-meta')]: { name: 'classvalid', fastify: '4.x || 5.x' },
});
