import { check, ruleFactory } from '../rules/core/create';
import type { Definition } from '../rules/core/definition';
import type { Facts, Proving } from '../rules/core/proof';

const TRUSTED = 'trusted';

/**
 * Says that you answer for the type of a field, or of an element inside `each` and its like. The strict `Validated`
 * asks for no proof there, and {@link audit} reports nothing on that value's type, content or setter. It passes every
 * value, and the other rules still run.
 *
 * You need it where the compiler cannot see the type: in a generic field, and in a private or protected one under
 * `experimentalDecorators`.
 *
 * @example
 * ```ts
 * import { isList, isRequired } from 'classvalid';
 * import { Validated, trusted } from 'classvalid/strict';
 *
 * export class Page<Item> {
 *   @Validated(isRequired(), isList(), trusted()) items!: Item[];
 * }
 * ```
 *
 * @category Proving types
 */
export const trusted = /* @__PURE__ */ ruleFactory('trusted', (): Proving<unknown, Facts<'trusted'>> =>
  check({ code: TRUSTED, template: 'Is trusted', test: () => true, jsonSchema: {} }),
);

export const isTrust = (rule: Definition): boolean => rule.kind === 'check' && rule.code === TRUSTED;
