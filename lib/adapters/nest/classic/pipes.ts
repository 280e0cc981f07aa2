import { Injectable, Optional, ParseArrayPipe, ValidationPipe } from '@nestjs/common';
import type { ParseArrayOptions, ValidationError, ValidationPipeOptions } from '@nestjs/common';
import { validate } from '../../../compat/class-validator/calls/validate';
import type { ValidatorOptions } from '../../../compat/class-validator/core/settings';
import { storage } from '../../../compat/class-validator/core/storage';
import { RUNS_CLASSIC } from '../fallback';

// These extend Nest's pipes and replace one method, so that all else is what the installed version of Nest does.

type ValidatorPackage = NonNullable<ValidationPipeOptions['validatorPackage']>;

/**
 * Nest ends the process if it cannot load class-validator, which an application that has moved may lack. It keeps one
 * package for all its pipes, so this one is given only where class-validator is not in use.
 */
const OURS = { validate } as ValidatorPackage;

function refuseOtherValidator(
  name: string,
  options: Pick<ValidationPipeOptions, 'validatorPackage'> | undefined,
): void {
  if (options?.validatorPackage) throw new TypeError(`new ${name}(): remove the option "validatorPackage"`);
}

/**
 * Nest's `ValidationPipe`, with the same options and results, for classes with the decorators of either library.
 *
 * @example
 * ```ts
 * import type { INestApplication } from '@nestjs/common';
 * import { ClassicPipe } from 'classvalid/nest-classic';
 *
 * export const setUp = (app: INestApplication) => app.useGlobalPipes(new ClassicPipe({ whitelist: true }));
 * ```
 *
 * @category Pipes
 */
export class ClassicPipe extends ValidationPipe {
  /** @internal */
  static readonly [RUNS_CLASSIC] = true;

  constructor(options?: ValidationPipeOptions) {
    super(options);
    refuseOtherValidator('ClassicPipe', options);
  }

  protected override loadValidator(): ValidatorPackage {
    return storage() ? (super.loadValidator() as ValidatorPackage) : OURS;
  }

  protected override validate(
    object: object,
    options?: ValidatorOptions,
  ): Promise<ValidationError[]> | ValidationError[] {
    return validate(object, options);
  }
}

/**
 * Nest's `ParseArrayPipe`, with the same options and results, for items with the decorators of either library.
 *
 * @example
 * ```ts
 * import { isDefined } from 'classvalid';
 * import { Validated } from 'classvalid/classic';
 * import { ClassicArrayPipe } from 'classvalid/nest-classic';
 *
 * class Item {
 *   @Validated(isDefined()) name!: string;
 * }
 *
 * export const items = new ClassicArrayPipe({ items: Item });
 * ```
 *
 * @category Pipes
 */
export class ClassicArrayPipe extends ParseArrayPipe {
  constructor(options?: ParseArrayOptions) {
    super(storage() ? options : { ...options, validatorPackage: OURS });
    refuseOtherValidator('ClassicArrayPipe', options);
    Object.assign(this.validationPipe, { validate });
  }
}

for (const pipe of [ClassicPipe, ClassicArrayPipe]) {
  // Nest builds a pipe that is given as a class, and must not look for a provider of its options.
  Optional()(pipe, undefined, 0);
  Injectable()(pipe);
}
