import {
  execute,
  executeAsync,
  modeFor,
  prepare,
  programFor,
  unwrap,
  VALIDATE,
  WAITING,
  type Waiting,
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

function validator(instance: unknown, options: CallOptions | undefined, waiting?: Waiting): Program {
  if (typeof instance === 'function') {
    throw new TypeError(
      `validate() takes an instance, not the class ${instance.name}; use parse(${instance.name}, data)`,
    );
  }
  // A client can send an array or a primitive in place of the object, so that is an issue and no TypeError.
  if (!isObject(instance) || Array.isArray(instance)) return refusing(MODEL);
  const mode = modeFor(VALIDATE, options, waiting);
  const known = mode.programs.get(instance.constructor);
  if (known) return known;
  if (isPlainObject(instance)) {
    throw new TypeError('A plain object has no class, and so no rules to check; use parse(Class, data)');
  }
  return programFor(classOf(instance), mode);
}

/**
 * Checks an instance that you already have and returns it, or throws a {@link ValidationException}. It never changes
 * the instance: nothing is trimmed, converted or defaulted.
 *
 * - A plain object has no rules, so it is a `TypeError`; use {@link parse}. An array, a primitive or `null` is an issue
 *   at `_root`.
 * - A plain object in a nested field is checked by that field's class, and an instance of a subclass by its own.
 * - Unknown keys are refused, since `plainToInstance` copies them. Keys that hold `undefined` are spared, and so are
 *   those that a blank `new Class()` has.
 * - It ends on a cyclic graph of instances, and passes it if every object is valid.
 *
 * @example
 * ```ts
 * import { Validated, minValue, validate } from 'classvalid';
 *
 * class Item {
 *   @Validated(minValue(0)) stock: number = 0;
 * }
 *
 * const item = new Item();
 * validate(item) === item; // => true
 *
 * item.stock = -1;
 * validate(item); // throws stock: Must be at least 0
 * ```
 *
 * @category Checking instances
 */
export function validate<T>(instance: T, options?: CallOptions): T {
  return unwrap(execute(validator(instance, options), instance, options, 'validate'));
}

/**
 * Does what {@link validate} does, but gives a {@link Result} instead of throwing for bad data.
 *
 * @example
 * ```ts
 * import { Validated, minValue, safeValidate } from 'classvalid';
 *
 * class Item {
 *   @Validated(minValue(0)) stock: number = 0;
 * }
 *
 * const item = new Item();
 * item.stock = -1;
 * safeValidate(item).error?.validations; // => { stock: 'Must be at least 0' }
 * ```
 *
 * @category Checking instances
 */
export function safeValidate<T>(instance: T, options?: CallOptions): Result<T> {
  return execute(validator(instance, options), instance, options, 'safeValidate');
}

/**
 * Tells whether an instance passes {@link validate}. For plain data, use `safeParse(Class, data).success`.
 *
 * @example
 * ```ts
 * import { Validated, isValid, minValue } from 'classvalid';
 *
 * class Item {
 *   @Validated(minValue(0)) stock: number = 0;
 * }
 *
 * const item = new Item();
 * isValid(item); // => true
 *
 * item.stock = -1;
 * isValid(item); // => false
 * ```
 *
 * @category Checking instances
 */
export function isValid(instance: unknown, options?: CallOptions): boolean {
  return execute(validator(instance, options), instance, options, 'isValid').success;
}

/**
 * Does what {@link validate} does, and awaits async rules as {@link parseAsync} does.
 *
 * @example
 * ```ts
 * import { Validated, customAsync, validateAsync } from 'classvalid';
 *
 * class User {
 *   @Validated(customAsync<string>(async (name) => name !== 'admin', 'Is taken')) name?: string;
 * }
 *
 * const user = new User();
 * user.name = 'admin';
 * await validateAsync(user); // throws name: Is taken
 * ```
 *
 * @category Checking instances
 */
export async function validateAsync<T>(instance: T, options?: CallOptions): Promise<T> {
  return unwrap(await safeValidateAsync(instance, options));
}

/**
 * Does what {@link validateAsync} does, but resolves to a {@link Result} instead of rejecting for bad data.
 *
 * @example
 * ```ts
 * import { Validated, customAsync, safeValidateAsync } from 'classvalid';
 *
 * class User {
 *   @Validated(customAsync<string>(async (name) => name !== 'admin', 'Is taken')) name?: string;
 * }
 *
 * const user = new User();
 * user.name = 'admin';
 * const result = await safeValidateAsync(user);
 * result.error?.validations; // => { name: 'Is taken' }
 * ```
 *
 * @category Checking instances
 */
export async function safeValidateAsync<T>(instance: T, options?: CallOptions): Promise<Result<T>> {
  return executeAsync(validator(instance, options, WAITING), instance, options);
}

/**
 * Tells whether an instance passes {@link validateAsync}.
 *
 * @example
 * ```ts
 * import { Validated, customAsync, isValidAsync } from 'classvalid';
 *
 * class User {
 *   @Validated(customAsync<string>(async (name) => name !== 'admin', 'Is taken')) name?: string;
 * }
 *
 * const user = new User();
 * user.name = 'ann';
 * await isValidAsync(user); // => true
 * ```
 *
 * @category Checking instances
 */
export async function isValidAsync(instance: unknown, options?: CallOptions): Promise<boolean> {
  return (await safeValidateAsync(instance, options)).success;
}
