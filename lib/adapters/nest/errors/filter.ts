import type { ServerResponse } from 'node:http';
import { Catch } from '@nestjs/common';
import { throwError } from 'rxjs';
import { ValidationException } from '../../../errors/validation-exception';
import { PROBLEM_TYPE } from '../../http/problem-details';
import { bodyOf, problems } from './http-exception';

/** The part of Nest's `ArgumentsHost` that the filter reads. */
interface Host {
  getType(): string;
  getArgs(): unknown[];
}

/** Express's response, Fastify's reply, or the bare response that a middleware gets under Fastify. */
export interface Response extends ServerResponse {
  readonly raw?: ServerResponse;
  status?(code: number): { type(name: string): { send(body: string): unknown } };
}

export function answer(response: Response, status: number, body: object): void {
  const raw = response.raw ?? response;
  const type = `${problems.has(body) ? PROBLEM_TYPE : 'application/json'}; charset=utf-8`;
  const text = JSON.stringify(body);
  // Half an answer must not look like a whole one.
  if (raw.headersSent) return void (raw.writableEnded || raw.destroy());
  if (response.status) response.status(status).type(type).send(text);
  else raw.writeHead(status, { 'content-type': type }).end(text);
}

/** A client of socket.io, or one of `ws`, whose `emit` tells only the server's own listeners. */
interface Client {
  readonly readyState?: unknown;
  emit(event: string, data: object): void;
  send(text: string): void;
}

/** Reports a failure to the client of a microservice or a gateway, in the way that Nest does on that transport. */
export function sendError(body: object, host: Host): unknown {
  const error = { status: 'error', ...body };
  if (host.getType() === 'rpc') return throwError(() => error);
  const client = host.getArgs()[0] as Client;
  if (typeof client.readyState === 'number') client.send(JSON.stringify({ event: 'exception', data: error }));
  else client.emit('exception', error);
  return undefined;
}

/**
 * An exception filter that answers a `ValidationException` from a handler or a service with the same body as the pipe.
 * {@link ValidatedModule} has no need of it. With neither, Nest still answers 400, with the exception's message, and
 * logs it.
 *
 * @example
 * ```ts
 * import { Module } from '@nestjs/common';
 * import { APP_FILTER, APP_PIPE } from '@nestjs/core';
 * import { ValidatedPipe, ValidationExceptionFilter } from 'classvalid/nest';
 *
 * @Module({
 *   providers: [
 *     { provide: APP_PIPE, useClass: ValidatedPipe },
 *     { provide: APP_FILTER, useClass: ValidationExceptionFilter },
 *   ],
 * })
 * export class AppModule {}
 * ```
 *
 * @category Errors
 */
export class ValidationExceptionFilter {
  /** Sends the answer. Nest calls it. */
  catch(exception: ValidationException, host: Host): unknown {
    const type = host.getType();
    if (type === 'http') return answer(host.getArgs()[1] as Response, exception.statusCode, bodyOf(exception));
    if (type === 'rpc' || type === 'ws') return sendError(bodyOf(exception), host);
    throw exception;
  }
}

Catch(ValidationException)(ValidationExceptionFilter);
