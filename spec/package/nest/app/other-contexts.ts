import { Body, type ArgumentsHost } from '@nestjs/common';
import type { ExternalContextCreator } from '@nestjs/core';
import { ExecutionContextHost } from '@nestjs/core/helpers/execution-context-host.js';
import { ValidationException } from 'classvalid';
import { ValidationExceptionFilter } from 'classvalid/nest';
import { lastValueFrom, type Observable } from 'rxjs';
import { Claim } from './models.js';

const exception = new ValidationException({ name: 'Is taken' });

class Resolver {
  claim(@Body() claim: Claim) {
    return claim;
  }
  fail() {
    throw exception;
  }
}

function hostOf(type: string, ...args: unknown[]): ArgumentsHost {
  const host = new ExecutionContextHost(args);
  host.setType(type);
  return host;
}

/** Runs handlers as @nestjs/graphql does, through the global pipe and filter, and the filter as transports do. */
export async function otherContexts(creator: ExternalContextCreator) {
  const resolver = new Resolver();
  const parameters = { exchangeKeyForValue: (_type: number, _data: unknown, args: unknown[]) => args[0] };
  const resolve = (name: keyof Resolver, input?: object) =>
    creator.create(
      resolver,
      resolver[name] as never,
      name,
      '__routeArguments__',
      parameters,
      undefined,
      undefined,
      undefined,
      'graphql',
    )(input);
  const filter = new ValidationExceptionFilter();
  let emitted: unknown[] = [];
  filter.catch(exception, hostOf('ws', { emit: (...args: unknown[]) => (emitted = args) }));
  return {
    passed: await resolve('claim', { name: 'bo' }),
    refused: await resolve('claim', { name: 'ann' }).catch((error) => error.getResponse().validations),
    isRethrown: await resolve('fail').catch((error) => error === exception),
    rpc: await lastValueFrom(filter.catch(exception, hostOf('rpc')) as Observable<never>).catch((error) => error),
    ws: emitted,
  };
}
