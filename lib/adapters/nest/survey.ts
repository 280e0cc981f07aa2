import { asyncParser } from '../../calls/parse';
import { namesPerRequest, optionsFor } from '../http/options';
import { emittedTarget, unknownClassAdvice } from './argument';
import type { AnyPipeOptions } from './options';
import { isValidatedPipe, setupOf, type Parameter, type Route } from './routes';

// What the module finds out about the routes at start-up.

/** Whether a route's pipes must know of each other or of the request. It brings out mistakes in the classes too. */
export function needsVisit({ parameters }: Route, defaults: AnyPipeOptions): boolean {
  const needs = parameters.map((parameter) => {
    const setup = setupOf(parameter.nearest);
    const options = { ...defaults, ...setup.options };
    const isSkipped = parameter.type === 'custom' && !options.validateCustomDecorators;
    const target = setup.target ?? (isSkipped ? undefined : emittedTarget(parameter));
    // An async rule may ask for a request-scoped provider.
    const waits = target && asyncParser(target, optionsFor('body', options)(undefined)).waits;
    return parameter.nearest || waits || (target && namesPerRequest(options).length > 0);
  });
  return needs.some(Boolean);
}

function adviceFor(parameter: Parameter, defaults: AnyPipeOptions): string | undefined {
  const { type, metatype, schema, pipes, nearest } = parameter;
  const setup = setupOf(nearest);
  const options = { ...defaults, ...setup.options };
  if (setup.target || (type === 'custom' && !options.validateCustomDecorators)) return undefined;
  const unknownClass = unknownClassAdvice(parameter);
  if (unknownClass) return options.unknownClasses === 'pass' ? undefined : unknownClass;
  // A schema or a pipe of another kind may well be what checks it.
  if (type !== 'body' || schema || !pipes.every(isValidatedPipe)) return undefined;
  if (metatype === Array)
    return 'an array body is not checked; write @Body(new ValidatedPipe(each(nested(() => Item))))';
  if (metatype !== Object && metatype !== undefined) return undefined;
  return 'the body is not checked, since its type is no class at run time; use a class, or @Body(new ValidatedPipe(target))';
}

export const warningsFor = ({ controller, name, parameters }: Route, defaults: AnyPipeOptions): string[] =>
  parameters.flatMap((parameter) => {
    const advice = adviceFor(parameter, defaults);
    return advice ? `${controller.name}.${name}, parameter ${parameter.index + 1}: ${advice}` : [];
  });
