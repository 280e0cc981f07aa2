import { demand } from '../../../errors/mistake';
import { check, ruleFactory } from '../../../rules/core/create';
import type { Rule, RuleLike } from '../../../rules/core/rule';
import { when as plainWhen } from '../../../structures/when';
import type { Dictionary } from '../../../support/objects';
import { bridgedCheck } from '../bridge/bridged-check';
import { inspectNested } from '../calls/inspect';
import type { DecoratorOptions } from '../core/constraint';

export const nested = /* @__PURE__ */ ruleFactory('nested', (options: DecoratorOptions = {}): Rule =>
  check(bridgedCheck('nested', (subject, call) => inspectNested(subject, options, call))),
);

export const when = /* @__PURE__ */ ruleFactory(
  'when',
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a condition written for class-validator must compile
  (field: string, condition: (object: any, value: any) => unknown, ...rules: readonly RuleLike[]): Rule => {
    demand(typeof field === 'string' && typeof condition === 'function', "give it the field's name and a function");
    return plainWhen((object: Dictionary) => !!condition(object, object[field]), ...rules) as never;
  },
);
