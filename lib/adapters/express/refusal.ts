import type { Response } from 'express';
import type { ValidationException } from '../../errors/validation-exception';
import { PROBLEM_TYPE, problemOf } from '../http/problem-details';

export interface ErrorOptions {
  /** Answers by RFC 9457, as `application/problem+json`, with an `errors` list of `{ pointer, code, detail }`. */
  readonly problemDetails?: boolean | undefined;
}

/** The responses that report a failure of ours, which is no answer that the route has declared. */
export const refusals = new WeakSet<Response>();

export function sendRefusal(response: Response, error: ValidationException, asProblem: boolean | undefined): void {
  refusals.add(response);
  response.status(error.statusCode).type(asProblem ? PROBLEM_TYPE : 'json');
  response.json(asProblem ? problemOf(error) : error);
}
