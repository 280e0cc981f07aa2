/* eslint-disable @typescript-eslint/no-explicit-any -- Express's own defaults, which its inference must find again */
import type { NextFunction, Request, Response } from 'express';
import type { Infer, Target } from '../../calls/parse';
import { demand, demandKnownKeys, located } from '../../errors/mistake';
import { isPlainObject } from '../../support/objects';
import { demandRequestOptions, type RequestOptions } from '../http/options';
import { requestParser } from '../http/parse-request';

interface Targets {
  readonly body?: Target;
  readonly query?: Target;
  readonly params?: Target;
  readonly headers?: Target;
}

type Parsed<T> = { -readonly [Part in keyof T]: T[Part] extends Target ? Infer<T[Part]> : never };

/** Express infers one type of `res.locals` for all the handlers of a route, so that type can carry ours along. */
type Carrying<Validated> = Record<string, any> & { readonly '~validated'?: Validated };

type Carried<Locals> = Locals extends { readonly '~validated'?: infer Validated }
  ? unknown extends Validated
    ? { [Part in keyof Targets]?: unknown }
    : Validated
  : never;

declare module 'express-serve-static-core' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a merged interface repeats every parameter
  interface Request<P, ResBody, ReqBody, ReqQuery, LocalsObj> {
    /** What `validateRequest` parsed. */
    validated: Carried<LocalsObj>;
  }
}

/** A middleware that types `req.validated` for the handlers after it. It serves as the type of such a handler too. */
export type RequestValidator<Validated> = (
  request: Request<any, any, any, Request['query'], Carrying<Validated>>,
  response: Response<any, Carrying<Validated>>,
  next: NextFunction,
) => void;

/**
 * Parses these parts of a request into `req.validated`, or hands a `ValidationException` to `next`.
 * All but a JSON body are coerced. The parts of `req` itself stay as they came.
 */
export function validateRequest<const T extends Targets>(
  targets: T,
  options: RequestOptions<Request> = {},
): RequestValidator<Parsed<T>> {
  located('validateRequest()', () => {
    demand(
      isPlainObject(targets) && Object.keys(targets).length > 0,
      'give it { body }, { query }, { params } or { headers }',
    );
    demandKnownKeys(targets, ['body', 'query', 'params', 'headers']);
    for (const [part, target] of Object.entries(targets))
      demand(target, `"${part}" is ${target}; look for a circular import`);
    demandRequestOptions(options);
  });
  const parse = requestParser(targets, options);
  return (request, _, next) =>
    parse(request, (parsed, failure) => {
      if (!failure) request.validated = Object.assign({}, request.validated, parsed);
      next(failure?.error);
    });
}
