import { registry } from '../../../metadata/storage';
import type { Class, Dictionary } from '../../../support/objects';
import { noticeLateDecorators } from '../../late-decorators';
import type { DecoratorOptions, ValidationArguments } from './constraint';
import type { ValidatorOptions } from './settings';

// class-validator keeps its metadata on the global object, so it can be read without importing that optional peer.

/** What one class-validator decorator wrote. */
export interface Metadata extends DecoratorOptions {
  readonly type: string;
  readonly name?: string | undefined;
  /** It is missing in what `classic.nested()` stands for. */
  readonly target?: Class;
  readonly propertyName: string;
  readonly constraintCls?: Class | undefined;
  readonly constraints: unknown[];
  readonly groups?: readonly string[] | undefined;
  readonly context?: object | undefined;
}

export interface ConstraintInstance {
  validate(value: unknown, args: ValidationArguments): unknown;
  defaultMessage?(args: ValidationArguments): string;
}

export interface ConstraintMetadata {
  readonly target: Class;
  readonly name?: string | undefined;
  readonly async?: boolean | undefined;
  /** Asks the container that `useContainer` was given. */
  readonly instance: ConstraintInstance;
}

export interface Storage {
  readonly validationMetadatas: Map<Class, Metadata[]>;
  getTargetValidationMetadatas(
    target: Class,
    schema: string,
    always: boolean,
    strictGroups: boolean,
    groups?: string[],
  ): Metadata[];
  groupByPropertyName(all: readonly Metadata[]): Dictionary<Metadata[]>;
  getTargetValidatorConstraints(target: Class | undefined): ConstraintMetadata[];
}

export const CONDITION = 'conditionalValidation';
export const CUSTOM = 'customValidation';
export const DEFINED = 'isDefined';
export const NESTED = 'nestedValidation';
export const PROMISE = 'promiseValidation';
export const WHITELIST = 'whitelistValidation';

/** It is missing until class-validator has been used. */
export const storage = (): Storage | undefined =>
  (globalThis as { classValidatorMetadataStorage?: Storage }).classValidatorMetadataStorage;

let watched: Storage | undefined;
let wasMissing = false;

/** To be called before a cached plan is used. One that was made before class-validator was loaded is out of date. */
export function watchStorage(): void {
  const current = storage();
  if (!current) wasMissing = true;
  else if (current !== watched) {
    noticeLateDecorators(current, ['addValidationMetadata', 'addConstraintMetadata']);
    if (wasMissing) registry.version++;
    watched = current;
  }
}

/** Whether class-validator has a decorator on the class or on an ancestor. It is cheap enough for every request. */
export function hasTheirDecorators(model: unknown): boolean {
  if (typeof model !== 'function') return false;
  return (
    !!storage()?.validationMetadatas.get(model as Class)?.length || hasTheirDecorators(Object.getPrototypeOf(model))
  );
}

/** The decorators that class-validator would run on an instance of the class. */
export const metadataOf = (model: Class, { always, strictGroups, groups }: ValidatorOptions = {}): Metadata[] =>
  hasTheirDecorators(model) ? storage()!.getTargetValidationMetadatas(model, '', !!always, !!strictGroups, groups) : [];

export const constraintsOf = ({ constraintCls }: Metadata): ConstraintMetadata[] =>
  storage()!.getTargetValidatorConstraints(constraintCls);

/** What a decorator asks of class-validator for a field of this name. It leaves nothing in the storage. */
export function recordedBy(decorator: (prototype: never, property: never) => unknown, property: string): Metadata[] {
  class StandIn {}
  decorator(StandIn.prototype as never, property as never);
  const written = storage()?.validationMetadatas.get(StandIn) ?? [];
  storage()?.validationMetadatas.delete(StandIn);
  return written;
}
