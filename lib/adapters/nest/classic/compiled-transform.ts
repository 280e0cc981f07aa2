import type { ClassTransformOptions } from 'class-transformer';
import { withDefaults } from '../../../compat/class-transformer/options';
import { runCheck } from '../../../compat/class-validator/calls/run';
import type { ValidatorOptions } from '../../../compat/class-validator/core/settings';
import type { Report } from '../../../compat/class-validator/errors/report';
import type { ValidationError } from '../../../compat/class-validator/errors/validation-error';
import { isThenable, type Class, type Dictionary } from '../../../support/objects';
import type { Installation } from './installation';
import { isTidy } from './tidy';

/** The protected members of Nest's pipe. The optional ones come with the release's `Habits`. */
export interface NestPipe {
  readonly validatorOptions: ValidatorOptions;
  readonly transformOptions: ClassTransformOptions | undefined;
  readonly isTransformEnabled: boolean;
  exceptionFactory(errors: ValidationError[]): unknown;
  closeArrayGaps?(value: unknown): void;
  findNestedBinaryValues?(entity: object): ValidationError[];
  stripParentErrorValues?(errors: ValidationError[]): void;
}

/** The methods of Nest's pipe that this way does not call, or not always. */
export const BYPASSED = [
  'loadValidator',
  'loadTransformer',
  'toEmptyIfNil',
  'isPrimitive',
  'isBinary',
  'stripProtoKeys',
  'closeArrayGaps',
  'findNestedBinaryValues',
  'toNestedBinaryError',
  'validate',
];

/** Does what the `transform` of Nest's pipe does with a tidy plain object. */
export async function compiledTransform(
  pipe: NestPipe,
  installed: Installation,
  model: Class,
  value: object,
  report: Report,
): Promise<unknown> {
  const options = withDefaults(pipe.transformOptions);
  const entity = installed.toInstance(options)(value, model, options) as Dictionary;
  // A `@Transform` or a conversion may have made what the input did not hold.
  const needsLook = installed.isHardened && !isTidy(entity);
  if (needsLook && installed.closesBuiltGaps) pipe.closeArrayGaps!(entity);
  // A constructor may return an object of another class.
  const isForeign = entity.constructor !== model;
  if (isForeign) entity.constructor = model;

  let errors = needsLook ? pipe.findNestedBinaryValues!(entity) : [];
  if (errors.length === 0) {
    const found = runCheck(entity, 'wait', report);
    errors = isThenable(found) ? await found : found;
  }
  if (isForeign && installed.isHardened) Reflect.deleteProperty(entity, 'constructor');
  const { validatorOptions } = pipe;
  if (errors.length > 0) {
    if (validatorOptions.validationError?.value === undefined) pipe.stripParentErrorValues?.(errors);
    throw await pipe.exceptionFactory(errors);
  }

  if (pipe.isTransformEnabled) return entity;
  // Nest gives `forbidUnknownValues` a default, so a second key is an option of the user's.
  if (Object.keys(validatorOptions).length <= 1) return value;
  const outward = withDefaults(pipe.transformOptions);
  return installed.toPlain(outward)(entity, undefined, outward);
}
