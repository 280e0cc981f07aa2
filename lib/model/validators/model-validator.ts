import { compileFields, SKIP_ASYNC, type ValidatorLinker } from '../../engine';
import { demand, located } from '../../errors/mistake';
import type { SiblingVerdict } from '../../metadata/field-typing';
import { memberDecorator } from '../../metadata/member';
import { demandOptions } from '../../errors/expectations';
import { VALIDATOR_OPTIONS, type ModelValidatorOptions } from '../../metadata/options';
import { declarationsToChange, warnAncestors } from '../../metadata/storage';
import { refuseUncalled } from '../../metadata/uncalled';
import { fieldsReliedOn } from '../../plan/field-plan';
import { linkAfter } from './after';
import { linkBefore } from './before';

const link: ValidatorLinker['link'] = (plan, fields, mode, found) => {
  for (const validator of plan.validators) {
    const stranger = validator.fields?.find((needed) => !plan.fields.some(({ name }) => name === needed));
    located(`${plan.name}.${validator.name}`, () =>
      demand(!stranger, `"${stranger}" is no declared field; add @Validated()`),
    );
  }
  const partial = fields.filter((field) => field.ifMissing).map(({ name }) => name);
  const validators = plan.validators
    .filter((validator) => !(validator.async && mode.action & SKIP_ASYNC))
    .filter((validator) => mode.parsing || validator.mode !== 'before')
    .map((validator) => {
      if (validator.async) found.asyncAt ??= `${plan.name}.${validator.name}`;
      const relied = partial.length > 0 ? fieldsReliedOn(validator, plan, mode.groups) : [];
      return { ...validator, needs: relied.filter((name) => partial.includes(name)) };
    });
  const before = validators.filter((validator) => validator.mode === 'before');
  const after = validators.filter((validator) => validator.mode !== 'before');
  if (before.length > 0) compileFields(fields, mode);
  return {
    before: before.length > 0 ? linkBefore(before) : undefined,
    after: after.length > 0 ? linkAfter(after) : undefined,
  };
};

/**
 * What `ModelValidator()` returns: a method decorator, for standard decorators and for `experimentalDecorators`.
 *
 * @category Helper types
 */
export interface ValidatorDecorator<Field> {
  <Owner>(method: unknown, context: ClassMethodDecoratorContext<Owner> & SiblingVerdict<Owner, Field>): void;
  <Owner extends object>(
    prototype: Owner & SiblingVerdict<Owner, Field>,
    key: string | symbol,
    descriptor: PropertyDescriptor,
  ): void;
}

/**
 * Marks a method that checks the object as a whole, once all its fields have passed. The method is given the call's
 * scope, and sees converted values.
 *
 * - To pass, it returns nothing, `true` or `this`.
 * - `false` or a message gives an issue at the object itself, with the code `model_validator`.
 * - `{ field: message }` gives an issue at each of these fields. A message is text, or a {@link messageKey}.
 * - It may also throw a {@link ValidationException}, whose issues are merged in at the object's path.
 *
 * Validators are inherited, and a parent's run first. {@link ModelValidatorOptions} makes one run earlier, or async.
 *
 * @example
 * ```ts
 * import { ModelValidator, Validated, isNumber, isRequired, parse } from 'classvalid';
 *
 * class Range {
 *   @Validated(isRequired(), isNumber()) low!: number;
 *   @Validated(isRequired(), isNumber()) high!: number;
 *
 *   @ModelValidator({ mode: 'before' })
 *   static fromPair(input: unknown) {
 *     return Array.isArray(input) ? { low: input[0], high: input[1] } : input;
 *   }
 *
 *   @ModelValidator({ fields: ['low', 'high'] })
 *   isNarrow() {
 *     return this.high - this.low <= 100 || { high: 'Must be within 100 of low' };
 *   }
 * }
 *
 * parse(Range, [1, 500]); // throws high: Must be within 100 of low
 * ```
 *
 * @category Declaring classes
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
    const declaration = { ...options, name, link };
    declarationsToChange(holder).validators.push(declaration);
    if (options.async) warnAncestors(holder);
  });
}
