import { asyncParser } from '../../../calls/parse';
import { isModel } from '../../../metadata/storage';
import { optionsFor, usesRequest } from '../../http/options';
import { withoutPipeOptions, type AnyPipeOptions } from '../options';
import { isQueryList, isScalar, isUnknownClass, nameOf } from './argument';
import type { Parameter, Route } from './routes';
import { checkingOf } from './targets';
import { takesFiles } from './uploads';

// What the module finds out about the routes at start-up.

/** One route parameter is always text, unless it is a wildcard's list. */
export const isSurelyText = ({ controller, handler }: Route, { type, metatype }: Parameter): boolean =>
  type === 'param' &&
  metatype === String &&
  ![controller, handler].some((owner) => String(Reflect.getMetadata('path', owner)).includes('*'));

/** Whether the way that the parameter is read depends on its route or on the rest of the request. */
function dependsOnRoute(route: Route, parameter: Parameter): boolean {
  const { type, metatype, hasOwnPipe, schema, pipes } = parameter;
  const isConverted = isScalar(parameter) ? !isSurelyText(route, parameter) : isUnknownClass(parameter);
  if ((hasOwnPipe && isConverted) || (schema && pipes.length > 0)) return true;
  if (type !== 'body' && type !== 'query') return false;
  if (route.transport === 'graphql' && !isScalar(parameter)) return true;
  if (nameOf(parameter) === undefined)
    return !!schema || route.parameters.filter((other) => other.type === type).length > 1;
  if (route.transport !== 'http') return false;
  return isQueryList(parameter) || isModel(metatype) || (type === 'body' && isScalar(parameter) && metatype !== String);
}

/** Whether a route's pipes must know of each other or of the request. It brings out mistakes in the classes too. */
export function needsVisit(route: Route, defaults: AnyPipeOptions): boolean {
  const needs = route.parameters.map((parameter) => {
    const { target, options, isSkipped } = checkingOf(route, parameter, defaults);
    // An async rule may ask for a request-scoped provider.
    const waits = target && asyncParser(target, optionsFor('body', withoutPipeOptions(options))(undefined)).waits;
    const asksRequest = target && usesRequest(options);
    return parameter.nearest || waits || asksRequest || (!isSkipped && dependsOnRoute(route, parameter));
  });
  return (
    needs.some(Boolean) || takesFiles(route, defaults) || (!!defaults.problemDetails && route.transport === 'graphql')
  );
}

export const takesModelBody = ({ transport, parameters }: Route): boolean =>
  transport === 'http' && parameters.some(({ type, metatype }) => type === 'body' && isModel(metatype));
