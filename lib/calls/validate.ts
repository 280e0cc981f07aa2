import {
  AWAIT,
  execute,
  executeAsync,
  modeFor,
  prepare,
  programFor,
  unwrap,
  VALIDATE,
  type Action,
  type CallOptions,
  type Program,
  type Result,
} from '../engine';
import { MODEL, typeFault, type ValueType } from '../rules/core/value-types';
import { classOf, isObject, isPlainObject } from '../support/objects';

/** Reports that the value, whatever it is, lacks this type. */
export const refusing = (type: ValueType): Program => ({
  name: 'the value',
  asyncAt: undefined,
  waits: false,
  run: (_, run) => run.fail(prepare(typeFault(type)), 0),
});

function validator(instance: unknown, options: CallOptions | undefined, action: Action): Program {
  // A client can send an array or a primitive in place of the object, so that is an issue and no TypeError.
  if (!isObject(instance) || Array.isArray(instance)) return refusing(MODEL);
  const mode = modeFor(action, options);
  const known = mode.programs.get(instance.constructor);
  if (known) return known;
  if (isPlainObject(instance)) {
    throw new TypeError('A plain object has no class, and so no rules to check; use parse(Class, data)');
  }
  return programFor(classOf(instance), mode);
}

/** Checks an existing instance and returns it. It never changes it: nothing is trimmed, converted or defaulted. */
export function validate<T>(instance: T, options?: CallOptions): T {
  return unwrap(execute(validator(instance, options, VALIDATE), instance, options, 'validate'));
}

/** As `validate`, but bad data gives a result instead of an exception. */
export function safeValidate<T>(instance: T, options?: CallOptions): Result<T> {
  return execute(validator(instance, options, VALIDATE), instance, options, 'safeValidate');
}

export function isValid(instance: unknown, options?: CallOptions): boolean {
  return execute(validator(instance, options, VALIDATE), instance, options, 'isValid').success;
}

export async function validateAsync<T>(instance: T, options?: CallOptions): Promise<T> {
  return unwrap(await safeValidateAsync(instance, options));
}

export async function safeValidateAsync<T>(instance: T, options?: CallOptions): Promise<Result<T>> {
  return executeAsync(validator(instance, options, AWAIT), instance, options);
}

export async function isValidAsync(instance: unknown, options?: CallOptions): Promise<boolean> {
  return (await safeValidateAsync(instance, options)).success;
}
