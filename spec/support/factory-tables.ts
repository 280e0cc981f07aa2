import { definitionOf } from '../../lib/rules/core/chain';
import type { Check } from '../../lib/rules/core/definition';
import type { AnyRule } from '../../lib/rules/core/rule';

export const checkOf = (rule: AnyRule) => definitionOf(rule) as Check;

/** Rules made with bad arguments, each with the whole message that it throws when called. */
export function describeMistakes(rows: [rule: AnyRule, advice: string][]) {
  describe('bad arguments', () => {
    it.each(rows.map(([rule, advice]) => [advice, rule] as const))('%#: %s', (advice, rule) => {
      expect(() => rule('x')).toThrow(TypeError);
      expect(() => rule('x')).toThrow(new TypeError(advice));
    });
  });
}

/** Factories, each with the arguments that come before its message. */
export function describeMessages(rows: [factory: (...args: any[]) => AnyRule, ...args: unknown[]][]) {
  describe('a custom message', () => {
    it.each(rows.map(([factory, ...args]) => [factory.name, factory, args] as const))(
      'goes last in %s, as text, a function or an option',
      (_, factory, args) => {
        const messages = ['Mine', () => 'Mine', { message: 'Mine' }].map((last) => factory(...args, last).message);
        expect(messages).toEqual(['Mine', 'Mine', 'Mine']);
      },
    );
  });
}

export function describeSchemas(rows: [rule: AnyRule, fragment: object | undefined][]) {
  describe('JSON Schema', () => {
    it.each(rows.map(([rule, fragment]) => [rule.code, rule.params, fragment, rule] as const))(
      'of %s %p is %j',
      (_code, _params, fragment, rule) => {
        expect(checkOf(rule).jsonSchema).toEqual(fragment);
      },
    );
  });
}
