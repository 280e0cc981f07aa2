/* eslint-disable @typescript-eslint/no-explicit-any -- these leave a route's types to its other handlers */
import type { NextFunction, Request, Response } from 'express';
import { demandOptions, FLAG } from '../../errors/expectations';
import { located } from '../../errors/mistake';
import { CONSOLE } from '../http/log';
import { REQUEST_OPTIONS, type RequestOptions } from '../http/options';
import { declaredFor, declareResponse, isSuccess, STATUS } from '../responses/declared';
import type { DeclaredResponse, ResponseTarget } from '../responses/declared';
import { warnOfGroups } from '../responses/findings';
import { RESPONSE_OPTIONS, type ResponseOptions, type Settings } from '../responses/options';
import { failed, undeclaredStatus, writeResponse, type Exchange } from '../responses/write';
import { refusals } from './refusal';

/**
 * The options of {@link returns}. Under `checkResponses`, custom rules get `meta` and `container`.
 *
 * @category Express
 */
export interface ReturnsOptions<R = Request> extends ResponseOptions<R>, Pick<RequestOptions<R>, 'meta' | 'container'> {
  /** The one status that the class is for. By default it is for each below 400 that no other `returns` names. */
  readonly status?: number | undefined;
  /** Writes each field under its preferred input key. */
  readonly byAlias?: boolean | undefined;
}

interface Answer {
  readonly status: number | undefined;
  readonly declared: DeclaredResponse;
  readonly settings: Settings<never>;
}

const answersOf = new WeakMap<Response, Answer[]>();

function written(body: unknown, request: Request, response: Response): unknown {
  const { statusCode } = response;
  const answers = answersOf.get(response)!;
  // A route's own `returns` comes after that of its router.
  const answer = declaredFor(answers, statusCode).at(-1);
  const route = `${request.method} ${request.route?.path ?? request.baseUrl}`;
  const exchange: Exchange<never> = {
    route,
    request: request as never,
    settings: answer?.settings ?? {},
    log: CONSOLE,
  };
  if (answer && (answer.status || statusCode < 400)) return writeResponse(answer.declared, body, exchange);
  if (isSuccess(statusCode) && answers.some(({ status }) => isSuccess(status!)))
    throw failed(undeclaredStatus(statusCode), exchange);
  return body;
}

function takeOver(request: Request, response: Response, next: NextFunction): void {
  for (const method of ['json', 'jsonp'] as const) {
    const send = response[method].bind(response);
    response[method] = (given) => {
      let body: unknown;
      try {
        body = refusals.has(response) ? given : written(given, request, response);
      } catch (error) {
        // A throw from inside a callback would end the process, so it goes the way that `res.render` sends its errors.
        refusals.add(response.status(500));
        (request.next ?? next)(error);
        return response;
      }
      return send(body);
    };
  }
}

/**
 * Makes a middleware after which `res.json(value)` sends only the fields that this class declares, at every depth. So
 * do `res.send(object)` and `res.jsonp`. `[Dto]` stands for a list, and it takes every target of `parse`.
 *
 * - It is `dump` with `as`, and leaves out what class-transformer's `@Exclude` hides.
 * - An answer with a status from 400 on is sent as it is, unless a `returns` names that `status`. Give a route one for
 *   each status. A success that none of them is for is a 500.
 * - An object under `[Dto]` with none of the fields of `Dto` is a 500. Other mix-ups of list and object are logged once.
 * - It logs to the console, where it also names the fields that have `groups` and no `visibleTo`.
 *
 * @example
 * ```ts
 * import { Validated, isEmail, isRequired } from 'classvalid';
 * import { returns } from 'classvalid/express';
 * import express from 'express';
 *
 * class UserView {
 *   @Validated(isRequired(), isEmail()) email!: string;
 * }
 *
 * express().get('/me', returns(UserView), (req, res) => {
 *   res.json({ email: 'ann@example.com', passwordHash: 'never sent' });
 * });
 * ```
 *
 * @category Express
 */
export function returns<R = Request>(
  type: ResponseTarget,
  options: ReturnsOptions<R> = {},
): (request: any, response: any, next: NextFunction) => void {
  const declared = located('returns()', () => {
    const { meta, container } = REQUEST_OPTIONS;
    demandOptions(options, { ...RESPONSE_OPTIONS, meta: meta!, container: container!, status: STATUS, byAlias: FLAG });
    return declareResponse(type, { byAlias: options.byAlias, transformer: true });
  });
  warnOfGroups(declared, CONSOLE);
  const answer = { status: options.status, declared, settings: { ...options } };
  return (request: Request, response: Response, next) => {
    if (!answersOf.has(response)) takeOver(request, response, next);
    answersOf.set(response, [...(answersOf.get(response) ?? []), answer]);
    next();
  };
}
