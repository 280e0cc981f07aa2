import { Inject, Injectable } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import type { Target } from '../../calls/parse';
import { demand, located } from '../../errors/mistake';
import { isPlainObject } from '../../support/objects';
import { headersPipeOf, type Argument } from './routes/argument';
import { checkerOf, type Checker } from './checker';
import { demandPipeOptions, type AnyPipeOptions, type HttpRequest, type ValidatedPipeOptions } from './options';
import { SETUP, type PipeSetup } from './routes/routes';
import { isLeftToAnother, visitOf, type Host } from './routes/visit';

/**
 * A pipe that parses a handler's parameter by its type, or by the target that you give it. The query and the route
 * parameters are coerced. Give it a target where the type says too little, as for an array or a union.
 *
 * For bad input it throws a `BadRequestException`, with the `ValidationException` as its `cause`. Under the option
 * `statusCode`, it throws an `HttpException`.
 *
 * Its options are laid over those of {@link ValidatedModule}, so `new ValidatedPipe({ groups: ['create'] })` changes
 * just that. Under the module, only the pipe that is nearest to a parameter runs.
 *
 * **With no module** it also works as a global pipe, and these things differ:
 *
 * - Rules get providers only under `{ provide: APP_PIPE, useClass: ValidatedPipe }`, and no request-scoped ones. With
 *   `useGlobalPipes`, give the `container` option. No option can be a function of the request.
 * - A second `ValidatedPipe` on the route runs too, after the global one. It can add rules but not relax them, and does
 *   not convert an instance again.
 * - Forms, uploads, `{ schema }` and lists in GraphQL are not read, and other parameters and pipes are not heeded.
 * - Gateways and hybrid microservices are checked only where Nest runs global pipes.
 * - There is no filter, and there are no warnings at start-up.
 *
 * @example
 * ```ts
 * import { Body, Controller, Put } from '@nestjs/common';
 * import { Validated, each, isRequired, isString, nested } from 'classvalid';
 * import { ValidatedPipe } from 'classvalid/nest';
 *
 * class Item {
 *   @Validated(isRequired(), isString()) sku!: string;
 * }
 *
 * @Controller('cart')
 * export class CartController {
 *   @Put() replace(@Body(new ValidatedPipe(each(nested(() => Item)))) items: Item[]) {
 *     return items.length;
 *   }
 * }
 * ```
 *
 * @category Checking requests
 */
export class ValidatedPipe<Request = HttpRequest> {
  readonly #setup: PipeSetup;
  /** By the host, or by the pipe itself where there is none. */
  readonly #checkers = new WeakMap<object, Checker>();
  #host: Host | undefined;

  /** Makes a pipe that goes by the parameter's type. */
  constructor(options?: ValidatedPipeOptions<Request>);
  /**
   * Makes a pipe that goes by this target.
   *
   * @param target Stands in for the parameter's type: for an array, a union, or the rules of a single value.
   */
  constructor(target: Target, options?: ValidatedPipeOptions<Request>);
  constructor(first?: Target | AnyPipeOptions, second?: AnyPipeOptions) {
    const hasTarget = typeof first === 'function' || Array.isArray(first);
    located('new ValidatedPipe()', () =>
      demand(
        hasTarget || (second === undefined && (first === undefined || isPlainObject(first))),
        'give it a class, a rule or a list of rules, then its options',
      ),
    );
    const options = (hasTarget ? second : (first as AnyPipeOptions | undefined)) ?? {};
    demandPipeOptions('new ValidatedPipe()', options);
    this.#setup = { target: hasTarget ? (first as Target) : undefined, options };
  }

  /** Parses one parameter. Nest calls it. */
  transform(value: unknown, argument: Argument): unknown {
    if ((headersPipeOf(argument) ?? this) !== this) return value;
    const found = visitOf(argument, this);
    // An application with no module may share a controller with one that has it.
    const visit = found?.host && found;
    if (found && isLeftToAnother(found, argument, this)) return value;
    const host = visit?.host ?? this.#host;
    let check = this.#checkers.get(host ?? this);
    if (!check) this.#checkers.set(host ?? this, (check = checkerOf(this.#setup, host)));
    return check(value, argument, visit);
  }

  /** @internal */
  get [SETUP](): PipeSetup {
    return this.#setup;
  }

  /** @internal Set by Nest where it builds the pipe, so that the constructor is free for the user's arguments. */
  set injector(injector: ModuleRef) {
    this.#host = { injector };
  }
}

Reflect.defineMetadata('design:paramtypes', [], ValidatedPipe);
Injectable()(ValidatedPipe);
Inject(ModuleRef)(ValidatedPipe.prototype, 'injector');
