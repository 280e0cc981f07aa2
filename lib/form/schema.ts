import type { CallOptions } from '../engine';
import { checkForm, demandClass, type Verdict } from './check';
import type { FormInput, FormOutput } from './types';

/**
 * The Standard Schema v1 that {@link formSchema} makes.
 *
 * @category Forms
 */
export interface FormSchema<Input, Output> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    /**
     * Gives `{ value }` or `{ issues }`, and a promise only if a rule that the page runs is async. A caller's
     * `libraryOptions` are laid over the schema's options.
     */
    readonly validate: (
      values: unknown,
      options?: { readonly libraryOptions?: Record<string, unknown> | undefined },
    ) => Verdict<Output> | Promise<Verdict<Output>>;
    /** For the compiler alone: it is never set. */
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/**
 * Makes a [Standard Schema](https://standardschema.dev) of a class, for a form library such as TanStack Form. It takes
 * the options of `parse`, with a form's defaults: text is coerced, `emptyAsAbsent` is `'deep'`, and an undeclared key
 * is dropped unless the class sets `extra`. It skips `serverOnly` rules. It generates no code, so any
 * Content-Security-Policy allows it.
 *
 * Its value is plain data for the server to parse, under the keys that the server reads. Secrets are text, and no
 * `transform` or `after` has been applied. A transform still runs, so that the form shows its issues.
 *
 * @typeParam Shape The fields under their keys. The compiler cannot see an alias, so name the type where that matters:
 * `formSchema<typeof Search, { q: string }>(Search)`.
 *
 * @example
 * ```ts
 * import { Validated, isInteger, isSecret } from 'classvalid';
 * import { formSchema } from 'classvalid/form';
 *
 * class Door {
 *   @Validated(isInteger()) floor?: number;
 *   @Validated(isInteger()) room?: number;
 *   @Validated(isSecret()) code?: unknown;
 * }
 *
 * // This is the call that a form library makes.
 * formSchema(Door)['~standard'].validate({ floor: '2', room: '', code: 'abc' }); // => { value: { floor: 2, code: 'abc' } }
 * ```
 *
 * @category Forms
 */
export function formSchema<Model extends new () => object, Shape = InstanceType<Model>>(
  model: Model,
  options?: CallOptions,
): FormSchema<FormInput<NoInfer<Shape>>, FormOutput<NoInfer<Shape>>> {
  demandClass(model, 'formSchema');
  return {
    '~standard': {
      version: 1,
      vendor: 'classvalid',
      validate: (values, call) => checkForm(model, values, { ...options, ...call?.libraryOptions }),
    },
  };
}
