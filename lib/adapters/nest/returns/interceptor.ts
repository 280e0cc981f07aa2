import { HttpException, type ExecutionContext, type NestInterceptor } from '@nestjs/common';
import { mergeMap, of, type ObservableInput } from 'rxjs';
import { isAbsent } from '../../../support/objects';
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
import { asFile, isFile, SERVER_ERROR, streamed, writtenItems } from './streams';

/** By call. Applications may share a controller, so its decorators cannot hold the options of one. */
export const hostsByCall = shared('nest.response-hosts', new WeakMap<ExecutionContext, Host>());

const settingsOf = (host: Host | undefined): Settings<never> =>
  host ? { ...host.options, container: host.options?.container ?? containerOf(host.injector) } : {};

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
    conceal: (cause) => new HttpException({ ...SERVER_ERROR }, 500, { cause }),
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

/** Writes each result of a handler. `answers` grows with each further `@Returns` on it. */
export const interceptorFor = (answers: readonly DeclaredResponse[], handler: object): NestInterceptor => ({
  intercept(context, next) {
    const response = context.getType() === 'http' ? context.getArgByIndex<Response>(1) : undefined;
    const mayChooseStatus = response && answers[0]!.status !== undefined;
    if (mayChooseStatus && response.statusCode === stockStatusOf(handler)) response.status!(usualStatusOf(handler));

    const writeResult = (result: unknown): ObservableInput<unknown> => {
      // With `@Res()`, a handler often returns what `res.json()` gave it.
      if (isAbsent(result) || result === response) return of(result);
      if (isFile(result)) return of(response ? asFile(result) : result);
      const exchange = exchangeIn(context);
      const chosen = chosenFor(answers, response, exchange);
      const write = (given: unknown, isItem = true): unknown =>
        chosen.reduceRight((value, declared) => writeResponse(declared, value, exchange, isItem), given);
      if (response && isSse(handler)) return of(chosen[0] ? writtenEvent(result, chosen[0], write) : result);
      if (!isAsyncIterable(result)) return of(write(result, false));
      return response ? streamed(writtenItems(result, write), response) : of(writtenItems(result, write));
    };
    return next.handle().pipe(mergeMap(writeResult));
  },
});
