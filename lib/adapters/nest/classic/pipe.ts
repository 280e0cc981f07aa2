import { Injectable, Logger, Optional, ValidationPipe } from '@nestjs/common';
import type { ArgumentMetadata, ValidationError, ValidationPipeOptions } from '@nestjs/common';
import { mayMeetOwnRules, runCheck } from '../../../compat/class-validator/calls/run';
import { validate } from '../../../compat/class-validator/calls/validate';
import { markFields } from '../../../compat/class-validator/core/marked-fields';
import type { ValidatorOptions } from '../../../compat/class-validator/core/settings';
import { storage } from '../../../compat/class-validator/core/storage';
import { isPlainObject, once, type Class } from '../../../support/objects';
import { RUNS_CLASSIC } from '../fallback';
import { compiledTransform, type NestPipe } from './compiled-transform';
import { explanationOf, type Explanation } from './explanation';
import { installation, installedValidator } from './installation';
import { isTidy } from './tidy';
import { Way } from './way';

type ValidatorPackage = NonNullable<ValidationPipeOptions['validatorPackage']>;

/**
 * The options of Nest's `ValidationPipe`, and one more.
 *
 * @category Pipes
 */
export interface ClassicPipeOptions extends ValidationPipeOptions {
  /**
   * With `false`, the default messages of our rules do not start with their field's key: `Must be a number` in place of
   * `id: Must be a number`. It suits an `exceptionFactory` that lists them by key. class-validator's texts never change.
   */
  keyInMessage?: boolean | undefined;
}

/**
 * Nest ends the process if it cannot load class-validator, which an application that has moved may lack. It keeps one
 * package for all its pipes, so this one is given only where there is no other.
 */
export const standInValidator = (): ValidatorPackage | undefined =>
  installedValidator().exports || storage() ? undefined : ({ validate } as ValidatorPackage);

// Under `forwardRef`, Nest copies a provider's state to another object, which would lack any #private member.
const WAY = /* @__PURE__ */ Symbol('way');

/** An upgrade must not take the speed away in silence. */
const warnIfNotCompiled = /* @__PURE__ */ once(() => {
  const installed = installation();
  if (typeof installed === 'string') new Logger('ClassicPipe').warn(`Nest's own, slower code runs, since ${installed}`);
  return true;
});

/**
 * Nest's `ValidationPipe`, compiled. It takes the same options and gives the same answers, for classes with
 * class-validator's decorators. It runs classes with ours too, and the two may be nested in each other.
 *
 * What it cannot compile exactly goes to Nest's own code: see {@link ClassicPipe.explain}. So does a body that is no
 * object, is over 64 levels deep, or holds bytes, a gap in an array or a key such as `__proto__`.
 *
 * So that a decorator counts even when it is applied after a class's first use, the pipe wraps the `add…Metadata`
 * methods of the two libraries' storages.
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

  private readonly [WAY]: Way;

  constructor(options?: ClassicPipeOptions) {
    // Any option that Nest does not know changes what its pipe returns.
    const { keyInMessage, ...forNest } = options ?? {};
    super(forNest);
    this[WAY] = new Way(forNest, keyInMessage !== false, ClassicPipe.prototype);
    warnIfNotCompiled();
  }

  /** Says which way the requests for a class go, and why. A class that is nested in it has an answer of its own. */
  explain(model: Class): Explanation {
    if (typeof model !== 'function') throw new TypeError('explain() takes a class');
    const metatype = (this.expectedType ?? model) as new () => object;
    return explanationOf(metatype, this.toValidate({ type: 'body', metatype }), this[WAY].of(this));
  }

  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a subclass that was written for Nest's pipe must compile
  override transform(value: unknown, metadata: ArgumentMetadata): Promise<any> {
    const argument = this.expectedType ? { ...metadata, metatype: this.expectedType } : metadata;
    const { metatype } = argument;
    const way = this[WAY].of(this);
    const isCompiled = typeof way !== 'string' && typeof metatype === 'function' && isPlainObject(value);
    if (!isCompiled || !this.toValidate(argument) || !isTidy(value)) return super.transform(value, metadata);
    const report = this[WAY].reportFor(this.validatorOptions, !way.hidesTarget);
    return compiledTransform(this as unknown as NestPipe, way, metatype, value, report);
  }

  protected override loadValidator(validatorPackage?: ValidatorPackage): ValidatorPackage {
    // Nest 12 would load the package later, and note it only in the `transform` that this pipe goes around.
    return (validatorPackage ??
      installedValidator().exports ??
      standInValidator() ??
      super.loadValidator()) as ValidatorPackage;
  }

  protected override validate(
    object: object,
    options: ValidatorOptions = {},
  ): Promise<ValidationError[]> | ValidationError[] {
    if (typeof this[WAY].of(this) === 'string' && !mayMeetOwnRules(object, options))
      return super.validate(object, options);
    return Promise.resolve(runCheck(object, 'wait', this[WAY].reportFor(options, true)));
  }
}

// Nest builds a pipe that is given as a class, and must not look for a provider of its options.
Optional()(ClassicPipe, undefined, 0);
Injectable()(ClassicPipe);

markFields();
