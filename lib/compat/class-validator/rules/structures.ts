import { demand } from '../../../errors/mistake';
import { check, ruleFactory } from '../../../rules/core/create';
import type { Rule, RuleLike } from '../../../rules/core/rule';
import { when as plainWhen } from '../../../structures/when';
import type { Dictionary } from '../../../support/objects';
import { bridgedCheck } from '../bridge/bridged-check';
import { byName } from '../bridge/by-name';
import type { DecoratorOptions } from '../core/constraint';
import { NESTED } from '../core/storage';

export const nested = /* @__PURE__ */ ruleFactory('nested', (options: DecoratorOptions = {}): Rule =>
  check(
    bridgedCheck(
      'nested',
      byName((propertyName) => [{ type: NESTED, propertyName, message: options.message, constraints: [] }]),
    ),
  ),
);

export const when = /* @__PURE__ */ ruleFactory(
  'when',
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a condition written for class-validator must compile
  (field: string, condition: (object: any, value: any) => unknown, ...rules: readonly RuleLike[]): Rule => {
    demand(typeof field === 'string' && typeof condition === 'function', "give it the field's name and a function");
    return plainWhen((object: Dictionary) => !!condition(object, object[field]), ...rules) as never;
  },
);
