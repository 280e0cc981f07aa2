import type { Target } from '../../calls/parse';
import { WAITING, execute, executeAsync, modeFor, PARSE, unwrap } from '../../engine';
import { demand, located } from '../../errors/mistake';
import { refuseUncalled } from '../../metadata/uncalled';
import { isClassTarget } from '../../plan/target';
import { definitionsOf } from '../../rules/core/chain';
import { isObject, isThenable, tagOf } from '../../support/objects';
import { argumentsProgram, type Signature } from './arguments';

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** A method decorator, for standard decorators and for `experimentalDecorators`. */
interface ArgumentsDecorator {
  <Fn>(method: Fn, context: ClassMethodDecoratorContext): Fn;
  (owner: object, key: string | symbol, descriptor: PropertyDescriptor): void;
}

// For targets before ES2017, tsc, esbuild and swc each turn the body of an async method into a call of their helper.
const LOWERED_ASYNC = /\breturn\s+(?:\(0,\s*)?(?:[\w$]+\.)?(?:__awaiter|__async|_async_to_generator)\b/;

const isAsync = (method: Method): boolean => tagOf(method) === 'AsyncFunction' || LOWERED_ASYNC.test(String(method));

const checkedSync = (method: Method, signature: Signature): Method =>
  function (...args) {
    const program = argumentsProgram(signature, modeFor(PARSE, undefined));
    if (program.asyncAt) throw new TypeError(`${signature.name}: an argument has an async rule; make the method async`);
    return method.apply(this, unwrap(execute<unknown[]>(program, args, undefined, '')));
  };

const checkedAsync = (method: Method, signature: Signature): Method =>
  async function (...args) {
    const program = argumentsProgram(signature, modeFor(PARSE, undefined, WAITING));
    const result = executeAsync<unknown[]>(program, args, undefined);
    // With nothing to wait for, the method starts at once, as it would without the decorator.
    return method.apply(this, unwrap(isThenable(result) ? await result : result));
  };

/** @param emitted Reads what `emitDecoratorMetadata` says of the method. */
function checked(
  method: unknown,
  name: string,
  targets: readonly unknown[],
  emitted: (key: string) => unknown,
): Method {
  const inferred = targets.length === 0;
  const signature = { name, inferred, targets: inferred ? (emitted('design:paramtypes') as unknown[]) : targets };
  located(name, () => {
    demand(typeof method === 'function', '@ValidateArgs() is for methods');
    demand(signature.targets, 'the compiler emitted no parameter types; give @ValidateArgs() its targets');
    for (const target of targets)
      if (target !== undefined && !(isClassTarget(target) && target.prototype)) definitionsOf(target);
  });
  const original = method as Method;
  const wrap = isAsync(original) || emitted('design:returntype') === Promise ? checkedAsync : checkedSync;
  const wrapper = Object.assign(wrap(original, signature), original);
  // Nest keeps routes, guards and the like as metadata of the function itself.
  for (const key of Reflect.getOwnMetadataKeys(original)) {
    Reflect.defineMetadata(key, Reflect.getOwnMetadata(key, original), wrapper);
  }
  return Object.defineProperties(wrapper, { name: { value: original.name }, length: { value: original.length } });
}

/**
 * Parses a method's arguments by position, and calls the method with the results. Every argument is checked, and an
 * issue's path starts with its position.
 *
 * | target | the argument |
 * | --- | --- |
 * | a class | Must be there. Plain data becomes an instance; an instance is checked and kept. |
 * | a structure rule | Must be there, and is parsed. |
 * | another rule, or a list | Is optional until it says `isRequired()`. `[nested(() => Item)]` is an optional `Item`. |
 * | `undefined`, or none | Is handed on untouched. |
 *
 * It works on instance and static methods, in both decorator modes. The method keeps its `this`, its name, and the
 * metadata of other decorators, such as Nest's.
 *
 * **With no targets** it goes by the parameter types, so it needs `experimentalDecorators` and `emitDecoratorMetadata`.
 * A parameter whose class has declared fields is parsed, and must be there even if it is marked `?`. One that is typed
 * as a string, number, boolean, bigint, Date, array, Set or Map has that type checked if it is present, and is not
 * changed. Array elements, interfaces, unions and other classes go unchecked. If that leaves nothing to check, a call
 * throws a `TypeError`.
 *
 * **An `async` method** rejects rather than throws, and its targets may have async rules. Under
 * `emitDecoratorMetadata`, that also holds for a method that is declared to return a `Promise`. On any other method, an
 * async rule is a `TypeError`. The check has no call options, so its rules have no `container` or `meta`.
 *
 * @example
 * ```ts
 * import { ValidateArgs, Validated, isRequired, isString, minValue } from 'classvalid';
 *
 * class Item {
 *   @Validated(isRequired(), isString()) sku!: string;
 * }
 *
 * class Cart {
 *   @ValidateArgs(Item, [isRequired(), minValue(1)])
 *   add(item: Item, count: number): string {
 *     return `${count} of ${item.sku}`;
 *   }
 * }
 *
 * new Cart().add({ sku: ' A1 ' }, 2); // => '2 of A1'
 * new Cart().add({ sku: 'A1' }, 0); // throws 1: Must be at least 1
 * ```
 *
 * @category Models
 */
export function ValidateArgs(...targets: readonly (Target | undefined)[]): ArgumentsDecorator {
  refuseUncalled('ValidateArgs', targets);
  return ((owner: object, key: string | symbol | DecoratorContext, descriptor?: PropertyDescriptor) => {
    if (typeof key === 'object') {
      return checked(key.kind === 'method' ? owner : undefined, String(key.name), targets, () => undefined);
    }
    const name = `${(typeof owner === 'function' ? owner : owner.constructor).name}.${String(key)}`;
    const method: unknown = isObject(descriptor) ? descriptor.value : undefined;
    const value = checked(method, name, targets, (kind) => Reflect.getOwnMetadata(kind, owner, key));
    return Object.assign(descriptor!, { value });
  }) as ArgumentsDecorator;
}
