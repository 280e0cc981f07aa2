import { Logger } from '@nestjs/common';
import { fieldsOf, leftoverFieldsOf } from '../../compat/class-validator/core/fields';
import { hasTheirDecorators } from '../../compat/class-validator/core/storage';
import { isModel, perClass } from '../../metadata/storage';
import { chainOf } from '../../plan/field-plan';
import { planOf } from '../../plan/plan';
import { definitionsOf } from '../../rules/core/chain';
import { withParts, type Definition } from '../../rules/core/definition';
import type { Class } from '../../support/objects';
import type { AnyPipeOptions } from './options';
import type { Argument } from './routes/argument';

// For an application that is on its way from class-validator.

/** Marks the class of a pipe that runs the fields of `classvalid/classic` too. */
export const RUNS_CLASSIC = Symbol.for('classvalid.nest.runs-classic');

/** Whether the parameter goes to the `fallback` pipe. A pipe's own target wins over it. */
export function goesToFallback({ metatype, schema }: Argument, { fallback }: AnyPipeOptions, target: unknown): boolean {
  if (!fallback || target || schema) return false;
  if (!isModel(metatype)) return hasTheirDecorators(metatype);
  return RUNS_CLASSIC in fallback.constructor && fieldsOf(metatype).isClassic;
}

const classesIn = (rules: readonly Definition[]): unknown[] =>
  withParts(rules).flatMap((rule) => {
    if (rule.kind !== 'structure') return [];
    const { shape } = rule;
    return shape.name === 'object'
      ? shape.model()
      : shape.name === 'tagged'
        ? [...shape.models.values()].map((lazy) => lazy())
        : [];
  });

/** Names each class that a target reaches and that has decorators of class-validator's, which a parse would skip. */
export function mixedClassAdvice(target: unknown): string[] {
  const reached = new Set(isModel(target) ? [target] : classesIn(definitionsOf(target)));
  const advice: string[] = [];
  for (const model of reached) {
    if (!isModel(model)) continue;
    for (const field of planOf(model).fields) for (const child of classesIn(chainOf(field).rules)) reached.add(child);
    const fields = leftoverFieldsOf(model);
    if (fields.length === 0) continue;
    advice.push(
      `${model.name} has the decorators of both libraries, and class-validator's on ${fields.join(', ')} do not run; ` +
        'move them into @Validated(), or add the rule keptDecorators()',
    );
  }
  return advice;
}

/** A pipe with no module has no start-up, so it speaks when it first meets the class. */
export const warnIfMixed = perClass((model: Class): void => {
  for (const advice of mixedClassAdvice(model)) new Logger('ValidatedPipe').warn(advice);
});
