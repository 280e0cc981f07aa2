import type { FastifyBaseLogger, FastifyInstance, FastifyRequest } from 'fastify';
import { FLAG } from '../../errors/expectations';
import { CONSOLE, type Log } from '../http/log';
import type { RequestOptions } from '../http/options';
import { RESPONSE_OPTIONS, type ResponseOptions } from '../responses/options';

/**
 * The options of {@link validatedPlugin}: those of `parse`, and the ones below. `messages`, `labels`, `meta`, `container` and
 * `groups` may each be a function of the request.
 *
 * They hold for the scope that registers the plugin. Register it again in a child scope to lay other options over them,
 * as for the routes of HTML forms.
 *
 * @category Fastify
 */
export interface ValidatedPluginOptions extends RequestOptions<FastifyRequest>, ResponseOptions<FastifyRequest> {
  /**
   * By default the plugin sets an error handler, which answers any `ValidationException`, a service's too, and hands
   * other errors on. If the same scope has an error handler of yours, give `false` and send `error.toJSON()` there.
   */
  readonly errorHandler?: boolean | undefined;
  /**
   * Makes that error handler answer by RFC 9457, as `application/problem+json`. It then also answers for malformed JSON,
   * and for a request that a JSON schema has refused.
   */
  readonly problemDetails?: boolean | undefined;
  /** Writes each field of a response under its preferred input key. */
  readonly byAlias?: boolean | undefined;
}

export const PLUGIN_OPTIONS = { ...RESPONSE_OPTIONS, errorHandler: FLAG, problemDetails: FLAG, byAlias: FLAG };

/** A scope's options, over those of its parent. `errorHandler` says whether either has the plugin's. */
export type ScopeOptions = ValidatedPluginOptions;

/** On a scope. Fastify makes each scope inherit from its parent, so the nearest registration is found. */
export const OPTIONS = Symbol.for('classvalid.fastify.options');

export type Scope = FastifyInstance & { [OPTIONS]?: ScopeOptions };

export const parseOptionsOf = (options: ScopeOptions): RequestOptions<FastifyRequest> =>
  Object.fromEntries(Object.entries(options).filter(([name]) => !Object.hasOwn(PLUGIN_OPTIONS, name)));

/** Fastify logs nothing by default. The logger that it has then lacks a level. */
export const logOf = (logger: FastifyBaseLogger): Log => (logger.level ? logger : CONSOLE);
