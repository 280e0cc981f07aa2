import * as common from '@nestjs/common';
import { DefaultValuePipe, ParseArrayPipe, type PipeTransform } from '@nestjs/common';
import type { Target } from '../../../calls/parse';
import { isInstance } from '../../../rules/families/type';
import { perClass } from '../../../metadata/storage';
import { isAbsent, type Class } from '../../../support/objects';
import { nameOf, type Argument } from '../routes/argument';
import { isValidatedPipe, type Parameter } from '../routes/routes';
import { parametersLike, type Visit } from '../routes/visit';

// A parameter's own pipe, such as `ParseIntPipe`, runs after ours, and may be what gives the value its type.

export const hasOwnPipe = (argument: Argument, visit: Visit | undefined): visit is Visit =>
  !!visit && parametersLike(argument, visit).every((parameter) => parameter.hasOwnPipe);

/** Whether a `ParseArrayPipe` gets the value first, and would refuse a missing one. */
export function demandsList({ pipes }: Parameter): boolean {
  const first = pipes.find((pipe) => !isValidatedPipe(pipe));
  return first === ParseArrayPipe || (first instanceof ParseArrayPipe && !Reflect.get(first, 'options')?.optional);
}

/** Nest 10 has no `ParseDatePipe`. */
const STOCK_PARSERS: unknown[] = ['Int', 'Float', 'Bool', 'Date'].flatMap(
  (type) => Reflect.get(common, `Parse${type}Pipe`) ?? [],
);

const classOfPipe = (pipe: object): unknown => (typeof pipe === 'function' ? pipe : pipe.constructor);

/** Rejects if the first pipe to judge the value is one such as `ParseIntPipe`, and refuses it. */
export async function tryStockParser(value: unknown, argument: Argument, visit: Visit): Promise<void> {
  const [parameter, twin] = parametersLike(argument, visit);
  const first = parameter?.pipes.find((pipe) => !isValidatedPipe(pipe) && classOfPipe(pipe) !== DefaultValuePipe);
  if (!first || twin || !STOCK_PARSERS.includes(classOfPipe(first))) return;
  const pipe: PipeTransform = typeof first === 'function' ? Reflect.construct(first, []) : first;
  await pipe.transform(value, argument as never);
}

/** All that can be asked of a class with no declared fields, such as an ObjectId. */
export const instanceTarget = perClass((type): Target => [isInstance(type)]);

/** Whether the last pipe made the parameter's class. For a whole body, anything else is the programmer's mistake. */
export const isJudgedAsInstance = (value: unknown, argument: Argument): boolean =>
  nameOf(argument) !== undefined || isAbsent(value) || value instanceof (argument.metatype as Class);

/** A query has no way to write a list of one. */
export const asList = (value: unknown): unknown => (typeof value === 'string' ? [value] : value);
