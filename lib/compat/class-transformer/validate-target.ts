import { parseAsync, type Infer, type Target } from '../../calls/parse';
import { availableLibraries, libraryFor } from './detect';
import { runPlainAsync, type PlainOptions } from './run';

/**
 * For adapters, which cannot import class-transformer: `validatePlainAsync` where the target has its decorators or
 * the call has `transformOptions`, else `parseAsync`.
 */
export async function validateTargetAsync<const T extends Target>(
  target: T,
  data: unknown,
  options?: PlainOptions,
): Promise<Infer<T>> {
  const library = libraryFor(target) ?? (options?.transformOptions && availableLibraries()[0]);
  return library ? runPlainAsync(library, target, data, options) : parseAsync(target, data, options);
}
