import { demand } from '../../../errors/mistake';
import { check, ruleFactory } from '../../../rules/core/create';
import type { Rule, RuleLike } from '../../../rules/core/rule';
import { when as plainWhen } from '../../../structures/when';
import type { Dictionary } from '../../../support/objects';
import { bridgedCheck } from '../bridge/bridged-check';
import { inspectNested } from '../calls/inspect';
import type { DecoratorOptions } from '../core/constraint';
import { FORMAT_RULES } from './formats';
import { TEXT_RULES } from './text';
import { VALUE_RULES } from './values';

const nested = /* @__PURE__ */ ruleFactory('nested', (options: DecoratorOptions = {}): Rule =>
  check(bridgedCheck('nested', (subject, call) => inspectNested(subject, options, call))),
);

const when = /* @__PURE__ */ ruleFactory(
  'when',
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a condition written for class-validator must compile
  (field: string, condition: (object: any, value: any) => unknown, ...rules: readonly RuleLike[]): Rule => {
    demand(typeof field === 'string' && typeof condition === 'function', "give it the field's name and a function");
    return plainWhen((object: Dictionary) => !!condition(object, object[field]), ...rules) as never;
  },
);

/**
 * A rule for each of class-validator's decorators, with its arguments and its exact verdict. None converts a value.
 * Like other rules they pass an absent value, except `isDefined` and `isNotEmpty`. The last argument takes `message`,
 * `each` and `validateIf`. `classic.when(field, condition, ...rules)` is `@ValidateIf`, and `classic.nested()` is
 * `@ValidateNested`: it judges an object by the class that it has at run time.
 *
 * @example
 * ```ts
 * import { Validated, isDefined, safeParse } from 'classvalid';
 * import { classic } from 'classvalid/classic';
 *
 * class Site {
 *   @Validated(isDefined(), classic.isUrl({}, { message: '$property is no address' })) home!: string;
 * }
 *
 * safeParse(Site, { home: 'example.com' }).success; // => true
 * ```
 *
 * @category Rules
 */
export const classic = { ...VALUE_RULES, ...TEXT_RULES, ...FORMAT_RULES, nested, when };
