import { demand, located } from '../errors/mistake';
import type { Class } from '../support/objects';
import type { SiblingVerdict } from './field-typing';
import { hooksOf } from './hooks';
import { memberDecorator } from './member';
import {
  demandOptions,
  MODEL_CONFIG,
  VALIDATOR_OPTIONS,
  type ModelConfig,
  type ModelValidatorOptions,
} from './options';
import { declarationsToChange, noteReplacement, warnAncestors } from './storage';
import { refuseUncalled } from './uncalled';

/** Configures a class. On a `ValidatedModel`, it also makes `new Class(data)` work. */
export function Model(config: ModelConfig = {}): <Target extends Class>(model: Target, context?: unknown) => Target {
  if (typeof config === 'function') throw new TypeError(`${(config as Class).name}: write @Model(), with ()`);
  return (model, context) => {
    located(model.name, () => demandOptions(config, MODEL_CONFIG));
    const own = declarationsToChange(model);
    own.config = { ...own.config, ...config };
    const wrapper = hooksOf(model)?.wrap(model) ?? model;
    if (wrapper !== model) noteReplacement(model, wrapper, (context as ClassDecoratorContext | undefined)?.metadata);
    return wrapper;
  };
}

export interface ValidatorDecorator<Field> {
  <Owner>(method: unknown, context: ClassMethodDecoratorContext<Owner> & SiblingVerdict<Owner, Field>): void;
  <Owner extends object>(
    prototype: Owner & SiblingVerdict<Owner, Field>,
    key: string | symbol,
    descriptor: PropertyDescriptor,
  ): void;
}

/**
 * Marks a method that checks the object as a whole, once its fields have passed. It is given the call's scope.
 * It returns nothing, `true` or `this` to pass; `false`, a message or `{ field: message }` to fail.
 */
export function ModelValidator<const Field extends string = never>(
  options?: ModelValidatorOptions<Field>,
): ValidatorDecorator<Field>;
export function ModelValidator(options: ModelValidatorOptions = {}, key?: unknown): unknown {
  refuseUncalled('ModelValidator', [options, key]);
  return memberDecorator(({ holder, name, kind, static: isStatic }) => {
    demandOptions(options, VALIDATOR_OPTIONS);
    demand(kind === 'method', '@ModelValidator() is for methods');
    const before = options.mode === 'before';
    demand(isStatic === before, "a method is static if, and only if, it has { mode: 'before' }");
    demand(!before || !options.fields, "remove `fields`: with { mode: 'before' }, no field has been checked yet");
    declarationsToChange(holder).validators.push({ ...options, name });
    if (options.async) warnAncestors(holder);
  });
}

interface GetterDecorator {
  (getter: unknown, context: ClassGetterDecoratorContext): void;
  (prototype: object, key: string | symbol, descriptor: PropertyDescriptor): void;
}

/** Adds a getter's value to what `dump` writes. */
export function Computed(): GetterDecorator;
export function Computed(...args: unknown[]): GetterDecorator {
  refuseUncalled('Computed', args);
  return memberDecorator((member) => {
    demand(member.kind === 'accessor' && !member.static, '@Computed() is for the getters of an instance');
    declarationsToChange(member.holder).computed.push(member.name);
  });
}
