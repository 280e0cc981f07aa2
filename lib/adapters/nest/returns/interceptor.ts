import { HttpException, type ExecutionContext, type NestInterceptor } from '@nestjs/common';
import { isAbsent, once } from '../../../support/objects';
import { shared } from '../../../support/shared';
import { declaredFor, isSuccess, type DeclaredResponse } from '../../responses/declared';
import type { Settings } from '../../responses/options';
import { failed, isAsyncIterable, undeclaredStatus, writeResponse, type Exchange } from '../../responses/write';
import { containerOf } from '../container';
import type { Response } from '../errors/filter';
import { logger } from '../logger';
import type { Host } from '../routes/visit';
import { requestInContext } from '../routes/watch';
import { isSse, stockStatusOf, usualStatusOf } from './declarations';
import { writtenEvent } from './events';
import { mapSettled } from './map-settled';
import { asFile, isFile, SERVER_ERROR, streamed, writtenItems } from './streams';

/** By call. Applications may share a controller, so its decorators cannot hold the options of one. */
export const hostsByCall = shared('nest.response-hosts', new WeakMap<ExecutionContext, Host>());

const settingsOf = (host: Host | undefined): Settings<never> =>
  host ? { ...host.options, container: host.options?.container ?? containerOf(host.injector) } : {};

const conceal = (cause: Error): Error => new HttpException({ ...SERVER_ERROR }, 500, { cause });

const responseIn = (context: ExecutionContext): Response | undefined =>
  context.getType() === 'http' ? context.getArgByIndex<Response>(1) : undefined;

function exchangeIn(context: ExecutionContext): Exchange<never> {
  const transport: string = context.getType();
  const isGraphql = transport === 'graphql';
  const request =
    transport === 'http'
      ? context.getArgByIndex(0)
      : isGraphql
        ? requestInContext(context.getArgByIndex(2))
        : undefined;
  return {
    route: `${context.getClass().name}.${context.getHandler().name}`,
    request,
    settings: settingsOf(hostsByCall.get(context)),
    log: logger,
    // GraphQL's scalars write a Date and its like themselves, and refuse text in their place.
    mode: isGraphql ? 'object' : 'json',
    conceal,
  };
}

/** The `@Returns` that write an answer. Outside HTTP there is no status to choose by. */
function chosenFor(
  answers: readonly DeclaredResponse[],
  response: Response | undefined,
  exchange: Exchange<never>,
): readonly DeclaredResponse[] {
  const status = response?.statusCode;
  const chosen = declaredFor(answers, status);
  if (chosen.length > 0 || !status) return chosen.length > 0 ? chosen : answers.slice(0, 1);
  if (isSuccess(status) && !answers.some((answer) => isSuccess(answer.status!))) return [];
  throw failed(undeclaredStatus(status), exchange);
}

function writeResult(
  result: unknown,
  answers: readonly DeclaredResponse[],
  context: ExecutionContext,
  isEvent: boolean,
): unknown {
  const response = responseIn(context);
  // With `@Res()`, a handler often returns what `res.json()` gave it.
  if (isAbsent(result) || result === response) return result;
  if (isFile(result)) return response ? asFile(result) : result;
  const exchange = exchangeIn(context);
  const chosen = chosenFor(answers, response, exchange);
  const write = (given: unknown, isItem = true): unknown =>
    chosen.reduceRight((value, declared) => writeResponse(declared, value, exchange, isItem), given);
  if (response && isEvent) return chosen[0] ? writtenEvent(result, chosen[0], write) : result;
  if (!isAsyncIterable(result)) return write(result, false);
  return response ? streamed(writtenItems(result, write), response) : writtenItems(result, write);
}

/** Writes each result of a handler. `answers` grows with each further `@Returns` on it. */
export function interceptorFor(answers: readonly DeclaredResponse[], handler: object): NestInterceptor {
  // The handler's other decorators may be applied later.
  const route = once(() => ({ isEvent: isSse(handler), stock: stockStatusOf(handler), usual: usualStatusOf(handler) }));
  return {
    intercept(context, next) {
      const { isEvent, stock, usual } = route();
      const response = usual === stock ? undefined : responseIn(context);
      if (response?.statusCode === stock) response.status!(usual);
      return mapSettled(next.handle(), (result) => writeResult(result, answers, context, isEvent));
    },
  };
}
