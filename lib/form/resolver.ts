import type { CallOptions } from '../engine';
import type { Issue, PathKey } from '../errors/issue';
import type { Dictionary } from '../support/objects';
import { checkForm, demandClass } from './check';
import { errorsByPath, setAt, valueAt, type FieldError } from './field-errors';
import type { FormInput, FormOutput } from './types';

/** What react-hook-form tells a resolver. */
interface ResolverOptions {
  readonly criteriaMode?: 'firstError' | 'all' | undefined;
  /** The registered inputs among `names`, as a tree. */
  readonly fields?: object | undefined;
  readonly names?: readonly string[] | undefined;
  readonly shouldUseNativeValidation?: boolean | undefined;
}

interface Input {
  setCustomValidity?(message: string): void;
  reportValidity?(): unknown;
}

type Registered = { readonly ref?: Input; readonly refs?: readonly Input[] } | undefined;

/** An empty object. Typed as that alone, `useForm` would infer it as the type of the submit handler's data. */
type NoValues<Output> = Output & Record<string, never>;

/**
 * What {@link formResolver} makes.
 *
 * @category Forms
 */
export type FormResolver<Values, Output> = (
  values: Values,
  context?: unknown,
  options?: ResolverOptions,
) => Promise<
  | { values: Output; errors: Record<string, never> }
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- nothing narrower fits every form's `FieldErrors`
  | { values: NoValues<Output>; errors: Record<string, any> }
>;

function errorsOf(issues: readonly Issue[], { criteriaMode, fields, names = [] }: ResolverOptions): Dictionary {
  const inputAt = (path: readonly PathKey[]): Input | undefined => {
    const field = valueAt(fields, path) as Registered;
    return field?.refs?.[0] ?? field?.ref;
  };
  // A group of checkboxes, or an input for several files, is one input for a whole list.
  const ofInput = (issue: Issue): Issue => {
    const list = issue.path.slice(0, -1);
    return typeof issue.path.at(-1) === 'number' && !inputAt(issue.path) && inputAt(list)
      ? { ...issue, path: list }
      : issue;
  };
  const found = errorsByPath(issues.map(ofInput), criteriaMode === 'all');
  const errors = {};
  for (const [path, error] of found) {
    const start = `${path.join('.')}.`;
    // The error of a field array, or of anything else that has errors inside, goes beside those.
    const isRoot =
      path.length === 0 ||
      found.some(([other]) => other.join('.').startsWith(start)) ||
      names.some((name) => name.startsWith(`${start}0`));
    setAt(errors, isRoot ? [...path, 'root'] : path, { ...error, ref: inputAt(path) });
  }
  return errors;
}

function showNatively(errors: Dictionary, { fields, names = [] }: ResolverOptions): void {
  // The browser shows one message, that of the last input to report.
  for (const path of names.map((name) => name.split('.')).reverse()) {
    const field = valueAt(fields, path) as Registered;
    const error = valueAt(errors, path) as FieldError | undefined;
    for (const input of field?.refs ?? [field?.ref]) {
      input?.setCustomValidity?.(error?.message ?? '');
      input?.reportValidity?.();
    }
  }
}

/**
 * Makes a resolver for react-hook-form. It checks, and gives the submit handler its data, as {@link formSchema} does.
 *
 * An error's `type` is the issue's code. Under `criteriaMode: 'all'`, its `types` has every failed rule of the field.
 * An issue of the whole form is `errors.root`, and one of a field array is that array's `root`. An issue of one box in
 * a group of checkboxes is the group's.
 *
 * It is cheap to call, so options such as `messages` may change from one render to the next.
 *
 * @typeParam Shape The fields under their keys. The compiler cannot see an alias, so name the type where that matters:
 * `formResolver<typeof Search, { q: string }>(Search)`.
 *
 * @example
 * ```ts
 * import { Validated, isInteger, isRequired } from 'classvalid';
 * import { formResolver } from 'classvalid/form';
 * import { useForm } from 'react-hook-form';
 *
 * class Booking {
 *   @Validated(isRequired(), isInteger()) guests!: number;
 * }
 *
 * export const useBookingForm = () => useForm({ resolver: formResolver(Booking), defaultValues: { guests: '' } });
 * ```
 *
 * @category Forms
 */
export function formResolver<Model extends new () => object, Shape = InstanceType<Model>>(
  model: Model,
  options?: CallOptions,
): FormResolver<FormInput<NoInfer<Shape>>, FormOutput<NoInfer<Shape>>> {
  demandClass(model, 'formResolver');
  return async (values, _context, form = {}) => {
    const allFailures = options?.allFailures ?? form.criteriaMode === 'all';
    const verdict = await checkForm<never>(model, values, { ...options, allFailures });
    const errors = errorsOf(verdict.issues ?? [], form);
    if (form.shouldUseNativeValidation) showNatively(errors, form);
    return verdict.issues ? { values: {} as never, errors } : { values: verdict.value, errors: {} };
  };
}
