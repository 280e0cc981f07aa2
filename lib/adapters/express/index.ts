/**
 * Middleware for requests and responses, and an error handler, for Express.
 *
 * @packageDocumentation
 */

export { validateRequest, type RequestValidator } from './validate-request';
export { returns, type ReturnsOptions } from './returns';
export { validationErrorHandler } from './error-handler';
