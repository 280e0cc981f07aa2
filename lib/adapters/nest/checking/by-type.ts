import type { Target } from '../../../calls/parse';
import type { ValidationException } from '../../../errors/validation-exception';
import type { Class } from '../../../support/objects';
import { parseOrRetry, parsePart } from '../../http/parse-part';
import { withValidations } from '../errors/refusal';
import { logger } from '../logger';
import { emittedTarget, isQueryList, isScalar, isUnknownClass, nameOf, unknownClassAdvice } from '../routes/argument';
import { impliedTarget } from '../routes/targets';
import { afterPipes, parametersLike } from '../routes/visit';
import { asList, hasOwnPipe, instanceTarget, isJudgedAsInstance, tryStockParser } from './own-pipes';
import { optionsOf, parse, refusing, wordingOf, type Task } from './task';

/** Where a number, a Date or the like fails, its own pipe gets it as it came, and that pipe's result is checked. */
function checkScalar(value: unknown, target: Target, task: Task): unknown {
  const { argument, visit } = task;
  if (!hasOwnPipe(argument, visit)) return parse(value, target, task);
  const options = optionsOf(task);
  const leaveToPipes = (exception: ValidationException): unknown => {
    const isTooLarge = exception.issues.some(({ params }) => params.cause === 'unsafe_integer');
    afterPipes(visit, argument, (result) =>
      // A pipe such as `ParseIntPipe` has rounded the digits to another number.
      isTooLarge && typeof result === 'number' && !Number.isSafeInteger(result)
        ? refusing(task, target, () => Promise.reject(exception))
        : parse(result, target, { ...task, arrival: { ...task.arrival, within: undefined } }, options),
    );
    // Nest's own pipes do not say which parameter they refuse. They have no effects, so one can be asked ahead.
    return tryStockParser(value, argument, visit).then(
      () => value,
      (error) => Promise.reject(withValidations(error, exception, nameOf(argument), wordingOf(task))),
    );
  };
  return parseOrRetry(target, value, options, () => true, leaveToPipes);
}

function checkUnknownClass(value: unknown, task: Task): unknown {
  const { argument, visit } = task;
  const type = argument.metatype as Class;
  // A gateway or a microservice that no global pipe reaches has always taken such a class.
  const wasUnchecked = visit && !visit.hasGlobals && parametersLike(argument, visit).every(({ nearest }) => !nearest);
  if (task.pipe.settings.unknownClasses === 'pass' || wasUnchecked) return value;
  if (!hasOwnPipe(argument, visit)) throw new TypeError(unknownClassAdvice(type));
  afterPipes(visit, argument, (result) => {
    if (!isJudgedAsInstance(result, argument)) throw new TypeError(unknownClassAdvice(type));
    return refusing(task, undefined, () =>
      parsePart(instanceTarget(type), result, optionsOf(task), { part: 'params' }, logger),
    );
  });
  return value;
}

export function checkType(value: unknown, task: Task): unknown {
  const { argument, visit } = task;
  if (task.pipe.target) return parse(value, task.pipe.target, task);
  const [parameter] = visit && !argument.schema ? parametersLike(argument, visit) : [];
  const target = parameter ? impliedTarget(visit!.route, parameter) : emittedTarget(argument);
  if (target) return isScalar(argument) ? checkScalar(value, target, task) : parse(value, target, task);
  if (isUnknownClass(argument)) return checkUnknownClass(value, task);
  if (task.arrival.part === 'headers' && !argument.schema)
    throw new TypeError('@ValidatedHeaders() needs a class: give it one as its argument');
  if (visit && isQueryList(argument) && task.pipe.settings.coerce !== false) afterPipes(visit, argument, asList);
  return value;
}
