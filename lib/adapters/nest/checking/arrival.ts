import type { Dictionary } from '../../../support/objects';
import type { Arrival } from '../../http/arrival';
import { keysOf, refusesUnknownKeys } from '../../http/keys';
import { encodingOf, sendsNoBody } from '../../http/request';
import { expandedValue } from '../../http/reshape';
import { demandsList } from './own-pipes';
import { isSameArgument, nameOf, partOf, type Argument } from '../routes/argument';
import { isBlankBody, isFormBody } from '../routes/plain-bodies';
import type { Parameter } from '../routes/routes';
import { checkingOf, type Checking } from '../routes/targets';
import { parametersLike, type Visit } from '../routes/visit';

// What the route and the request tell of one parameter.

/** The other parameters that read the same part. */
const othersOf = (argument: Argument, { route }: Visit): Parameter[] =>
  route.parameters.filter((other) => other.type === argument.type && !isSameArgument(other, argument));

const checkingIn = ({ route, host }: Visit, parameter: Parameter): Checking =>
  checkingOf(route, parameter, host?.options ?? {});

function keysTakenBy(others: readonly Parameter[], visit: Visit): Set<string> | undefined {
  const keys = others.flatMap((other) => {
    const target = nameOf(other) ?? checkingIn(visit, other).target;
    return typeof target === 'string' ? target : target ? [...keysOf(target)] : [];
  });
  return keys.length > 0 ? new Set(keys) : undefined;
}

/** @param hasModule A pipe on its own cannot tell a missing body from one that no parser has read. */
export function arrivalOf(value: unknown, argument: Argument, visit: Visit | undefined, hasModule: boolean): Arrival {
  const part = partOf(argument) ?? 'body';
  const key = nameOf(argument);
  if (argument.type !== 'body' && argument.type !== 'query') return { part };
  const isWholeBody = part === 'body' && key === undefined;
  if (!visit)
    return isWholeBody ? { part, isForm: isFormBody(value), hasNoBody: !hasModule || isBlankBody(value) } : { part };
  const request = visit.route.transport === 'http' ? visit.request : undefined;
  return {
    part,
    ...(part === 'body' && request && encodingOf(request)),
    hasNoBody: isWholeBody && request && sendsNoBody(request),
    within: key === undefined ? undefined : { key, whole: (request as Dictionary | undefined)?.[part] },
    othersKeys: key === undefined ? keysTakenBy(othersOf(argument, visit), visit) : undefined,
  };
}

/**
 * The value to check. Beside a class that refuses unknown keys, `ids[]` is no longer refused once `@Query('ids')` takes
 * it, so that parameter must really get it. So must a `ParseArrayPipe` that would otherwise refuse the request.
 */
export function sentValue(value: unknown, argument: Argument, visit: Visit | undefined, arrival: Arrival): unknown {
  if (arrival.hasNoBody && isBlankBody(value)) return undefined;
  if (!visit || !arrival.within || (arrival.part === 'body' && !arrival.isForm)) return value;
  const expanded = expandedValue(value, arrival.within);
  if (expanded === value) return value;
  if (value === undefined && parametersLike(argument, visit).every(demandsList)) return expanded;
  const refusesKey = (other: Parameter): boolean => {
    const { target, options } = checkingIn(visit, other);
    return (
      !nameOf(other) &&
      !!target &&
      refusesUnknownKeys(target, { extra: options.extra, fromAttributes: options.fromAttributes })
    );
  };
  return othersOf(argument, visit).some(refusesKey) ? expanded : value;
}
