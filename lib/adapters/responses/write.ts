import { hiddenFromOutput } from '../../compat/class-transformer/visibility';
import { OutputError } from '../../dump/check/output-error';
import { dumpOmitting, type DumpOptions } from '../../dump/dump';
import { isOrmCollection } from '../../dump/write/orm-values';
import { planOf } from '../../plan/plan';
import { isAbsent, isMap, isObject, type Class, type Dictionary } from '../../support/objects';
import { chainOfTarget } from '../http/keys';
import type { Log } from '../http/log';
import type { DeclaredResponse } from './declared';
import { dumpOptionsFor, type Settings } from './options';

/** One call of a handler. */
export interface Exchange<Request = unknown> {
  /** Names the route in the log. */
  readonly route: string;
  readonly request: Request | undefined;
  readonly settings: Settings<Request>;
  readonly log: Log;
  readonly mode?: DumpOptions['mode'];
  /** Makes the error that the framework is given in place of one that the client must not see. */
  readonly conceal?: (cause: Error) => Error;
}

const serverError = (cause: Error): Error =>
  Object.assign(new Error('Internal Server Error', { cause }), { statusCode: 500 });

/** Logs a mistake in a response, and gives the error to answer with. Fastify and Express would show its message. */
export function failed<Request>(mistake: Error, { route, log, conceal = serverError }: Exchange<Request>): Error {
  log.error(`${route}: ${mistake instanceof OutputError ? mistake.message : mistake.stack}`);
  return conceal(mistake);
}

export const undeclaredStatus = (status: number): TypeError =>
  new TypeError(`the answer has the status ${status}, for which the route declares no class`);

export const isAsyncIterable = (value: unknown): value is AsyncIterable<unknown> =>
  isObject(value) && Symbol.asyncIterator in value;

const hasFieldOf = (model: Class, value: Dictionary): boolean =>
  planOf(model).fields.some(({ name }) => value[name] !== undefined);

/** `dump` knows an array and an ORM's collection for lists. A Set or a generator would come out as one empty object. */
function asList(value: unknown): unknown {
  const isOther = isObject(value) && Symbol.iterator in value && !Array.isArray(value);
  return isOther && !isMap(value) && !isOrmCollection(value) ? [...(value as Iterable<unknown>)] : value;
}

const mixedUp = new WeakSet<DeclaredResponse>();

function warnOfMixUp<Request>(declared: DeclaredResponse, isList: boolean, { route, log }: Exchange<Request>): void {
  if (mixedUp.has(declared)) return;
  mixedUp.add(declared);
  const [sent, expected] = isList ? ['a list', 'one object'] : ['one object', 'a list'];
  log.warn(`${route}: the answer is ${sent}, but the route declares ${expected}, and so does its OpenAPI document`);
}

function write<Request>(
  declared: DeclaredResponse,
  given: unknown,
  exchange: Exchange<Request>,
  isItem: boolean,
): unknown {
  const { target, listed, byAlias, transformer } = declared;
  const { settings, request, mode = 'json' } = exchange;
  if (isAsyncIterable(given))
    throw new TypeError('the answer is a stream, which cannot be written here; collect it first');
  const { audience, check } = dumpOptionsFor(settings, request, declared.check);
  const options = { audience, check, as: listed ?? target, byAlias, mode };
  const dump = (value: unknown): unknown => dumpOmitting(value, options, transformer ? hiddenFromOutput : undefined);
  const { type, structure } = chainOfTarget(target);
  const value = listed ? asList(given) : given;
  const isList = Array.isArray(value) || (isObject(value) && isOrmCollection(value));

  if (listed && !isList && isObject(value) && !hasFieldOf(listed, value))
    throw new TypeError(`the route declares [${listed.name}], but the answer is an object with none of its fields`);
  if (!listed && !isList && isItem && structure?.parts.name === 'list') return (dump([value]) as unknown[])[0];
  const written = dump(value);
  if (!isItem && (listed ? !isList : isList && type?.name === 'object')) warnOfMixUp(declared, isList, exchange);
  return written;
}

/**
 * What a handler's result is sent as. An error of the user's own, from a getter or the like, goes on unchanged.
 *
 * @param isItem The value is one of a stream's, so it may as well be one element of a declared list.
 */
export function writeResponse<Request>(
  declared: DeclaredResponse,
  value: unknown,
  exchange: Exchange<Request>,
  isItem = false,
): unknown {
  try {
    return isAbsent(value) ? value : write(declared, value, exchange, isItem);
  } catch (error) {
    throw error instanceof TypeError ? failed(error, exchange) : error;
  }
}
