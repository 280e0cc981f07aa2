import { setOwn, type Dictionary } from '../../../support/objects';
import type { ValidatorOptions } from '../core/settings';
import { loadTransformer } from './transformer';
import type { ValidationError } from '../errors/validation-error';
import { validate, validateSync } from './validate';

/** react-hook-form wants the errors in the shape of the values. */
function fieldErrorsOf(errors: readonly ValidationError[]): Dictionary {
  const isList = errors.length > 0 && errors.every(({ property }) => /^\d+$/.test(property));
  const byField = (isList ? [] : {}) as Dictionary;
  for (const { property, constraints = {}, children = [] } of errors) {
    const [type, message] = Object.entries(constraints)[0] ?? [];
    setOwn(byField, property, type ? { type, message } : fieldErrorsOf(children));
  }
  return byField;
}

/* eslint-disable @typescript-eslint/no-explicit-any -- it must fit the `Resolver` of any form */

/**
 * The `classValidatorResolver` of `@hookform/resolvers`, for a class with the decorators of either library. It does not
 * set the browser's native validity.
 *
 * @example
 * ```ts
 * import { Validated, isDefined } from 'classvalid';
 * import { classValidatorResolver } from 'classvalid/classic';
 *
 * class Login {
 *   @Validated(isDefined()) name!: string;
 * }
 *
 * (await classValidatorResolver(Login)(new Login())).errors.name.type; // => 'isDefined'
 * ```
 *
 * @category Checking instances
 */
export function classValidatorResolver<Model extends new (...args: any[]) => any>(
  model: Model,
  options: { readonly validator?: ValidatorOptions; readonly transformer?: object } = {},
  resolverOptions: { readonly mode?: 'async' | 'sync'; readonly raw?: boolean } = {},
): (values: InstanceType<Model>, context?: any, form?: any) => Promise<{ values: InstanceType<Model>; errors: any }> {
  return async (values) => {
    const instance = (await loadTransformer()).plainToInstance(
      model,
      values,
      options.transformer,
    ) as InstanceType<Model>;
    const errors = await (resolverOptions.mode === 'sync' ? validateSync : validate)(instance, options.validator);
    if (errors.length > 0) return { values: {} as InstanceType<Model>, errors: fieldErrorsOf(errors) };
    return { values: resolverOptions.raw ? { ...values } : instance, errors: {} };
  };
}
