/**
 * The module, the pipe and the decorators for NestJS.
 *
 * @packageDocumentation
 */

export { ValidatedPipe } from './pipe';
export { ValidatedModule } from './module';
export { ValidationExceptionFilter } from './errors/filter';
export { toValidationErrors, type ValidationError } from './errors/validation-errors';
export { ValidatedHeaders } from './headers';
export { Returns, type ReturnsOptions } from './returns/returns';
export { documentModels, type DocumentModelsOptions } from './swagger/document-models';
export type { ValidatedModuleOptions, ValidatedPipeOptions } from './options';
