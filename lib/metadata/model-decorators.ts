import { demand, located } from '../errors/mistake';
import { declared, freezeInstance } from '../support/instance-state';
import type { Class } from '../support/objects';
import { hooksOf } from './hooks';
import { memberDecorator } from './member';
import { demandOptions, MODEL_CONFIG, type ModelConfig } from './options';
import { declarationsToChange, noteReplacement } from './storage';
import { refuseUncalled } from './uncalled';

/** Configures a class. On a `ValidatedModel`, it also makes `new Class(data)` work. */
export function Model(config: ModelConfig = {}): <Target extends Class>(model: Target, context?: unknown) => Target {
  if (typeof config === 'function') throw new TypeError(`${(config as Class).name}: write @Model(), with ()`);
  return (model, context) => {
    located(model.name, () => demandOptions(config, MODEL_CONFIG));
    const own = declarationsToChange(model);
    own.config = { ...own.config, ...config };
    declared.freeze ??= freezeInstance;
    const wrapper = hooksOf(model)?.wrap(model) ?? model;
    if (wrapper !== model) noteReplacement(model, wrapper, (context as ClassDecoratorContext | undefined)?.metadata);
    return wrapper;
  };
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
