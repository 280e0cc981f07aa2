/**
 * A plugin and a type provider for Fastify.
 *
 * @packageDocumentation
 */

export { validatedPlugin, type ValidatedTypeProvider } from './plugin';
export type { ValidatedPluginOptions } from './options';
