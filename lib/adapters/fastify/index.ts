/**
 * A plugin and a type provider for Fastify.
 *
 * @packageDocumentation
 */

export { validatedPlugin, type ValidatedPluginOptions, type ValidatedTypeProvider } from './plugin';
