import type { Target } from '../../../calls/parse';
import { isModel } from '../../../metadata/storage';
import { demandsValue } from '../../../plan/target';
import { isAbsent, isThenable } from '../../../support/objects';
import type { Arrival } from '../../http/arrival';
import { chainOfTarget } from '../../http/keys';
import type { PartOptions } from '../../http/options';
import { parsePart } from '../../http/parse-part';
import type { CallOptionsOf } from '../call-options';
import { refuse, type Wording } from '../errors/refusal';
import { logger } from '../logger';
import type { AnyPipeOptions } from '../options';
import { isScalar, nameOf, type Argument } from '../routes/argument';
import type { Visit } from '../routes/visit';

/** A pipe in one application. */
export interface Pipe {
  readonly target: Target | undefined;
  /** Its own options, over the module's. */
  readonly settings: AnyPipeOptions;
  readonly callOptions: CallOptionsOf;
}

/** One parameter of one call. */
export interface Task {
  readonly pipe: Pipe;
  readonly argument: Argument;
  readonly visit: Visit | undefined;
  readonly arrival: Arrival;
}

export const optionsOf = ({ pipe, argument, visit, arrival }: Task): PartOptions =>
  pipe.callOptions(arrival.part, !pipe.target && !argument.schema && isScalar(argument), visit);

/** RFC 9457 is for HTTP. Under `problemDetails`, a route of any other transport has a visit. */
export const wordingOf = ({ pipe: { settings }, visit }: Task): Wording =>
  visit && visit.route.transport !== 'http' ? { exceptionFactory: settings.exceptionFactory } : settings;

/** Runs `work`, and turns its `ValidationException` into what the application wants for bad input. */
export function refusing(task: Task, target: unknown, work: () => unknown): unknown {
  const fail = (thrown: unknown): unknown =>
    refuse(thrown, { name: nameOf(task.argument), isClass: isModel(target) }, wordingOf(task));
  try {
    const result = work();
    return isThenable(result) ? result.then(undefined, fail) : result;
  } catch (thrown) {
    return fail(thrown);
  }
}

export function parse(value: unknown, target: Target, task: Task, options = optionsOf(task)): unknown {
  // GraphQL has already refused a missing value wherever the schema needs one.
  const isLeftOut = isAbsent(value) && task.visit?.route.transport === 'graphql';
  if (isLeftOut && demandsValue(target, chainOfTarget(target))) return value;
  return refusing(task, target, () => parsePart(target, value, options, task.arrival, logger));
}
