import { demand, located } from '../errors/mistake';
import type { Class } from '../support/objects';
import { hooksOf } from './hooks';
import { memberDecorator } from './member';
import { demandOptions } from '../errors/expectations';
import { COMPUTED_OPTIONS, MODEL_CONFIG, type ComputedOptions, type ModelConfig } from './options';
import { declarationsToChange, noteReplacement, registry } from './storage';
import { refuseUncalled } from './uncalled';

/**
 * Configures a class: what becomes of unknown keys, whether text is trimmed or coerced, and the rest of
 * {@link ModelConfig}. On a {@link ValidatedModel}, it also makes `new Class(data)` work.
 *
 * Without decorator syntax, call `Model(config)(Class)` and use the class that it returns.
 *
 * @example
 * ```ts
 * import { Model, Validated, isInteger, parse } from 'classvalid';
 *
 * @Model({ extra: 'ignore', coerce: true })
 * class Paging {
 *   @Validated(isInteger()) page: number = 1;
 * }
 *
 * parse(Paging, { page: '2', utm_source: 'mail' }); // => { page: 2 }
 * ```
 *
 * @category Declaring classes
 */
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

interface GetterDecorator {
  (getter: unknown, context: ClassGetterDecoratorContext): void;
  (prototype: object, key: string | symbol, descriptor: PropertyDescriptor): void;
}

/**
 * Adds a getter's value to what {@link dump} writes. It is no input, and `roundTrip` leaves it out. {@link ComputedOptions}
 * can keep it for an audience, or declare it required.
 *
 * @example
 * ```ts
 * import { Computed, Validated, dump, isInteger, isNumber, parse } from 'classvalid';
 *
 * class Line {
 *   @Validated(isNumber()) price: number = 0;
 *   @Validated(isInteger()) quantity: number = 1;
 *
 *   @Computed() get total(): number {
 *     return this.price * this.quantity;
 *   }
 * }
 *
 * dump(parse(Line, { price: 5, quantity: 3 })); // => { price: 5, quantity: 3, total: 15 }
 * ```
 *
 * @category Output
 */
export function Computed(options?: ComputedOptions): GetterDecorator;
export function Computed(options: ComputedOptions = {}, key?: unknown): GetterDecorator {
  refuseUncalled('Computed', [options, key]);
  return memberDecorator((member) => {
    demand(member.kind === 'accessor' && !member.static, '@Computed() is for the getters of an instance');
    demandOptions(options, COMPUTED_OPTIONS);
    if (options.visibleTo) registry.hasAudiences = true;
    declarationsToChange(member.holder).computed.push({ ...options, name: member.name });
  });
}
