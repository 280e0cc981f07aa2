import type { ErrorRequestHandler, Request } from 'express';
import { FLAG } from '../../errors/expectations';
import { located } from '../../errors/mistake';
import { ValidationException } from '../../errors/validation-exception';
import { malformedJsonException } from '../http/malformed-json';
import { demandRequestOptions, optionsFor, type RequestOptions } from '../http/options';
import { sendRefusal, type ErrorOptions } from './refusal';

/**
 * Makes an error handler that answers any `ValidationException`, a service's too, with `{ statusCode, validations }`.
 * It hands other errors on. Without it Express still answers 400, but with its HTML page.
 *
 * It also answers malformed JSON, with an issue at `_root` that gives the position. Express's own error quotes part of
 * the body, in the response and in the log.
 *
 * @param options `problemDetails` answers by RFC 9457 instead. The others are for the answer to malformed JSON.
 *
 * @example
 * ```ts
 * import { ValidationException } from 'classvalid';
 * import { validationErrorHandler } from 'classvalid/express';
 * import express from 'express';
 *
 * const app = express().use(express.json());
 *
 * app.post('/users', () => {
 *   throw new ValidationException({ email: 'Is taken' }, 409);
 * });
 *
 * // Add it after the routes.
 * app.use(validationErrorHandler());
 * ```
 *
 * @category Express
 */
export function validationErrorHandler(
  options: Pick<RequestOptions<Request>, 'messages' | 'translate' | 'statusCode'> & ErrorOptions = {},
): ErrorRequestHandler {
  located('validationErrorHandler()', () => demandRequestOptions(options, { problemDetails: FLAG }));
  const { problemDetails, ...forParse } = options;
  const optionsOf = optionsFor('body', forParse);
  return (thrown: unknown, request, response, next) => {
    const error = malformedJsonException(thrown, () => optionsOf(request)) ?? thrown;
    if (!(error instanceof ValidationException) || response.headersSent) return next(thrown);
    sendRefusal(response, error, problemDetails);
  };
}
