import type { ErrorRequestHandler, Request } from 'express';
import { located } from '../../errors/mistake';
import { ValidationException } from '../../errors/validation-exception';
import { malformedJsonException } from '../http/malformed-json';
import { demandRequestOptions, optionsFor, type RequestOptions } from '../http/options';

/**
 * Answers a `ValidationException` with `{ statusCode, validations }`, and hands other errors on.
 * It answers malformed JSON too, without quoting it.
 *
 * @param options For the answer to malformed JSON.
 */
export function validationErrorHandler(
  options: Pick<RequestOptions<Request>, 'messages' | 'statusCode'> = {},
): ErrorRequestHandler {
  located('validationErrorHandler()', () => demandRequestOptions(options));
  const optionsOf = optionsFor('body', options);
  return (thrown: unknown, request, response, next) => {
    const error = malformedJsonException(thrown, () => optionsOf(request)) ?? thrown;
    if (!(error instanceof ValidationException) || response.headersSent) return next(thrown);
    response.status(error.statusCode).type('json').json(error);
  };
}
