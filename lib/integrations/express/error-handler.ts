import type { ErrorRequestHandler, Request } from 'express';
import { located } from '../../errors/mistake';
import { ValidationException } from '../../errors/validation-exception';
import { safeParseJson } from '../../input/parse-json';
import { isRequired } from '../../rules/presence';
import { isDict } from '../../rules/type';
import { isObject } from '../../support/objects';
import { demandRequestOptions, optionsFor, type RequestOptions } from '../http/options';

const isMalformedJson = (error: unknown): error is { body: string } =>
  isObject(error) && error.type === 'entity.parse.failed' && typeof error.body === 'string';

/**
 * Answers a `ValidationException` with `{ statusCode, validations }`, and hands other errors on.
 * It answers malformed JSON too, since the error of `express.json()` quotes the body, passwords and all.
 *
 * @param options For the answer to malformed JSON.
 */
export function validationErrorHandler(
  options: Pick<RequestOptions<Request>, 'messages' | 'statusCode'> = {},
): ErrorRequestHandler {
  located('validationErrorHandler()', () => demandRequestOptions(options));
  const optionsOf = optionsFor('body', options);
  // `express.json()` refuses a lone primitive as well, although that is sound JSON.
  const anObject = [isDict(), isRequired()];
  return (thrown: unknown, request, response, next) => {
    const error = isMalformedJson(thrown) ? safeParseJson(anObject, thrown.body, optionsOf(request)).error : thrown;
    if (!(error instanceof ValidationException) || response.headersSent) return next(thrown);
    response.status(error.statusCode).type('json').json(error);
  };
}
