import { RequestMethod } from '@nestjs/common';
import { declaredFor, isSuccess, type DeclaredResponse } from '../../responses/declared';
import { classesWrittenBy } from '../../responses/findings';

export const RETURNS = Symbol.for('classvalid.nest.responses');

/** What the handler's `@Returns` declare, from the top down. */
export const returnedBy = (handler: object): DeclaredResponse[] => Reflect.getMetadata(RETURNS, handler) ?? [];

export const REFUSALS = Symbol.for('classvalid.nest.refusals');

/** The statuses of the handler's `@Returns(ValidationException)`. */
export const refusalsBy = (handler: object): number[] => Reflect.getMetadata(REFUSALS, handler) ?? [];

/** A mistake in a class is for the first response to report, and must not stop the application. */
export const soundReturnsOf = (handler: object): DeclaredResponse[] =>
  returnedBy(handler).filter((declared) => {
    try {
      return classesWrittenBy(declared);
    } catch {
      return false;
    }
  });

/** The status that Nest gives the answer. */
export const stockStatusOf = (handler: object): number =>
  Reflect.getMetadata('__httpCode__', handler) ??
  (Reflect.getMetadata('method', handler) === RequestMethod.POST ? 201 : 200);

/** The status of an answer for which the handler sets none. Where no `@Returns` covers Nest's, one of them decides. */
export function usualStatusOf(handler: object): number {
  const [stock, answers] = [stockStatusOf(handler), returnedBy(handler)];
  if (Reflect.hasMetadata('__httpCode__', handler) || declaredFor(answers, stock).length > 0) return stock;
  return answers.find(({ status }) => isSuccess(status!))?.status ?? stock;
}

export const isSse = (handler: object): boolean => !!Reflect.getMetadata('__sse__', handler);
