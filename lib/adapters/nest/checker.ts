import { isModel } from '../../metadata/storage';
import { callOptionsOf } from './call-options';
import { arrivalOf, sentValue } from './checking/arrival';
import { checkWithSchema } from './checking/by-schema';
import { checkType } from './checking/by-type';
import { hasStockPipe } from './checking/standard-schema';
import { goesToFallback, warnIfMixed } from './fallback';
import type { Argument } from './routes/argument';
import type { PipeSetup } from './routes/routes';
import { isSkipped } from './routes/targets';
import { warnIfFilesAreMissed } from './routes/uploads';
import type { Host, Visit } from './routes/visit';

/** Gives what the next pipe or the handler gets. `visit` is there only under the module, on a route that needs one. */
export type Checker = (value: unknown, argument: Argument, visit: Visit | undefined) => unknown;

/** What a pipe does in one application. Its options are laid over the module's. */
export function checkerOf(setup: PipeSetup, host: Host | undefined): Checker {
  const settings = { ...host?.options, ...setup.options };
  const pipe = { target: setup.target, settings, callOptions: callOptionsOf(settings, host) };
  return (sent, argument, visit) => {
    if (goesToFallback(argument, settings, setup.target))
      return settings.fallback!.transform(sent as never, argument as never);
    if (isSkipped(argument, setup, settings)) return sent;
    if (!host?.options && isModel(argument.metatype)) warnIfMixed(argument.metatype);
    if (!host?.options && argument.type === 'body' && isModel(argument.metatype))
      warnIfFilesAreMissed(argument.metatype);
    const arrival = arrivalOf(sent, argument, visit, !!host?.options);
    const value = sentValue(sent, argument, visit, arrival);
    const task = { pipe, argument, visit, arrival };
    // Only the module can tell whether Nest's own pipe runs the schema, so a pipe on its own leaves it alone.
    if (!argument.schema || !host?.config) return checkType(value, task);
    return checkWithSchema(value, task, hasStockPipe(argument, visit, host.config));
  };
}
