import * as common from '@nestjs/common';
import type { ApplicationConfig } from '@nestjs/core';
import type { PathKey } from '../../../errors/issue';
import { ValidationException } from '../../../errors/validation-exception';
import { perClass } from '../../../metadata/storage';
import { isObject, type Class } from '../../../support/objects';
import type { PartOptions } from '../../http/options';
import type { Argument } from '../routes/argument';
import { parametersLike, type Visit } from '../routes/visit';

// Nest 12 hands the schema of `@Body({ schema })` to the pipes, and does nothing with it unless one of them does.

interface ForeignIssue {
  readonly message: string;
  readonly code?: unknown;
  readonly path?: readonly unknown[] | undefined;
}

type Verdict = { readonly value?: unknown; readonly issues?: readonly ForeignIssue[] | undefined };

/** Nest 10 and 11 have none. */
const StockPipe: Class | undefined = Reflect.get(common, 'StandardSchemaValidationPipe');

/** @param pipe A pipe, or the class of one that Nest has yet to build. */
function runsSchemaOf({ type }: Argument, pipe: unknown): boolean {
  const instance: unknown = typeof pipe === 'function' ? pipe.prototype : pipe;
  if (!StockPipe || !(pipe === StockPipe || instance instanceof StockPipe)) return false;
  return type !== 'custom' || !!Reflect.get(instance as object, 'validateCustomDecorators');
}

/** Whether Nest's own pipe will run the schema, with the options that it was given. */
export function hasStockPipe(argument: Argument, visit: Visit | undefined, config: ApplicationConfig): boolean {
  const scoped = config.getGlobalRequestPipes().map(({ metatype }) => metatype);
  const globals = !visit || visit.hasGlobals ? [...config.getGlobalPipes(), ...scoped] : [];
  const isRunBy = (pipes: readonly unknown[]): boolean => pipes.some((pipe) => runsSchemaOf(argument, pipe));
  return isRunBy(globals) || (!!visit && parametersLike(argument, visit).every(({ pipes }) => isRunBy(pipes)));
}

interface Described {
  readonly type?: unknown;
  readonly '~standard': { readonly jsonSchema?: { input(options: { target: string }): { type?: unknown } } };
}

/** Whether the schema says that its input is text. Valibot gives no JSON Schema, but names its type. */
export const takesText = perClass((schema: object): boolean => {
  const { type, '~standard': standard } = schema as Described;
  try {
    return (standard.jsonSchema?.input({ target: 'draft-2020-12' }).type ?? type) === 'string';
  } catch {
    return type === 'string';
  }
}) as (schema: unknown) => boolean;

function keyOf(segment: unknown): PathKey {
  const key = isObject(segment) ? segment.key : segment;
  return typeof key === 'number' ? key : String(key);
}

const MOST_ISSUES = 100;

/** Runs another library's schema, and throws its issues as a `ValidationException`. */
export async function runSchema(
  schema: unknown,
  value: unknown,
  { limits, statusCode }: PartOptions,
): Promise<unknown> {
  const standard = (schema as { '~standard': { validate(value: unknown): Verdict | Promise<Verdict> } })['~standard'];
  const verdict = await standard.validate(value);
  if (!verdict.issues) return verdict.value;
  const issues = verdict.issues.slice(0, limits?.maxIssues ?? MOST_ISSUES).map(({ path, message, code }) => ({
    path: Array.from(path ?? [], keyOf),
    message,
    code: typeof code === 'string' ? code : 'custom',
  }));
  throw new ValidationException(issues, statusCode);
}
