import { UseInterceptors } from '@nestjs/common';
import type { DumpOptions } from '../../../dump/dump';
import { demandOptions, FLAG } from '../../../errors/expectations';
import { demand, located } from '../../../errors/mistake';
import { declareResponse, isRefusal, STATUS, type ResponseTarget } from '../../responses/declared';
import { REFUSALS, refusalsBy, returnedBy, RETURNS } from './declarations';
import { interceptorFor } from './interceptor';

/**
 * The options of {@link Returns}.
 *
 * @category Responses and Swagger
 */
export interface ReturnsOptions extends Pick<DumpOptions, 'byAlias'> {
  /**
   * Leaves out what class-transformer's `@Exclude` hides from output, at every depth. Under `@Exclude()` on a class,
   * that is every field without `@Expose`. No other decorator of class-transformer is read. Without this option such a
   * field is written, and `ValidatedModule` names it at start-up; `false` says that this is meant.
   */
  readonly transformer?: boolean | undefined;
  /**
   * The status that this answer is for, where a handler has several `@Returns`. The handler chooses one by setting the
   * status, through `@Res({ passthrough: true })`. One with no `status` is for every other status; without such a one,
   * an answer with another status is a 500.
   *
   * If none is for Nest's usual status and there is no `@HttpCode`, the first success from the top becomes the usual
   * one. An exception that the handler throws is left to the filters.
   */
  readonly status?: number | undefined;
  /** Checks what is written against the class's rules. It overrides the module's `checkResponses`, either way. */
  readonly check?: boolean | undefined;
}

/**
 * Makes a handler answer with only the fields that this class declares, at every depth, whatever object it returns.
 * `[Dto]` stands for a list. It also takes every target of `parse`, such as a union or a record.
 *
 * It is `dump` with `as`, so a field with no `nested` rule is written whole. It validates only with `{ check: true }`,
 * and reads class-transformer's `@Exclude` only with `{ transformer: true }`.
 *
 * | the handler gives | the client gets |
 * | --- | --- |
 * | `null` or `undefined` | That. |
 * | a `StreamableFile`, bytes, a `Blob`, or a stream of text or bytes | The file, as it is. |
 * | an async iterable, or a stream of objects | A line of JSON for each item, as `application/x-ndjson`. A GraphQL subscription gets the items. |
 * | the events of `@Sse` | Each event with its `data` written, unless that is text. A class that has `data` and only an event's other keys stands for the whole event. |
 * | an object under `[Dto]`, with none of the fields of `Dto` | A 500, and the log says why. |
 * | another object under `[Dto]`, or a list under `Dto` | That, written by `Dto`. It is logged once. |
 *
 * `@Returns(ValidationException, { status: 409 })` writes nothing. It shows in the document that a service may throw one
 * with that status, in the module's format.
 *
 * A handler that sends its own answer through `@Res()` goes past it, and `ValidatedModule` names that route at start-up.
 * An interceptor that caches answers must key them by the `audience` too.
 *
 * @example
 * ```ts
 * import { Controller, Get } from '@nestjs/common';
 * import { Validated, isEmail, isRequired } from 'classvalid';
 * import { Returns } from 'classvalid/nest';
 *
 * class UserView {
 *   @Validated(isRequired(), isEmail()) email!: string;
 * }
 *
 * @Controller('me')
 * export class MeController {
 *   @Get() @Returns(UserView) show() {
 *     return { email: 'ann@example.com', passwordHash: 'never sent' };
 *   }
 * }
 * ```
 *
 * @category Responses and Swagger
 */
export function Returns(type: ResponseTarget, options: ReturnsOptions = {}): MethodDecorator {
  return (owner, key, descriptor) => {
    const declared = located(`${owner.constructor.name}.${String(key)}: @Returns()`, () => {
      demand(typeof descriptor?.value === 'function', 'it is for methods');
      demandOptions(options, { byAlias: FLAG, transformer: FLAG, status: STATUS, check: FLAG });
      return isRefusal(type, options.status) ? undefined : declareResponse(type, options);
    });
    const handler = descriptor.value as object;
    if (!declared) return Reflect.defineMetadata(REFUSALS, [...refusalsBy(handler), options.status], handler);
    const answers = returnedBy(handler);
    // Decorators are applied from the bottom up.
    if (answers.unshift(declared) > 1) return;
    Reflect.defineMetadata(RETURNS, answers, handler);
    UseInterceptors(interceptorFor(answers, handler))(owner, key, descriptor);
  };
}
