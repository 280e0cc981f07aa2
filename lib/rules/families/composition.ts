import { fault, type Message } from '../../errors/messages';
import { demand } from '../../errors/mistake';
import { definitionOf, definitionsOf, splitArguments } from '../core/chain';
import { WALKS_CONTENT } from '../core/content-limits';
import { check, ruleFactory, toRule } from '../core/create';
import { isAsync, isServerOnly, reachOf, withParts } from '../core/definition';
import type { Check, Definition, Group, Test } from '../core/definition';
import type { Marks, RuleOf, SiblingsOf, Variadic, VerdictOf } from '../core/inference';
import type { Misplaced } from '../core/misuse';
import { adapted, needsNeighbours } from '../core/neighbours';
import type { Facts, Proving } from '../core/proof';
import type { MessageArgument, MessageOr, Rule, RuleLike } from '../core/rule';
import { passed } from '../core/verdict';

/** A message given to a group stands in for the default messages of the rules in it. */
function withMessage(rule: Definition, message: Message | undefined): Definition {
  if (message === undefined) return rule;
  if (rule.kind === 'group') return { ...rule, rules: rule.rules.map((inner) => withMessage(inner, message)) };
  return { ...rule, message: rule.message ?? message };
}

/** Calls rules in order, as a group does when it is used on its own. */
export function everyRule(rules: readonly RuleLike[], async: boolean): Test {
  if (!async) return (value, context, scope) => rules.every((rule) => passed(rule(value, context, scope)));
  return async (value, context, scope) => {
    for (const rule of rules) if (!passed(await rule(value, context, scope))) return false;
    return true;
  };
}

/** @param conditional All else that its definition holds, such as the condition of a `when`. */
export function group(code: string, args: readonly unknown[], conditional?: Partial<Group>): never {
  const condition = conditional?.condition;
  const [written, { message }] = splitArguments(args);
  const rules = definitionsOf(written).map((rule) => withMessage(rule, message));
  demand(rules.length > 0, 'give it at least one rule');
  const every = everyRule(written.flat() as RuleLike[], isAsync(rules));
  return toRule(
    {
      ...conditional,
      ...fault(code, rules[0]!.template, rules[0]!.params),
      message: rules[0]!.message,
      kind: 'group',
      rules,
    },
    (value, context, scope) => (condition && !condition.holds(context)) || every(value, context, scope),
  );
}

/**
 * Makes one rule of a chain, so that several fields can share it. Each rule in it reports its own issue, and implies
 * its type.
 *
 * A last string or `{ message }` replaces the default messages of the rules. A bare function there would be a rule, so
 * a message function goes as `{ message }`.
 *
 * @example
 * ```ts
 * import { allOf, isRequired, minLength, noWhitespace, parse } from 'classvalid';
 *
 * const isUsername = allOf(isRequired(), minLength(3), noWhitespace());
 *
 * parse([isUsername], 'ann'); // => 'ann'
 * parse([isUsername], 'al'); // throws Must be at least 3 characters long
 * ```
 *
 * @category Combining rules
 */
export const allOf = /* @__PURE__ */ ruleFactory(
  'allOf',
  <const Rules extends Variadic<MessageArgument>>(...rules: Rules): RuleOf<Rules> => group('all_of', rules),
);

/** Makes a rule again from its definition. */
function ruleOf(definition: Definition): RuleLike {
  if (definition.kind === 'group') return group(definition.code, definition.rules.map(ruleOf), definition);
  if (definition.kind === 'check') return check(definition);
  if (definition.kind === 'structure') return definition.remake!(definition as never);
  return toRule(
    definition,
    'rules' in definition ? everyRule(definition.rules.map(ruleOf), isAsync(definition.rules)) : () => true,
  );
}

/**
 * Passes what a rule refuses. Like other rules, it passes an absent value.
 *
 * A value of another type passes too, since the inner rule refuses it. It implies no type, so put a type rule beside
 * it.
 *
 * An issue has the code `not`, the param `rule` with the inner rule's code, and the default message `Is not allowed`.
 *
 * @example
 * ```ts
 * import { isEmail, not } from 'classvalid';
 *
 * const notEmail = not(isEmail(), 'Must not be an e-mail address');
 *
 * notEmail('ann'); // => true
 * notEmail('ann@example.com'); // => false
 * notEmail(42); // => true
 * ```
 *
 * @category Combining rules
 */
export const not = /* @__PURE__ */ ruleFactory(
  'not',
  <const R extends RuleLike | Misplaced>(
    rule: R,
    message?: MessageOr,
  ): Rule<unknown, SiblingsOf<R>, unknown, VerdictOf<R>> => {
    const definition = definitionOf(rule);
    const async = isAsync([definition]);
    const { siblings, ...reach } = reachOf([definition]);
    const parts = withParts([definition]);
    const holdsStructure = parts.some(({ kind }) => kind === 'structure');
    const negated = (inner: RuleLike): Test =>
      async
        ? async (value, context, scope) => !passed(await inner(value, context, scope))
        : (value, context, scope) => !passed(inner(value, context, scope));
    const adapt: Check['adapt'] = needsNeighbours([definition])
      ? (around) => ({ test: negated(ruleOf(adapted([definition], { ...around, isFinal: true })[0]!)) })
      : undefined;
    return check(
      {
        ...fault('not', 'Is not allowed', { rule: definition.code }),
        ...reach,
        // The rules of a nested class cannot be seen from here, and may need the scope.
        runsUserCode: reach.runsUserCode || holdsStructure,
        siblings: siblings.length > 0 ? siblings : undefined,
        ...((holdsStructure || parts.some((part) => part.kind === 'check' && part.walksContent)) && WALKS_CONTENT),
        jsonSchema:
          definition.kind === 'check' && definition.choices ? { not: definition.jsonSchema ?? false } : undefined,
        async,
        serverOnly: parts.some(isServerOnly),
        test: negated(rule as RuleLike),
        adapt,
      },
      message,
    );
  },
);

type NullableRule = Proving<unknown, Facts<'nullable'>, Marks['nullable']>;

/**
 * Allows `null` where it is otherwise refused: as an element of a collection, in a field that has a default, under
 * {@link isDefined}, and in a field of `classvalid/strict`.
 *
 * Any other optional field takes `null` without it. {@link isRequired} still refuses `null`.
 *
 * @example
 * ```ts
 * import { each, isInteger, nullable, parse } from 'classvalid';
 *
 * parse(each(isInteger(), nullable()), [1, null]); // => [1, null]
 * parse(each(isInteger()), [1, null]); // throws This field is required
 * ```
 *
 * @category Presence rules
 */
export const nullable = /* @__PURE__ */ ruleFactory('nullable', (): NullableRule =>
  toRule({ ...fault('nullable', 'May be null'), kind: 'nullable' }, () => true),
);
