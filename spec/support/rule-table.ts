import { inspect } from 'node:util';
import { decorate, isBigInt, isDict, mapOf, nullable, safeValidate, setOf } from '../../lib';
import type { AnyRule } from '../../lib/rules/core/rule';

/** One value of every kind. Used to show that a rule refuses the kinds it is not for, without throwing. */
const SAMPLES = {
  string: ['text'],
  number: [5],
  bigint: [5n],
  boolean: [true],
  array: [['text']],
  object: [{ $gt: '' }, Object.create(null), { toString: null, length: 5 }],
  date: [new Date(0)],
  set: [new Set(['text'])],
  map: [new Map([['a', 1]])],
  other: [Symbol('text'), () => 'text', NaN, new Date(NaN)],
};

interface Table {
  code: string;
  message: string;
  params?: Record<string, unknown>;
  accepts: unknown[];
  refuses: unknown[];
  /** The kinds of value that the rule is for: a sample of every other kind must fail. `'any'` if it has no type. */
  types: (keyof typeof SAMPLES)[] | 'any';
  /** Whether `null` and `undefined` pass. `'listed'` if they stand in `accepts` and `refuses`. */
  absent?: 'passes' | 'listed';
  /** The other fields. */
  context?: Record<string, unknown>;
}

const label = (value: unknown) => inspect(value, { breakLength: Infinity, maxStringLength: 60, maxArrayLength: 5 });
const rows = (values: unknown[]) => values.map((value) => [label(value), value]);

/** A rule for several types implies the first, so a field of another has to say so. */
const typeRulesFor = (value: unknown) =>
  [isBigInt(), isDict(), setOf(nullable()), mapOf(nullable())].filter((typeRule) => value != null && typeRule(value));

export function describeRule(name: string, rule: AnyRule, table: Table) {
  const { types, absent = 'passes', context = {} } = table;
  const wrongTypes = Object.entries(SAMPLES).flatMap(([kind, values]): unknown[] =>
    types === 'any' || types.includes(kind as never) ? [] : values,
  );
  const accepts = [...table.accepts, ...(absent === 'passes' ? [null, undefined] : [])];

  /** The codes that the engine reports for a field with this rule. */
  const codesInClass = (value: unknown, typeRules: AnyRule[] = []) => {
    class Holder {}
    decorate(Holder, { field: [...typeRules, rule] });
    const { issues = [] } = safeValidate(Object.assign(new Holder(), context, { field: value }), { extra: 'ignore' });
    return issues.map(({ code }) => code);
  };

  describe(name, () => {
    it('has its code, message and params', () => {
      expect([rule.code, rule.message, rule.params]).toEqual([table.code, table.message, table.params ?? {}]);
    });

    it.each(rows(accepts))('accepts %s', (_, value) => {
      expect(rule(value, context)).toBe(true);
      expect(codesInClass(value, typeRulesFor(value))).toEqual([]);
    });

    it.each(rows([...table.refuses, ...wrongTypes]))('refuses %s', (_, value) => {
      expect(rule(value, context)).toBe(false);
      expect([[table.code], ['type']]).toContainEqual(codesInClass(value));
    });
  });
}
