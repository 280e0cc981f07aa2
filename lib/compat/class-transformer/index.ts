import { asForm, fieldsOf, isFormFor } from '../../calls/form';
import { Expose, type ClassTransformOptions } from 'class-transformer';
// @ts-expect-error -- the package keeps its declarations in another folder
import * as storage from 'class-transformer/cjs/storage.js';
import type { Infer, Target } from '../../calls/parse';
import type { CallOptions } from '../../engine';
import { once } from '../../support/objects';
import { libraryFrom, libraryInUse } from './library';
import { runPlain, runPlainAsync } from './run';

export interface ValidatePlainOptions extends CallOptions {
  /** The options of `plainToInstance`. */
  readonly transformOptions?: ClassTransformOptions | undefined;
}

const library = /* @__PURE__ */ once(() => libraryInUse(Expose, libraryFrom(storage)));

/**
 * As `parse`, with class-transformer's `@Type`, `@Transform`, `@Expose` and `@Exclude`. The data
 * is never changed. A throw in one of their functions is an issue with the code `transform`.
 */
export function validatePlain<const T extends Target>(
  target: T,
  data: unknown,
  options?: ValidatePlainOptions,
): Infer<T> {
  if (isFormFor(target, data)) return validatePlain(target, fieldsOf(data), asForm(options));
  return runPlain(library(), target, data, options);
}

export async function validatePlainAsync<const T extends Target>(
  target: T,
  data: unknown,
  options?: ValidatePlainOptions,
): Promise<Infer<T>> {
  if (isFormFor(target, data)) return validatePlainAsync(target, fieldsOf(data), asForm(options));
  return runPlainAsync(library(), target, data, options);
}
