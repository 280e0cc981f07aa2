import { Catch, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { ApplicationConfig, ModulesContainer } from '@nestjs/core';
import { ValidationException } from '../../../errors/validation-exception';
import { classOf, type Class } from '../../../support/objects';
import { globalProviders } from '../routes/discovery';
import { answer, ValidationExceptionFilter } from './filter';
import { toHttpException } from './http-exception';

const typesCaughtBy = (filter: object): Class[] =>
  Reflect.getMetadata('__filterCatchExceptions__', classOf(filter)) ?? [];

/**
 * The module's filter. Nest runs only one filter for an exception, so this one hands a service's exception on to the
 * global filter that Nest would have tried next, in the form that it expects.
 */
export class RelayFilter extends ValidationExceptionFilter {
  constructor(
    private readonly config: ApplicationConfig,
    private readonly problemDetails: boolean | undefined,
  ) {
    super();
  }

  override catch(exception: ValidationException, host: ArgumentsHost): unknown {
    const transport: string = host.getType();
    const refusal = toHttpException(exception, transport === 'http' && this.problemDetails);
    // A filter for every exception would report it to a message's client as an internal error.
    const takesRefusals = transport !== 'rpc' && transport !== 'ws';
    const filters: ExceptionFilter[] = this.config.getGlobalFilters();
    for (const filter of filters.slice(0, filters.indexOf(this)).reverse()) {
      // One that was added for a pipe on its own knows nothing of the module's format.
      if (classOf(filter) === ValidationExceptionFilter) continue;
      const types = typesCaughtBy(filter);
      if (types.some((type) => exception instanceof type && !(refusal instanceof type)))
        return filter.catch(exception, host);
      if (takesRefusals && (types.length === 0 || types.some((type) => refusal instanceof type)))
        return filter.catch(refusal, host);
    }
    if (transport !== 'http') return super.catch(exception, host);
    return answer(host.getArgByIndex(1), refusal.getStatus(), refusal.getResponse() as object);
  }
}

Catch(ValidationException)(RelayFilter);

/** Nest tries filters from the last to the first. So the order of a module's imports would decide what each one gets. */
export function putRelayAhead(config: ApplicationConfig, modules: ModulesContainer): void {
  const provided = new Set(globalProviders(modules, 'APP_FILTER').map(({ instance }) => instance));
  const filters = config.getGlobalFilters();
  const from = filters.findLastIndex((filter) => filter instanceof RelayFilter);
  const to = filters.findLastIndex((filter) => provided.has(filter));
  if (from >= 0) filters.splice(to, 0, ...filters.splice(from, 1));
}
