import {
  AWAIT,
  execute,
  executeAsync,
  modeFor,
  PARSE,
  programFor,
  unwrap,
  type CallOptions,
  type Program,
  type Result,
} from '../engine';
import type { OutputOf } from '../rules/core/inference';
import type { AnyRule, RuleLike } from '../rules/core/rule';
import { asForm, fieldsOf, isFormFor } from './form';

/** What `parse` builds: a class, a structure rule such as `each(nested(() => Item))`, or a chain. */
export type Target = (new () => object) | AnyRule | readonly RuleLike[];

/** The type that `parse` gives for a target. */
export type Infer<T extends Target> = T extends new () => infer Instance
  ? Instance
  : T extends { readonly code: string; readonly '~types'?: { readonly output: object } }
    ? OutputOf<T>
    : OutputOf<T> | null | undefined;

export const parser = (target: unknown, options: CallOptions | undefined, action = PARSE): Program =>
  programFor(target, modeFor(action, options));

export const asyncParser = (target: unknown, options: CallOptions | undefined): Program =>
  parser(target, options, PARSE | AWAIT);

/**
 * Builds a checked instance from plain data, which it never changes. Throws `ValidationException`.
 *
 * A `FormData` or `URLSearchParams` is coerced, and a repeated key is a list. A file input with no file is missing.
 */
export function parse<const T extends Target>(target: T, data: unknown, options?: CallOptions): Infer<T> {
  if (isFormFor(target, data)) return parse(target, fieldsOf(data), asForm(options));
  return unwrap(execute(parser(target, options), data, options, 'parse'));
}

/** As `parse`, but bad data gives a result instead of an exception. */
export function safeParse<const T extends Target>(target: T, data: unknown, options?: CallOptions): Result<Infer<T>> {
  if (isFormFor(target, data)) return safeParse(target, fieldsOf(data), asForm(options));
  return execute(parser(target, options), data, options, 'safeParse');
}

export async function parseAsync<const T extends Target>(
  target: T,
  data: unknown,
  options?: CallOptions,
): Promise<Infer<T>> {
  return unwrap(await safeParseAsync(target, data, options));
}

export async function safeParseAsync<const T extends Target>(
  target: T,
  data: unknown,
  options?: CallOptions,
): Promise<Result<Infer<T>>> {
  if (isFormFor(target, data)) return safeParseAsync(target, fieldsOf(data), asForm(options));
  return executeAsync(asyncParser(target, options), data, options);
}
