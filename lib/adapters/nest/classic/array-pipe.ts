import { Injectable, Optional, ParseArrayPipe, type ParseArrayOptions } from '@nestjs/common';
import { ClassicPipe, standInValidator, type ClassicPipeOptions } from './pipe';

/**
 * Nest's `ParseArrayPipe`, with the same options and results, for items with the decorators of either library.
 * Each item goes through a {@link ClassicPipe}.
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
  constructor({ keyInMessage, ...options }: ParseArrayOptions & Pick<ClassicPipeOptions, 'keyInMessage'> = {}) {
    const validatorPackage = options.validatorPackage ?? standInValidator();
    super(validatorPackage ? { ...options, validatorPackage } : options);
    // Nest has built a pipe for the items, with options of its own making. Ours takes over its state.
    Object.assign(this, {
      validationPipe: Object.assign(new ClassicPipe({ ...options, keyInMessage }), this.validationPipe),
    });
  }
}

// Nest builds a pipe that is given as a class, and must not look for a provider of its options.
Optional()(ClassicArrayPipe, undefined, 0);
Injectable()(ClassicArrayPipe);
