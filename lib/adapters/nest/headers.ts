import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { Target } from '../../calls/parse';
import type { WithHeaders } from '../http/request';
import type { HttpRequest, ValidatedPipeOptions } from './options';
import { ValidatedPipe } from './pipe';
import { HEADERS_PIPE } from './routes/argument';
import { requestInContext } from './routes/watch';

function headersIn(context: ExecutionContext): WithHeaders['headers'] {
  const transport: string = context.getType();
  if (transport === 'http') return context.getArgByIndex<WithHeaders>(0).headers;
  const request = transport === 'graphql' ? requestInContext(context.getArgByIndex(2)) : undefined;
  if (!request) throw new TypeError('@ValidatedHeaders() needs an HTTP request, and this handler has none');
  return request.headers;
}

const AllHeaders = createParamDecorator((_: unknown, context: ExecutionContext) => headersIn(context));

/**
 * Gives the request's headers, parsed and coerced by the parameter's class. A field or its alias names a header in any
 * letter case, and the other headers are left out. It takes the arguments of `ValidatedPipe`.
 *
 * @example
 * ```ts
 * import { Controller, Get } from '@nestjs/common';
 * import { Validated, isInteger, isRequired } from 'classvalid';
 * import { ValidatedHeaders } from 'classvalid/nest';
 *
 * class Client {
 *   @Validated(isRequired(), isInteger(), { alias: 'X-Api-Version' }) version!: number;
 * }
 *
 * @Controller()
 * export class StatusController {
 *   @Get() show(@ValidatedHeaders() client: Client) {
 *     return client.version;
 *   }
 * }
 * ```
 *
 * @category Checking requests
 */
export function ValidatedHeaders<Request = HttpRequest>(options?: ValidatedPipeOptions<Request>): ParameterDecorator;
export function ValidatedHeaders<Request = HttpRequest>(
  target: Target,
  options?: ValidatedPipeOptions<Request>,
): ParameterDecorator;
export function ValidatedHeaders(...args: unknown[]): ParameterDecorator {
  // With a pipe of its own, the parameter is checked whether or not the application has a global one.
  const pipe = new ValidatedPipe(...(args as [Target]));
  return AllHeaders({ [HEADERS_PIPE]: pipe }, pipe);
}
