import type { Target } from '../../../calls/parse';
import { sourceOfSchema } from '../../../schema/standard';
import { goesToFallback } from '../fallback';
import type { AnyPipeOptions } from '../options';
import { emittedTarget, partOf, type Argument } from './argument';
import { schemaTypeOf } from './graphql-arguments';
import { setupOf, type Parameter, type PipeSetup, type Route } from './routes';

/** A user's own decorator is left alone, unless something asks for it to be checked. */
export const isSkipped = (argument: Argument, { target }: PipeSetup, options: AnyPipeOptions): boolean =>
  !partOf(argument) && !(options.validateCustomDecorators ?? target ?? argument.schema);

/** What the module checks a parameter with, where no pipe was given a target. */
export const impliedTarget = (route: Route, parameter: Parameter): Target | undefined =>
  sourceOfSchema(parameter.schema)?.target ?? emittedTarget(parameter) ?? schemaTypeOf(route, parameter.index)?.target;

/** How a parameter is checked under the module. */
export interface Checking {
  /** Those of its nearest pipe, over the module's. */
  readonly options: AnyPipeOptions;
  readonly target: Target | undefined;
  readonly isSkipped: boolean;
}

export function checkingOf(route: Route, parameter: Parameter, defaults: AnyPipeOptions): Checking {
  const setup = setupOf(parameter.nearest);
  const options = { ...defaults, ...setup.options };
  if (isSkipped(parameter, setup, options) || goesToFallback(parameter, options, setup.target))
    return { options, target: undefined, isSkipped: true };
  return { options, target: setup.target ?? impliedTarget(route, parameter), isSkipped: false };
}
