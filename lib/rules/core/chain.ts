import { NO_PARAMS } from '../../errors/issue';
import type { Message } from '../../errors/messages';
import { demand, Mistake } from '../../errors/mistake';
import { isPlainObject, toArray } from '../../support/objects';
import { FACTORY, optionsOf } from './create';
import { withParts, type Carried, type Check, type Definition, type Rules, type Test } from './definition';
import { isBuiltInType } from './design-types';
import type { MessageOr } from './rule';
import { DEFINITION } from './verdict';

/** The definition behind `custom(fn)` and a bare function. */
export function customCheck(test: unknown, async = false): Check {
  demand(typeof test === 'function', 'give it a function');
  demand(!(FACTORY in test), `${test.name} is a rule factory; write ${test.name}()`);
  const { message } = test as { message?: unknown };
  return {
    kind: 'check',
    code: 'custom',
    params: NO_PARAMS,
    template: 'Is not valid',
    message: typeof message === 'string' || typeof message === 'function' ? (message as Message) : undefined,
    test: test as Test,
    seesAbsent: true,
    runsUserCode: true,
    async,
  };
}

export const isClassSyntax = (fn: object): boolean => /^class\b/.test(Function.prototype.toString.call(fn));

/** What a user put in a chain, as a definition. Throws if it is no usable rule. */
export function definitionOf(rule: unknown): Definition {
  demand(typeof rule === 'function', `expected a rule, such as isRequired(), but got ${typeof rule}`);
  if (!(DEFINITION in rule)) {
    demand(!isClassSyntax(rule), `${rule.name} is a class; write nested(() => ${rule.name})`);
    demand(!isBuiltInType(rule), `${rule.name} is no rule; use a type rule, such as isString()`);
    return customCheck(rule);
  }
  const definition = rule[DEFINITION] as Definition;
  if (definition.kind === 'broken') throw new Mistake(definition.advice);
  return definition;
}

export function definitionsOf(chain: unknown): Definition[] {
  const rules = toArray(chain).flat().map(definitionOf);
  demandCompatible(rules);
  return rules;
}

export const demandCompatible = (rules: Rules): void =>
  (withParts(rules) as Partial<Carried>[]).find((rule) => rule.demandCompatible)?.demandCompatible!(rules);

/** Splits a variadic factory's arguments. A trailing function is a rule, so a message function needs `{ message }`. */
export function splitArguments<Options extends object = object>(
  args: readonly unknown[],
  ...names: (keyof Options & string)[]
): [rules: readonly unknown[], options: Partial<Options> & { message?: Message }] {
  const last = args.at(-1);
  if (typeof last !== 'string' && !isPlainObject(last)) return [args, {}];
  return [args.slice(0, -1), optionsOf<Options>(last as MessageOr<Options>, ...names)];
}
