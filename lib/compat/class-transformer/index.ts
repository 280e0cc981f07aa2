/**
 * Parses a class that has class-transformer's decorators. It needs that package.
 *
 * @packageDocumentation
 */

import { Expose, type ClassTransformOptions } from 'class-transformer';
// @ts-expect-error -- the package keeps its declarations in another folder
import * as storage from 'class-transformer/cjs/storage.js';
import type { Infer, Target } from '../../calls/parse';
import type { CallOptions } from '../../engine';
import { once } from '../../support/objects';
import { libraryFrom, libraryInUse } from './library';
import { runPlain, runPlainAsync } from './run';

/**
 * The options of {@link validatePlain}: those of `parse`, and those of class-transformer.
 *
 * @category Parsing
 */
export interface ValidatePlainOptions extends CallOptions {
  /** The options of `plainToInstance`. */
  readonly transformOptions?: ClassTransformOptions | undefined;
}

const library = /* @__PURE__ */ once(() => libraryInUse(Expose, libraryFrom(storage)));

/**
 * Does what `parse` does, and heeds class-transformer's `@Type`, `@Transform`, `@Expose` and `@Exclude`. The data is
 * never changed. A throw in one of their functions is an issue with the code `transform`.
 *
 * docs/class-transformer.md says where this differs from `plainToInstance`.
 *
 * @example
 * ```ts
 * import { Transform } from 'class-transformer';
 * import { Validated, isEmail, isRequired } from 'classvalid';
 * import { validatePlain } from 'classvalid/transformer';
 *
 * class Invite {
 *   @Validated(isRequired(), isEmail())
 *   @Transform(({ value }) => value?.toLowerCase())
 *   email!: string;
 * }
 *
 * validatePlain(Invite, { email: 'Ann@Example.com' }); // => { email: 'ann@example.com' }
 * ```
 *
 * @category Parsing
 */
export function validatePlain<const T extends Target>(
  target: T,
  data: unknown,
  options?: ValidatePlainOptions,
): Infer<T> {
  return runPlain(library(), target, data, options);
}

/**
 * Does what {@link validatePlain} does, and awaits async rules. A `@Transform` itself cannot be async.
 *
 * @example
 * ```ts
 * import { Type } from 'class-transformer';
 * import { Validated, customAsync } from 'classvalid';
 * import { validatePlainAsync } from 'classvalid/transformer';
 *
 * class Booking {
 *   @Validated(customAsync<number>(async (seats) => seats !== 13, 'Is not available'))
 *   @Type(() => Number)
 *   seats?: number;
 * }
 *
 * await validatePlainAsync(Booking, { seats: '3' }); // => { seats: 3 }
 * ```
 *
 * @category Parsing
 */
export async function validatePlainAsync<const T extends Target>(
  target: T,
  data: unknown,
  options?: ValidatePlainOptions,
): Promise<Infer<T>> {
  return runPlainAsync(library(), target, data, options);
}
