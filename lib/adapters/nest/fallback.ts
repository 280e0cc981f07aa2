import { Logger } from '@nestjs/common';
import { withNestedClasses } from '../../audit/walk';
import { fieldsOf, leftoverFieldsOf } from '../../compat/class-validator/core/fields';
import { hasTheirDecorators } from '../../compat/class-validator/core/storage';
import { isModel, perClass } from '../../metadata/storage';
import type { Class } from '../../support/objects';
import type { AnyPipeOptions } from './options';
import { isUnknownClass, type Argument } from './routes/argument';

// For an application that is on its way from class-validator.

/** Marks the class of a pipe that runs the fields of `classvalid/classic` too. */
export const RUNS_CLASSIC = Symbol.for('classvalid.nest.runs-classic');

/** Whether the parameter goes to the `fallback` pipe. A pipe's own target wins over it. */
export function goesToFallback(
  argument: Argument,
  { fallback, unknownClasses }: AnyPipeOptions,
  target: unknown,
): boolean {
  const { metatype, schema } = argument;
  if (!fallback || target || schema) return false;
  if (!isModel(metatype))
    return hasTheirDecorators(metatype) || (unknownClasses === 'fallback' && isUnknownClass(argument));
  return RUNS_CLASSIC in fallback.constructor && fieldsOf(metatype).isClassic;
}

/** A pipe with no module has no audit at start-up, so it names leftover decorators when it first meets the class. */
export const warnIfMixed = perClass((root: Class): void => {
  for (const { model } of withNestedClasses([{ model: root, path: [] }])) {
    const fields = isModel(model) ? leftoverFieldsOf(model) : [];
    if (fields.length === 0) continue;
    new Logger('ValidatedPipe').warn(
      `${model.name} has the decorators of both libraries, and class-validator's on ${fields.join(', ')} do not run; ` +
        'move them into @Validated(), or add the rule keptDecorators()',
    );
  }
});
