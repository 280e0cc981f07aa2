import type { ServerResponse } from 'node:http';
import { Catch } from '@nestjs/common';
import { throwError } from 'rxjs';
import { ValidationException } from '../../errors/validation-exception';
import { bodyOf } from './http-exception';

/** The part of Nest's `ArgumentsHost` that the filter reads. */
interface Host {
  getType(): string;
  getArgs(): unknown[];
}

/** Express's response, Fastify's reply, or the bare response that a middleware gets under Fastify. */
interface Response extends ServerResponse {
  readonly raw?: ServerResponse;
  status?(code: number): { type(name: string): { send(body: string): unknown } };
}

const JSON_TYPE = 'application/json; charset=utf-8';

function answer(response: Response, exception: ValidationException): void {
  const raw = response.raw ?? response;
  const body = JSON.stringify(bodyOf(exception));
  // Half an answer must not look like a whole one.
  if (raw.headersSent) return void (raw.writableEnded || raw.destroy());
  if (response.status) response.status(exception.statusCode).type(JSON_TYPE).send(body);
  else raw.writeHead(exception.statusCode, { 'content-type': JSON_TYPE }).end(body);
}

/** Answers a `ValidationException` from a handler or a service with the same body as the pipe. */
export class ValidationExceptionFilter {
  catch(exception: ValidationException, host: Host): unknown {
    const type = host.getType();
    const [client, response] = host.getArgs();
    if (type === 'http') return answer(response as Response, exception);
    // Each of Nest's transports has its own way to report a failure.
    const error = { status: 'error', ...bodyOf(exception) };
    if (type === 'rpc') return throwError(() => error);
    if (type === 'ws') return void (client as { emit(event: string, data: object): void }).emit('exception', error);
    throw exception;
  }
}

Catch(ValidationException)(ValidationExceptionFilter);
