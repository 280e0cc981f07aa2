import { demand } from '../../errors/mistake';
import { isAbsent, isPlainObject } from '../../support/objects';
import { isPrimitive, listOf } from '../core/arguments';
import { check, optionsOf, ruleFactory } from '../core/create';
import type { Check } from '../core/definition';
import { textToChoice } from '../grammars/conversions';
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

const choosing = (choices: readonly unknown[]): Pick<Check, 'choices' | 'readChoice'> => ({
  choices,
  readChoice: (text) => textToChoice(text, choices),
});

function choiceRule<T>(code: string, choices: Choices<T>, message?: MessageOr, schemaName?: string): never {
  const values = choicesOf(choices);
  demand(values.length > 0, 'give it at least one value');
  return check(
    {
      code,
      params: { values },
      template: 'Must be one of: {values}',
      ...choosing(values),
      test: memberTest(values),
      jsonSchema: values.every(isJsonValue) ? { enum: values } : undefined,
      schemaName,
    },
    message,
  );
}

/**
 * Requires one of the primitive values in an array or a Set.
 *
 * `'1'` is not `1`, except under `coerce`, which reads the text of a numeric or boolean member. An empty list, or an
 * object in it, is a `TypeError`.
 *
 * An issue has the code `in`, the param `values` and the default message `Must be one of: {values}`.
 *
 * @example
 * ```ts
 * import { isIn, parse } from 'classvalid';
 *
 * const size = isIn(['S', 'M', 'L']);
 *
 * size('M'); // => true
 * size('m'); // => false
 * parse([isIn([10, 20])], '20', { coerce: true }); // => 20
 * ```
 *
 * @category Choice rules
 */
export const isIn = /* @__PURE__ */ ruleFactory(
  'isIn',
  <const T>(values: Choices<T>, message?: MessageOr): ChoiceRule<T> => choiceRule('in', values, message),
);

/**
 * Refuses the primitive values in an array or a Set. Text is compared in its exact case, and `'1'` is not `1`.
 *
 * It implies no type, so add a type rule. The message shows the list; {@link hasNoCommonPassword} keeps its list to
 * itself.
 *
 * An issue has the code `not_in`, the param `values` and the default message `Must not be one of: {values}`.
 *
 * @example
 * ```ts
 * import { isNotIn } from 'classvalid';
 *
 * const notReserved = isNotIn(['admin', 'root']);
 *
 * notReserved('ann'); // => true
 * notReserved('admin'); // => false
 * notReserved('Admin'); // => true
 * ```
 *
 * @category Choice rules
 */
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

/**
 * Requires one primitive value. `'1'` is not `1`, except under `coerce`, which reads the text of a number or a boolean.
 *
 * An absent value passes, so a box that must be ticked needs {@link isRequired} too.
 *
 * An issue has the code `equals`, the param `expected` and the default message `Must be {expected}`.
 *
 * @example
 * ```ts
 * import { equals, isRequired, parse } from 'classvalid';
 *
 * const accepted = [isRequired(), equals(true, 'Please accept the terms')];
 *
 * parse(accepted, true); // => true
 * parse(accepted, false); // throws Please accept the terms
 * ```
 *
 * @category Choice rules
 */
export const equals = /* @__PURE__ */ ruleFactory(
  'equals',
  <const T>(expected: T, message?: MessageOr): ChoiceRule<T> => {
    demand(isPrimitive(expected), 'give it a primitive value');
    return check(
      {
        code: 'equals',
        params: { expected },
        template: expected === '' ? 'Must be empty' : 'Must be {expected}',
        ...choosing([expected]),
        test: memberTest([expected]),
        jsonSchema: isJsonValue(expected) ? { const: expected } : undefined,
      },
      message,
    );
  },
);

type MemberOf<Enum> = Extract<Enum[keyof Enum], string | number>;

/**
 * Requires a value of an enum, or of an object of constants. The name of a member does not pass.
 *
 * Under `coerce`, the text of a numeric member is read as that number. For a list of values, use {@link isIn}.
 *
 * With `{ name: 'Role' }`, JSON Schema and OpenAPI describe the enum once under that name, so that a generated client
 * has one type for it.
 *
 * An issue has the code `enum`, the param `values` and the default message `Must be one of: {values}`.
 *
 * @example
 * ```ts
 * import { isEnum } from 'classvalid';
 *
 * enum Role {
 *   Admin = 'admin',
 *   Member = 'member',
 * }
 *
 * isEnum(Role)('admin'); // => true
 * isEnum(Role)('Admin'); // => false
 * ```
 *
 * @category Choice rules
 */
export const isEnum = /* @__PURE__ */ ruleFactory(
  'isEnum',
  <const Enum extends object>(
    members: Enum,
    options?: MessageOr<{ readonly name?: string }>,
  ): ChoiceRule<MemberOf<Enum>> => {
    const { message, name } = optionsOf<{ name?: string }>(options, 'name');
    demand(
      name === undefined || (typeof name === 'string' && name !== ''),
      'the name must be a string that is not empty',
    );
    demand(isPlainObject(members), 'give it an enum that is already defined; for a list, use isIn()');
    // `Low = 1` compiles to `{ Low: 1, 1: 'Low' }`, and a namespace of the same name can add functions.
    const isMember = ([key, value]: [string, unknown]): boolean =>
      typeof value === 'string'
        ? typeof members[value] !== 'number' || String(members[value]) !== key
        : typeof value === 'number';
    const values = Object.entries(members)
      .filter(isMember)
      .map(([, value]) => value as MemberOf<Enum>);
    return choiceRule('enum', values, message, name);
  },
);
