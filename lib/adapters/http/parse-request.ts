import { asyncParser, type Target } from '../../calls/parse';
import { isThenable } from '../../support/objects';
import type { Log } from './log';
import { optionsFor, type PartName, type RequestOptions } from './options';
import { parsePart } from './parse-part';
import { arrivalOf, type WithHeaders } from './request';

export type Parts<T = unknown> = { [Name in PartName]?: T };

/** Calls back once, with the parts that passed and, if one did not, with its name and what was thrown. */
export type RequestParser<Request> = (
  request: Request,
  done: (parsed: Parts, failure?: { readonly part: PartName; readonly error: Error }) => void,
) => void;

// The body comes last, so that a request for a malformed address costs none of its async rules.
const ORDER: readonly PartName[] = ['params', 'query', 'headers', 'body'];

// To Express and Fastify, a falsy error means "go on", and to Express `'route'` means "try the next route".
const asError = (thrown: unknown): Error =>
  typeof thrown === 'object' && thrown ? (thrown as Error) : new Error('A rule threw a primitive', { cause: thrown });

/** Parses the parts of a request in turn, and stops at the first that fails. */
export function requestParser<Request extends Parts & WithHeaders>(
  targets: Parts<Target | undefined>,
  options: RequestOptions<Request>,
  log: Log,
): RequestParser<Request> {
  const steps = ORDER.flatMap((name) => {
    const target = targets[name];
    return target === undefined ? [] : { name, target, optionsOf: optionsFor(name, options) };
  });
  // A mistake in a class is found now, and not by the first request.
  for (const { target, optionsOf } of steps) asyncParser(target, optionsOf(undefined));

  function parseFrom(start: number, request: Request, parsed: Parts): PromiseLike<unknown> | undefined {
    for (let index = start; index < steps.length; index++) {
      const { name, target, optionsOf } = steps[index]!;
      const value = parsePart(target, request[name], optionsOf(request), arrivalOf(name, request), log);
      if (!isThenable(value)) parsed[name] = value;
      else {
        return value.then((settled) => {
          parsed[name] = settled;
          return parseFrom(index + 1, request, parsed);
        });
      }
    }
    return undefined;
  }

  return (request, done) => {
    const parsed: Parts = {};
    const pass = (): void => done(parsed);
    const fail = (thrown: unknown): void =>
      done(parsed, { part: steps.find(({ name }) => !(name in parsed))!.name, error: asError(thrown) });
    let waiting: PromiseLike<unknown> | undefined;
    try {
      waiting = parseFrom(0, request, parsed);
    } catch (thrown) {
      return fail(thrown);
    }
    if (waiting) waiting.then(pass, fail);
    else pass();
  };
}
