import { demand, located } from '../../errors/mistake';
import type { ValidationException } from '../../errors/validation-exception';
import { FLAG, FUNCTION } from '../../errors/expectations';
import { isObject } from '../../support/objects';
import { demandRequestOptions, type RequestOptions } from '../http/options';
import { RESPONSE_OPTIONS, type ResponseOptions } from '../responses/options';
import type { ValidationError } from './errors/validation-errors';

// No public type of this entry names one of Nest's: a CommonJS project may be unable to import those of Nest 12.

/** What the requests of Express and Fastify share. To read more, annotate the function's parameter. */
export interface HttpRequest {
  readonly headers: { readonly 'accept-language'?: string | undefined } & {
    readonly [name: string]: string | string[] | undefined;
  };
  readonly method: string;
  readonly url: string;
}

/**
 * The options of {@link ValidatedPipe}: those of `parse`, and the ones below. `messages`, `labels`, `meta`, `container` and
 * `groups` may each be a function of the request, which runs after the guards.
 *
 * @category Checking requests
 */
export interface ValidatedPipeOptions<Request = HttpRequest> extends RequestOptions<Request> {
  /**
   * For a parameter whose class declares no fields. By default it is a `TypeError`. `'pass'` hands the value on, and
   * `'fallback'` gives it to the `fallback` pipe.
   */
  readonly unknownClasses?: 'error' | 'pass' | 'fallback' | undefined;
  /** Checks the values of custom parameter decorators too. */
  readonly validateCustomDecorators?: boolean | undefined;
  /**
   * Gives what the pipe throws for bad input, or a promise of it. `errors` is the tree that Nest's own pipe gives, as
   * {@link toValidationErrors} describes. As with Nest's own, it does not hear of malformed JSON, nor of an exception
   * from a service.
   *
   * @example
   * ```ts
   * import { UnprocessableEntityException } from '@nestjs/common';
   * import { ValidatedModule } from 'classvalid/nest';
   *
   * export const validation = ValidatedModule.forRoot({
   *   exceptionFactory: (errors) => new UnprocessableEntityException(errors),
   * });
   * ```
   */
  readonly exceptionFactory?: ((errors: ValidationError[], exception: ValidationException) => unknown) | undefined;
  /** The pipe for a class that has only class-validator's decorators, such as `new ValidationPipe({ … })`. */
  readonly fallback?: { transform(value: never, argument: never): unknown } | undefined;
}

/** A pipe's options, laid over the module's. */
export type AnyPipeOptions = ValidatedModuleOptions<never>;

type OwnName = Exclude<keyof ValidatedPipeOptions, keyof RequestOptions<never>>;

/** What each option must be that is the pipe's own, and not one of a parse. */
const OWN_OPTIONS = {
  unknownClasses: [
    "'error', 'pass' or 'fallback'",
    (value: unknown) => ['error', 'pass', 'fallback'].includes(value as string),
  ],
  validateCustomDecorators: FLAG,
  exceptionFactory: FUNCTION,
  fallback: [
    'a pipe, such as new ValidationPipe()',
    (value: unknown) => isObject(value) && FUNCTION[1](value.transform),
  ],
} as const satisfies Record<OwnName, unknown>;

export function demandPipeOptions(place: string, options: unknown): void {
  located(place, () => demandRequestOptions(options, OWN_OPTIONS));
}

/**
 * The options of {@link ValidatedModule}: the defaults of every pipe, those of every {@link Returns}, and what
 * the module does at start-up.
 *
 * @category Checking requests
 */
export interface ValidatedModuleOptions<Request = HttpRequest>
  extends ValidatedPipeOptions<Request>, ResponseOptions<Request> {
  /**
   * What to do at start-up about the holes that `audit` finds in the classes of the routes. `'warn'`, the default, logs
   * one warning with a line for each kind of finding. `'throw'` stops the application, and `'off'` skips the audit.
   * State that has class-transformer's `@Exclude()` is left out. Of a class that {@link Returns} names, only the fields
   * in which any object would be written whole are reported.
   *
   * Under those three, a warning about a route, such as a parameter that cannot be checked, is logged. `'strict'` stops
   * the application for these too, and lists them all in one error.
   */
  readonly audit?: 'warn' | 'throw' | 'strict' | 'off' | undefined;
  /**
   * Answers HTTP requests by RFC 9457, as `application/problem+json`: for bad input, malformed JSON and a service's
   * `ValidationException`. Other errors, other transports, and a route under `fallback` or with an `exceptionFactory` on
   * its own pipe keep their bodies.
   */
  readonly problemDetails?: boolean | undefined;
}

const MODULE_OPTIONS = {
  ...OWN_OPTIONS,
  ...RESPONSE_OPTIONS,
  audit: [
    "'warn', 'throw', 'strict' or 'off'",
    (value: unknown) => ['warn', 'throw', 'strict', 'off'].includes(value as string),
  ],
  problemDetails: FLAG,
} as const satisfies Record<Exclude<keyof AnyPipeOptions, keyof RequestOptions<never>>, unknown>;

export function demandModuleOptions(options: AnyPipeOptions): void {
  located('ValidatedModule.forRoot()', () => {
    demandRequestOptions(options, MODULE_OPTIONS);
    demand(
      !options.problemDetails || !options.exceptionFactory,
      '"problemDetails" and "exceptionFactory" both decide the answer to bad input; give one of them',
    );
    demand(
      options.unknownClasses !== 'fallback' || options.fallback,
      `unknownClasses: 'fallback' needs the option "fallback"`,
    );
  });
}

export const withoutPipeOptions = (options: AnyPipeOptions): RequestOptions<never> =>
  Object.fromEntries(Object.entries(options).filter(([name]) => !Object.hasOwn(MODULE_OPTIONS, name)));
