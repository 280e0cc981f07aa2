import { demand } from '../../errors/mistake';
import { isAbsent, isPlainObject } from '../../support/objects';
import { isPrimitive, listOf } from '../core/arguments';
import { check, ruleFactory } from '../core/create';
import type { Widened } from '../core/inference';
import type { Facts, PresentIn, Proving } from '../core/proof';
import type { MessageOr, Rule } from '../core/rule';

type Choices<T> = readonly T[] | ReadonlySet<T>;
type ChoiceRule<T> = Proving<Widened<T>, Facts<never, PresentIn<T>>, T>;

// An object from input is never identical to one in a list.
const choicesOf = <T>(values: Choices<T>): readonly T[] => listOf(values, isPrimitive, 'primitive values');

const isJsonValue = (value: unknown): boolean =>
  typeof value === 'string' || typeof value === 'boolean' || value === null || Number.isFinite(value);

function memberTest(values: readonly unknown[]): (value: unknown) => boolean {
  if (values.length <= 4 && !values.includes(NaN)) {
    const [first, second = first, third = first, fourth = first] = values;
    return (value) => value === first || value === second || value === third || value === fourth;
  }
  const members = new Set(values);
  return (value) => members.has(value);
}

function choiceRule<T>(code: string, choices: Choices<T>, message?: MessageOr): never {
  const values = choicesOf(choices);
  demand(values.length > 0, 'give it at least one value');
  return check(
    {
      code,
      params: { values },
      template: 'Must be one of: {values}',
      choices: values,
      test: memberTest(values),
      jsonSchema: values.every(isJsonValue) ? { enum: values } : undefined,
    },
    message,
  );
}

/** One of these primitive values, with no conversion: `'1'` is not `1`. */
export const isIn = /* @__PURE__ */ ruleFactory(
  'isIn',
  <const T>(values: Choices<T>, message?: MessageOr): ChoiceRule<T> => choiceRule('in', values, message),
);

/** None of these primitive values. */
export const isNotIn = /* @__PURE__ */ ruleFactory(
  'isNotIn',
  <const T>(list: Choices<T>, message?: MessageOr): Rule<Widened<T>> => {
    const values = choicesOf(list);
    const isMember = memberTest(values);
    const refused = values.filter((value) => !isAbsent(value) && isJsonValue(value));
    return check(
      {
        code: 'not_in',
        params: { values },
        template: 'Must not be one of: {values}',
        test: (value) => !isMember(value),
        jsonSchema: refused.length > 0 ? { not: { enum: refused } } : undefined,
      },
      message,
    );
  },
);

/** This primitive value, with no conversion. */
export const equals = /* @__PURE__ */ ruleFactory(
  'equals',
  <const T>(expected: T, message?: MessageOr): ChoiceRule<T> => {
    demand(isPrimitive(expected), 'give it a primitive value');
    return check(
      {
        code: 'equals',
        params: { expected },
        template: 'Must be {expected}',
        choices: [expected],
        test: memberTest([expected]),
        jsonSchema: isJsonValue(expected) ? { const: expected } : undefined,
      },
      message,
    );
  },
);

type MemberOf<Enum> = Extract<Enum[keyof Enum], string | number>;

/** A value of an enum, or of an object of constants. A member's name is no value. */
export const isEnum = /* @__PURE__ */ ruleFactory(
  'isEnum',
  <const Enum extends object>(members: Enum, message?: MessageOr): ChoiceRule<MemberOf<Enum>> => {
    demand(isPlainObject(members), 'give it an enum that is already defined; for a list, use isIn()');
    // `Low = 1` compiles to `{ Low: 1, 1: 'Low' }`, and a namespace of the same name can add functions.
    const isMember = ([key, value]: [string, unknown]): boolean =>
      typeof value === 'string'
        ? typeof members[value] !== 'number' || String(members[value]) !== key
        : typeof value === 'number';
    const values = Object.entries(members)
      .filter(isMember)
      .map(([, value]) => value as MemberOf<Enum>);
    return choiceRule('enum', values, message);
  },
);
