export { validatedPlugin, type ValidatedPluginOptions, type ValidatedTypeProvider } from './plugin';
