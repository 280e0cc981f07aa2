import type { Target } from '../../calls/parse';
import { isModel, perClass } from '../../metadata/storage';
import { isBigInt, isBoolean, isDateObject, isNumber, isString } from '../../rules/families/type';
import type { Class } from '../../support/objects';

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

export const isScalar = ({ metatype }: Argument): boolean => SCALARS.has(metatype);

/** What the parameter's type lets a pipe check. An array, an interface and a union leave no trace at run time. */
export const emittedTarget = (argument: Argument): Target | undefined =>
  classKindOf(argument) === 'model' ? (argument.metatype as Target) : SCALARS.get(argument.metatype);

/** Says what is wrong, if the parameter's class declares no fields and nothing else stands for it. */
export function unknownClassAdvice(argument: Argument): string | undefined {
  if (argument.schema || classKindOf(argument) !== 'unknown') return undefined;
  const { name } = argument.metatype as Class;
  return `${name} has no declared fields; add @Validated() to its fields, or set unknownClasses: 'pass'`;
}

export const nameOf = ({ type, data }: Argument): string | undefined =>
  type !== 'custom' && typeof data === 'string' && data ? data : undefined;
