export { validateRequest, type RequestValidator } from './validate-request';
export { validationErrorHandler } from './error-handler';
