import { Mistake } from '../../../errors/mistake';
import { check, ruleFactory } from '../../../rules/core/create';
import type { Rule } from '../../../rules/core/rule';
import { classCheckOf } from '../check/classes';
import { fieldsOf, KEPT } from '../core/fields';
import { bridgedCheck } from './bridged-check';

/**
 * Runs the class-validator decorators that stand on the same field, inherited ones too, as class-validator would: they
 * see an absent value, unless one of them is `@IsOptional()`. It is for a decorator that bundles constraints with
 * `@Type`, `@ApiProperty` or the like, which `fromDecorator` would lose. The field must have no `alias`.
 *
 * @example
 * ```ts
 * import { IsInt, IsOptional } from 'class-validator';
 * import { Validated, safeParse } from 'classvalid';
 * import { keptDecorators } from 'classvalid/class-validator';
 *
 * class Page {
 *   @Validated(keptDecorators()) @IsOptional() @IsInt() size?: number;
 * }
 *
 * safeParse(Page, { size: 1.5 }).success; // => false
 * ```
 *
 * @category Rules
 */
export const keptDecorators = /* @__PURE__ */ ruleFactory('keptDecorators', (): Rule => {
  const spec = bridgedCheck(KEPT, (name, object, settings) => {
    const { model, fields } = classCheckOf(object, settings);
    if (fieldsOf(model).kept.has(name)) return fields.get(name);
    throw new Mistake(`keptDecorators() in ${model.name} must stand on a field that has no alias`);
  });
  return check({ ...spec, seesAbsent: true });
});
