import { optionNeedingRequest, optionsFor, type OptionsFor, type PartName, type PartOptions } from '../http/options';
import { containerOf } from './container';
import { withoutPipeOptions, type AnyPipeOptions } from './options';
import type { Host, Visit } from './routes/visit';

/** The options of one parse. `isBare` is for a parameter such as `id: string`, which asks for no change to the text. */
export type CallOptionsOf = (part: PartName, isBare: boolean, visit: Visit | undefined) => PartOptions;

const byPart = (options: AnyPipeOptions): Record<PartName, OptionsFor<never>> => ({
  body: optionsFor('body', options),
  query: optionsFor('query', options),
  params: optionsFor('params', options),
  headers: optionsFor('headers', options),
});

export function callOptionsOf(pipeOptions: AnyPipeOptions, host: Host | undefined): CallOptionsOf {
  const given = withoutPipeOptions(pipeOptions);
  const needsRequest = optionNeedingRequest(given);
  if (needsRequest && !host?.options) {
    throw new TypeError(
      `Nest shows a pipe no request; give the function "${needsRequest}" to ValidatedModule.forRoot()`,
    );
  }
  const injector = given.container ? undefined : host?.injector;
  const common = injector ? { ...given, container: containerOf(injector) } : given;
  const forTargets = byPart(common);
  const forBare = byPart({ ...common, trim: common.trim ?? false });
  return (part, isBare, visit) => {
    const options = (isBare ? forBare : forTargets)[part](visit?.request as never);
    return injector && visit?.carrier ? { ...options, container: containerOf(injector, visit.carrier) } : options;
  };
}
