import type { Target } from '../../../calls/parse';
import { hasTheirDecorators } from '../../../compat/class-validator/core/storage';
import { isModel, perClass } from '../../../metadata/storage';
import { isEnum } from '../../../rules/families/choice';
import { isBigInt, isBoolean, isDateObject, isNumber, isString } from '../../../rules/families/type';
import { isObject, isPlainObject, type Class } from '../../../support/objects';
import type { PartName } from '../../http/options';

/** What Nest tells a pipe about a handler's parameter. */
export interface Argument {
  readonly type: 'body' | 'query' | 'param' | 'custom';
  /** The type that the compiler emitted. */
  readonly metatype?: unknown;
  /** The name in `@Param('id')`, or whatever a custom decorator was given. */
  readonly data?: unknown;
  /** From Nest 12's `@Body({ schema })`. */
  readonly schema?: unknown;
}

/** In the `data` of a `@ValidatedHeaders()` parameter: the pipe that is to check it. */
export const HEADERS_PIPE = Symbol.for('classvalid.nest.headers');

export const headersPipeOf = ({ data }: Argument): unknown =>
  isObject(data) ? Reflect.get(data, HEADERS_PIPE) : undefined;

const PARTS = { body: 'body', query: 'query', param: 'params' } as const;

/** The part of the request that a parameter comes from. That of a user's own decorator is not known. */
export const partOf = (argument: Argument): PartName | undefined =>
  argument.type !== 'custom' ? PARTS[argument.type] : headersPipeOf(argument) ? 'headers' : undefined;

export const nameOf = ({ type, data }: Argument): string | undefined =>
  type !== 'custom' && typeof data === 'string' && data ? data : undefined;

export const isSameArgument = (first: Argument, second: Argument): boolean =>
  first.type === second.type && first.data === second.data && first.metatype === second.metatype;

const SCALARS = new Map<unknown, Target>([
  [String, [isString()]],
  [Number, [isNumber()]],
  [Boolean, [isBoolean()]],
  [BigInt, [isBigInt()]],
  [Date, [isDateObject()]],
]);

const kindOf = perClass((type): 'model' | 'built-in' | 'unknown' => {
  if (isModel(type)) return 'model';
  return Reflect.get(globalThis, (type as Class).name) === type ? 'built-in' : 'unknown';
});

// One route parameter is always text, so a class there is what a later pipe makes of it, such as an entity.
const classKindOf = ({ type, data, metatype }: Argument): ReturnType<typeof kindOf> | undefined =>
  typeof metatype !== 'function' || (type === 'param' && data) ? undefined : kindOf(metatype as Class);

/**
 * swc cannot see into another file, so for an imported type it emits the value of that name. That is an enum, unless it
 * holds other things, as the schema of a library does.
 */
const enumTarget = perClass((members: object): Target | undefined => {
  const kinds = Object.values(members).map((value) => typeof value);
  const isEnumLike = kinds.length > 0 && kinds.every((kind) => kind === 'string' || kind === 'number');
  return isEnumLike && Object.getOwnPropertySymbols(members).length === 0 ? [isEnum(members)] : undefined;
}) as (members: object) => Target | undefined;

export const scalarTarget = ({ metatype }: Argument): Target | undefined =>
  isPlainObject(metatype) ? enumTarget(metatype) : SCALARS.get(metatype);

export const isScalar = (argument: Argument): boolean => !!scalarTarget(argument);

/** As `@Query('tag') tags: string[]`. */
export const isQueryList = (argument: Argument): boolean =>
  argument.type === 'query' && argument.metatype === Array && !argument.schema && nameOf(argument) !== undefined;

/** What the parameter's type lets a pipe check. An array, an interface and a union leave no trace at run time. */
export function emittedTarget(argument: Argument): Target | undefined {
  if (classKindOf(argument) === 'model') return argument.metatype as Target;
  // A schema may well turn text into the number that the handler declares.
  return argument.schema ? undefined : scalarTarget(argument);
}

/** Whether the parameter's class declares no fields, and no schema stands for it. */
export const isUnknownClass = (argument: Argument): boolean => !argument.schema && classKindOf(argument) === 'unknown';

export const unknownClassAdvice = (type: Class): string =>
  hasTheirDecorators(type)
    ? `${type.name} has no declared fields, only class-validator's; set fallback: new ValidationPipe(), or run classvalid-migrate`
    : `${type.name} has no declared fields; add @Validated() to its fields, or set unknownClasses: 'pass'`;
