import { isModel } from '../../../metadata/storage';
import { sourceOfSchema } from '../../../schema/standard';
import { isObject, isThenable } from '../../../support/objects';
import { parseOrRetry } from '../../http/parse-part';
import { isScalar, scalarTarget } from '../routes/argument';
import { checkType } from './by-type';
import { runSchema, takesText } from './standard-schema';
import { optionsOf, parse, refusing, type Task } from './task';

const andThen = (value: unknown, next: (value: unknown) => unknown): unknown =>
  isThenable(value) ? value.then(next) : next(value);

/** A schema for a number gets one from a query, unless it asks for the text. It alone says what is refused. */
function convertForSchema(value: unknown, task: Task): unknown {
  if (takesText(task.argument.schema)) return value;
  const options = task.pipe.callOptions(task.arrival.part, true, task.visit);
  return parseOrRetry(
    scalarTarget(task.argument)!,
    value,
    options,
    () => true,
    () => value,
  );
}

/** A schema of ours stands in for the type, as a pipe's target does. Another library's runs after a model's rules. */
export function checkWithSchema(value: unknown, task: Task, hasStock: boolean): unknown {
  const { schema } = task.argument;
  const source = task.pipe.target ? undefined : sourceOfSchema(schema);
  // Input is never an instance, so this one comes from Nest's pipe, which stands ahead of ours.
  if (hasStock && isModel(source?.target) && value instanceof source.target) return value;
  if (source && (!hasStock || isModel(source.target))) {
    const parsed = parse(value, source.target, task, { ...optionsOf(task), ...source.options });
    return andThen(parsed, (result) => (hasStock && isObject(result) ? source.passOnce(result) : result));
  }
  const isConverted = !task.pipe.target && isScalar(task.argument);
  const checked = isConverted ? convertForSchema(value, task) : source ? value : checkType(value, task);
  return hasStock
    ? checked
    : andThen(checked, (result) => refusing(task, undefined, () => runSchema(schema, result, optionsOf(task))));
}
