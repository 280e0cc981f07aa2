import type { Target } from '../../calls/parse';
import { demandsValue } from '../../plan/target';
import { isModel } from '../../metadata/storage';
import { sourceOfSchema } from '../../schema/standard';
import { isAbsent, isObject, isThenable, type Class } from '../../support/objects';
import { chainOfTarget } from '../http/keys';
import type { PartOptions } from '../http/options';
import { parseOrRetry, parsePart, type Arrival } from '../http/parse-part';
import { arrivalOf, sentValue } from './arrival';
import { callOptionsOf } from './call-options';
import { refuse } from './errors/refusal';
import { goesToFallback, warnIfMixed } from './fallback';
import { asList, hasOwnPipe, instanceTarget, isJudgedAsInstance } from './own-pipes';
import { emittedTarget, isQueryList, isScalar, isUnknownClass, nameOf } from './routes/argument';
import { scalarTarget, unknownClassAdvice, type Argument } from './routes/argument';
import type { PipeSetup } from './routes/routes';
import { impliedTarget, isSkipped } from './routes/targets';
import { afterPipes, parametersLike, type Host, type Visit } from './routes/visit';
import { hasStockPipe, runSchema, takesText } from './standard-schema';

/** Gives what the next pipe or the handler gets. `visit` is there only under the module, on a route that needs one. */
export type Checker = (value: unknown, argument: Argument, visit: Visit | undefined) => unknown;

/** One parameter of one call. */
interface Task {
  readonly argument: Argument;
  readonly visit: Visit | undefined;
  readonly arrival: Arrival;
}

const andThen = (value: unknown, next: (value: unknown) => unknown): unknown =>
  isThenable(value) ? value.then(next) : next(value);

/** What a pipe does in one application. Its options are laid over the module's. */
export function checkerOf(setup: PipeSetup, host: Host | undefined): Checker {
  const settings = { ...host?.options, ...setup.options };
  const callOptions = callOptionsOf(settings, host);
  const optionsOf = ({ argument, visit, arrival }: Task): PartOptions =>
    callOptions(arrival.part, !setup.target && !argument.schema && isScalar(argument), visit);

  /** Runs `work`, and turns its `ValidationException` into what the application wants for bad input. */
  function refusing({ argument }: Task, target: unknown, work: () => unknown): unknown {
    const fail = (thrown: unknown): unknown =>
      refuse(thrown, { name: nameOf(argument), isClass: isModel(target) }, settings.exceptionFactory);
    try {
      const result = work();
      return isThenable(result) ? result.then(undefined, fail) : result;
    } catch (thrown) {
      return fail(thrown);
    }
  }

  function parse(value: unknown, target: Target, task: Task, options = optionsOf(task)): unknown {
    // GraphQL has already refused a missing value wherever the schema needs one.
    const isLeftOut = isAbsent(value) && task.visit?.route.transport === 'graphql';
    if (isLeftOut && demandsValue(target, chainOfTarget(target))) return value;
    return refusing(task, target, () => parsePart(target, value, options, task.arrival));
  }

  /** Where a number, a Date or the like fails, its own pipe gets it as it came, and that pipe's result is checked. */
  function checkScalar(value: unknown, target: Target, task: Task): unknown {
    const { argument, visit } = task;
    if (!hasOwnPipe(argument, visit)) return parse(value, target, task);
    const options = optionsOf(task);
    const leaveToPipes = (): unknown => {
      afterPipes(visit, argument, (result) =>
        parse(result, target, { ...task, arrival: { ...task.arrival, within: undefined } }, options),
      );
      return value;
    };
    return parseOrRetry(target, value, options, () => true, leaveToPipes);
  }

  function checkUnknownClass(value: unknown, task: Task): unknown {
    const { argument, visit } = task;
    const type = argument.metatype as Class;
    // A gateway or a microservice that no global pipe reaches has always taken such a class.
    const wasUnchecked = visit && !visit.hasGlobals && parametersLike(argument, visit).every(({ nearest }) => !nearest);
    if (settings.unknownClasses === 'pass' || wasUnchecked) return value;
    if (!hasOwnPipe(argument, visit)) throw new TypeError(unknownClassAdvice(type));
    afterPipes(visit, argument, (result) => {
      if (!isJudgedAsInstance(result, argument)) throw new TypeError(unknownClassAdvice(type));
      return refusing(task, undefined, () =>
        parsePart(instanceTarget(type), result, optionsOf(task), { part: 'params' }),
      );
    });
    return value;
  }

  function checkType(value: unknown, task: Task): unknown {
    const { argument, visit } = task;
    if (setup.target) return parse(value, setup.target, task);
    const [parameter] = visit && !argument.schema ? parametersLike(argument, visit) : [];
    const target = parameter ? impliedTarget(visit!.route, parameter) : emittedTarget(argument);
    if (target) return isScalar(argument) ? checkScalar(value, target, task) : parse(value, target, task);
    if (isUnknownClass(argument)) return checkUnknownClass(value, task);
    if (task.arrival.part === 'headers' && !argument.schema)
      throw new TypeError('@ValidatedHeaders() needs a class: give it one as its argument');
    if (visit && isQueryList(argument) && settings.coerce !== false) afterPipes(visit, argument, asList);
    return value;
  }

  /** A schema for a number gets one from a query, unless it asks for the text. It alone says what is refused. */
  function convertForSchema(value: unknown, task: Task): unknown {
    if (takesText(task.argument.schema)) return value;
    const options = callOptions(task.arrival.part, true, task.visit);
    return parseOrRetry(
      scalarTarget(task.argument)!,
      value,
      options,
      () => true,
      () => value,
    );
  }

  /** A schema of ours stands in for the type, as a pipe's target does. Another library's runs after a model's rules. */
  function checkWithSchema(value: unknown, task: Task, hasStock: boolean): unknown {
    const { schema } = task.argument;
    const source = setup.target ? undefined : sourceOfSchema(schema);
    // Input is never an instance, so this one comes from Nest's pipe, which stands ahead of ours.
    if (hasStock && isModel(source?.target) && value instanceof source.target) return value;
    if (source && (!hasStock || isModel(source.target))) {
      const parsed = parse(value, source.target, task, { ...optionsOf(task), ...source.options });
      return andThen(parsed, (result) => (hasStock && isObject(result) ? source.vouchFor(result) : result));
    }
    const isConverted = !setup.target && isScalar(task.argument);
    const checked = isConverted ? convertForSchema(value, task) : source ? value : checkType(value, task);
    return hasStock
      ? checked
      : andThen(checked, (result) => refusing(task, undefined, () => runSchema(schema, result, optionsOf(task))));
  }

  return (sent, argument, visit) => {
    if (goesToFallback(argument, settings, setup.target))
      return settings.fallback!.transform(sent as never, argument as never);
    if (isSkipped(argument, setup, settings)) return sent;
    if (!host?.options && isModel(argument.metatype)) warnIfMixed(argument.metatype);
    const arrival = arrivalOf(sent, argument, visit, !!host?.options);
    const value = sentValue(sent, argument, visit, arrival);
    const task = { argument, visit, arrival };
    // Only the module can tell whether Nest's own pipe runs the schema, so a pipe on its own leaves it alone.
    if (!argument.schema || !host?.config) return checkType(value, task);
    return checkWithSchema(value, task, hasStockPipe(argument, visit, host.config));
  };
}
