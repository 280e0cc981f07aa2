/* eslint-disable @typescript-eslint/no-explicit-any -- Express's own defaults, which its inference must find again */
import type { NextFunction, Request, Response } from 'express';
import type { Infer, Target } from '../../calls/parse';
import { FLAG } from '../../errors/expectations';
import { demand, demandKnownKeys, located } from '../../errors/mistake';
import { ValidationException } from '../../errors/validation-exception';
import { isPlainObject } from '../../support/objects';
import { CONSOLE } from '../http/log';
import { demandRequestOptions, type RequestOptions } from '../http/options';
import { requestParser } from '../http/parse-request';
import { sendRefusal, type ErrorOptions } from './refusal';

interface Targets {
  /** Is read from `req.body`. JSON is read as `parse` reads it, and a form is coerced. */
  readonly body?: Target;
  /** Is read from `req.query`, and coerced. An undeclared key is refused, unless `extra` says otherwise. */
  readonly query?: Target;
  /** Is read from `req.params`, and coerced. Parameters that the class does not declare are left out. */
  readonly params?: Target;
  /** Is read from `req.headers`, by names in any letter case, and coerced. Other headers are left out. */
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

/**
 * A middleware that types `req.validated` for the handlers after it. It also serves as the type of such a handler that
 * is written elsewhere: `RequestValidator<{ body: SignUp }>`, or `typeof check`.
 *
 * @category Express
 */
export type RequestValidator<Validated> = (
  request: Request<any, any, any, Request['query'], Carrying<Validated>>,
  response: Response<any, Carrying<Validated>>,
  next: NextFunction,
) => void;

/**
 * Makes a middleware for Express 4 or 5 that parses these parts of a request into `req.validated`. For bad input, it
 * hands a `ValidationException` to `next`. The parts of `req` itself stay as they came.
 *
 * - Each target is a class, a structure such as `each(nested(() => Item))`, or a list of rules. A mistake in a class
 *   throws when the route is set up.
 * - The parts are parsed in the order `params`, `query`, `headers`, `body`, and the first that fails is reported.
 * - All but a JSON body are coerced. An undeclared key is refused in the query and the body, unless `extra` says
 *   otherwise. Undeclared route parameters and headers are left out. docs/requests.md covers forms and files.
 * - Async rules are awaited, and a class with class-transformer's decorators goes through `validatePlain`.
 * - Express 4's parsers read brackets themselves, and put `{}` in the place of a body that is missing or has another
 *   content type. So there a missing body gives an issue at each required field.
 * - With two of these on a route, the results are merged, but their types are not.
 *
 * @param options Those of `parse`, and `transformOptions`. `messages`, `labels`, `meta`, `container` and `groups` may each be a
 * function of the request. With `problemDetails`, it answers bad input itself, by RFC 9457.
 *
 * @example
 * ```ts
 * import { Validated, isEmail, isRequired } from 'classvalid';
 * import { validateRequest } from 'classvalid/express';
 * import express from 'express';
 *
 * class SignUp {
 *   @Validated(isRequired(), isEmail()) email!: string;
 * }
 *
 * const app = express().use(express.json());
 *
 * app.post('/users', validateRequest({ body: SignUp }), (req, res) => {
 *   res.json({ email: req.validated.body.email });
 * });
 * ```
 *
 * @category Express
 */
export function validateRequest<const T extends Targets>(
  targets: T,
  options: RequestOptions<Request> & ErrorOptions = {},
): RequestValidator<Parsed<T>> {
  located('validateRequest()', () => {
    demand(
      isPlainObject(targets) && Object.keys(targets).length > 0,
      'give it { body }, { query }, { params } or { headers }',
    );
    demandKnownKeys(targets, ['body', 'query', 'params', 'headers']);
    for (const [part, target] of Object.entries(targets))
      demand(target, `"${part}" is ${target}; look for a circular import`);
    demandRequestOptions(options, { problemDetails: FLAG });
  });
  const { problemDetails, ...forParse } = options;
  const parse = requestParser(targets, forParse, CONSOLE);
  return (request, response, next) =>
    parse(request, (parsed, failure) => {
      if (!failure) request.validated = Object.assign({}, request.validated, parsed);
      if (problemDetails && failure?.error instanceof ValidationException) sendRefusal(response, failure.error, true);
      else next(failure?.error);
    });
}
