import type { Target } from '../../calls/parse';
import { demand } from '../../errors/mistake';
import { ValidationException } from '../../errors/validation-exception';
import { isClassTarget } from '../../plan/target';
import { nested } from '../../structures/classes';
import { each } from '../../structures/sequences';
import type { Class } from '../../support/objects';

/** What a response is written by: any target of `parse`, or `[Class]` for a list. */
export type ResponseTarget = Target | Class | readonly [Class];

export interface WritingOptions {
  readonly status?: number | undefined;
  readonly byAlias?: boolean | undefined;
  /** Whether class-transformer's `@Exclude` hides a field. It is `undefined` where the route has not said. */
  readonly transformer?: boolean | undefined;
  readonly check?: boolean | undefined;
}

/** One answer of a route. */
export interface DeclaredResponse extends WritingOptions {
  /** The whole body. */
  readonly target: Target;
  /** The class in `[Class]`. */
  readonly listed: Class | undefined;
}

export const STATUS = [
  'an HTTP status',
  (value: unknown) => typeof value === 'number' && /^[2-5]\d\d$/.test(String(value)),
] as const;

export const isSuccess = (status: number | string): boolean => String(status).startsWith('2');

/** The class of the exception declares no body of its own. It stands for a refusal in the application's format. */
export function isRefusal(type: unknown, status: number | string | undefined): boolean {
  if (type !== ValidationException) return false;
  demand(/^(?:[45](?:\d\d|xx)|default)$/i.test(String(status)), 'ValidationException needs the status of an error');
  return true;
}

/** It reads no class, since a decorator may run before those that the target names are defined. */
export function declareResponse(type: ResponseTarget, options: WritingOptions): DeclaredResponse {
  const parts: readonly unknown[] = Array.isArray(type) ? type : [type];
  const listed = Array.isArray(type) ? parts.find(isClassTarget) : undefined;
  demand(
    parts.length > 0 && parts.every((part) => typeof part === 'function') && (!listed || parts.length === 1),
    'give it a Class, [Class], a rule or a list of rules; if the class is undefined, look for a circular import',
  );
  return { ...options, listed, target: listed ? each(nested(() => listed)) : (type as Target) };
}

/** The answers that are declared for this status, or else those that name none. */
export function declaredFor<T extends WritingOptions>(answers: readonly T[], status: number | undefined): T[] {
  const own = answers.filter((answer) => answer.status === status);
  return own.length > 0 ? own : answers.filter((answer) => answer.status === undefined);
}
