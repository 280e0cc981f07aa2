import { UseInterceptors, type NestInterceptor } from '@nestjs/common';
import { map, type OperatorFunction } from 'rxjs';
import { demand, located } from '../../errors/mistake';
import { demandOptions, FLAG } from '../../errors/expectations';
import { classesOf } from '../../compat/class-transformer/detect';
import { hiddenFromOutput } from '../../compat/class-transformer/visibility';
import { dumpOmitting, type DumpOptions } from '../../dump/dump';
import { isModel } from '../../metadata/storage';
import { planOf } from '../../plan/plan';
import { isAbsent, toArray, type Class } from '../../support/objects';

const RETURNS = Symbol.for('classvalid.nest.returns');

export interface Returned {
  readonly model: Class;
  readonly isArray: boolean;
  readonly byAlias: boolean;
  /** It is `undefined` where the handler has not said. */
  readonly transformer: boolean | undefined;
}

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
}

export const returnedBy = (handler: object): Returned | undefined => Reflect.getMetadata(RETURNS, handler);

/** A mistake in one of these classes is for the first response to report, and must not stop the application. */
function reachedFrom(model: Class): Class[] {
  try {
    return [...new Set(classesOf(model))];
  } catch {
    return [];
  }
}

/** The classes that these handlers' `@Returns` name, each once, short of those that hold a mistake. */
export function returnedClassesOf(handlers: readonly object[]): Class[] {
  const models = new Set(handlers.flatMap((handler) => returnedBy(handler)?.model ?? []));
  return [...models].filter((model) => reachedFrom(model).length > 0);
}

/** The fields that a handler writes although `@Exclude` hides them, each as `Class.field`. */
export function writtenDespiteExclude(handler: object): string[] {
  const returned = returnedBy(handler);
  if (!returned || returned.transformer !== undefined || !isModel(returned.model)) return [];
  return reachedFrom(returned.model).flatMap((model) => {
    const isWritten = (name: string): boolean =>
      !planOf(model).fields.some((field) => field.name === name && field.options.exclude);
    return [...(hiddenFromOutput(model) ?? [])].filter(isWritten).map((name) => `${model.name}.${name}`);
  });
}

/**
 * Makes a handler answer with only the fields that this class declares, at every depth, whatever object it returns.
 * `[Dto]` stands for a list, and `{ byAlias: true }` writes aliases.
 *
 * It is `dump` with `as`, so it validates nothing, and a field with no `nested` rule is written whole. It reads
 * class-transformer's `@Exclude` only with `{ transformer: true }`.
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
export function Returns(type: Class | readonly [Class], options: ReturnsOptions = {}): MethodDecorator {
  return (owner, key, descriptor) => {
    const [model, ...others] = toArray(type) as readonly Class[];
    located(`${owner.constructor.name}.${String(key)}`, () => {
      demand(typeof descriptor?.value === 'function', '@Returns() is for methods');
      demand(typeof model === 'function' && others.length === 0, 'write @Returns(Class) or @Returns([Class])');
      demandOptions(options, { byAlias: FLAG, transformer: FLAG });
    });
    const { byAlias = false, transformer } = options;
    const returned: Returned = { model: model!, isArray: Array.isArray(type), byAlias, transformer };
    const omissions = transformer ? hiddenFromOutput : undefined;
    const writer = (mode: DumpOptions['mode']): OperatorFunction<object | undefined, unknown> =>
      map((result) => (isAbsent(result) ? result : dumpOmitting(result, { as: model, byAlias, mode }, omissions)));
    const [asJson, asObjects] = [writer('json'), writer('object')];
    // GraphQL's scalars write a Date and its like themselves, and refuse text in their place.
    const interceptor: NestInterceptor = {
      intercept: (context, next) => next.handle().pipe(context.getType<string>() === 'graphql' ? asObjects : asJson),
    };
    Reflect.defineMetadata(RETURNS, returned, descriptor.value as object);
    UseInterceptors(interceptor)(owner, key, descriptor);
  };
}
