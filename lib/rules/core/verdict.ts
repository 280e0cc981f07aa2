import { Mistake } from '../../errors/mistake';
import { isAbsent, isThenable } from '../../support/objects';
import type { Check, Test } from './definition';
import { isRefusal, type Refusal } from './refusal';

/** Where a rule keeps its definition. */
export const DEFINITION = /* @__PURE__ */ Symbol.for('classvalid.rule');

/** Refuses a promise from code that was not declared async: it would pass for true, or for a value. */
export function refusePromise<T>(result: T, advice: string): T {
  if (!isThenable(result)) return result;
  result.then(undefined, () => {});
  throw new Mistake(advice);
}

/** Reads what a test returned. Only `true` passes. */
export function passed(result: unknown): boolean {
  if (result === true || result === false) return result;
  refusePromise(result, 'a synchronous rule returned a promise; use customAsync(), or { async: true }');
  if (typeof result === 'function' && DEFINITION in result) {
    throw new Mistake('a rule returned another rule; call its factory, with ()');
  }
  return false;
}

/** As `passed`, for a wrapper, which must hand on the message of `scope.fail()`. */
export const verdictOf = (result: unknown): boolean | Refusal => (isRefusal(result) ? result : passed(result));

/** The check's test, made safe for a value of any type. */
export function guardedTest({ test, types }: Pick<Check, 'test' | 'types'>): Test {
  if (!types) return test;
  return (value, context, scope) =>
    (isAbsent(value) || types.some((type) => type.test(value))) && test(value, context, scope);
}
