import { UseInterceptors, type NestInterceptor } from '@nestjs/common';
import { map, type OperatorFunction } from 'rxjs';
import { demand, located } from '../../errors/mistake';
import { demandOptions, FLAG } from '../../metadata/options';
import { dump, type DumpOptions } from '../../dump/dump';
import { isAbsent, toArray, type Class } from '../../support/objects';

const RETURNS = Symbol.for('classvalid.nest.returns');

export interface Returned {
  readonly model: Class;
  readonly isArray: boolean;
  readonly byAlias: boolean;
}

export const returnedBy = (handler: object): Returned | undefined => Reflect.getMetadata(RETURNS, handler);

/**
 * Makes a handler answer with only the fields that this class declares, at every depth, whatever object it returns.
 * `[Dto]` stands for a list, and `{ byAlias: true }` writes aliases.
 *
 * It is `dump` with `as`, so it validates nothing, and a field with no `nested` rule is written whole. It does not read
 * class-transformer's `@Exclude`; use the field option `{ exclude: true }`.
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
export function Returns(type: Class | readonly [Class], options: Pick<DumpOptions, 'byAlias'> = {}): MethodDecorator {
  return (owner, key, descriptor) => {
    const [model, ...others] = toArray(type) as readonly Class[];
    located(`${owner.constructor.name}.${String(key)}`, () => {
      demand(typeof descriptor?.value === 'function', '@Returns() is for methods');
      demand(typeof model === 'function' && others.length === 0, 'write @Returns(Class) or @Returns([Class])');
      demandOptions(options, { byAlias: FLAG });
    });
    const returned: Returned = { model: model!, isArray: Array.isArray(type), byAlias: !!options.byAlias };
    const writer = (mode: DumpOptions['mode']): OperatorFunction<object | undefined, unknown> =>
      map((result) => (isAbsent(result) ? result : dump(result, { as: model, byAlias: returned.byAlias, mode })));
    const [asJson, asObjects] = [writer('json'), writer('object')];
    // GraphQL's scalars write a Date and its like themselves, and refuse text in their place.
    const interceptor: NestInterceptor = {
      intercept: (context, next) => next.handle().pipe(context.getType<string>() === 'graphql' ? asObjects : asJson),
    };
    Reflect.defineMetadata(RETURNS, returned, descriptor.value as object);
    UseInterceptors(interceptor)(owner, key, descriptor);
  };
}
