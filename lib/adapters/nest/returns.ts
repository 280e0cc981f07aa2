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
 * Answers with only the fields that this class declares, at every depth, whatever object the handler returns.
 * `[Dto]` stands for a list. The result is not validated.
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
