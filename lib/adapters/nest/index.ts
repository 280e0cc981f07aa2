export { ValidatedPipe } from './pipe';
export { ValidatedModule } from './module';
export { ValidationExceptionFilter } from './filter';
export { toValidationErrors, type ValidationError } from './validation-errors';
export { Returns } from './returns';
export { documentModels } from './swagger/document-models';
export type { ValidatedPipeOptions } from './options';
