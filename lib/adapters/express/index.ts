/**
 * A middleware and an error handler for Express.
 *
 * @packageDocumentation
 */

export { validateRequest, type RequestValidator } from './validate-request';
export { validationErrorHandler } from './error-handler';
