import { asItIs, buildElement, compiled, copyContent, ifPassed } from '../engine';
import { inOrder, linkChain } from '../engine';
import type { ConditionalLinker, Rechecker, Step } from '../engine';
import { planChain, type Composite } from '../plan/chain-plan';
import { COMPOSITE } from '../plan/composite';
import type { FactsOf, Perhaps } from '../rules/core/chain-proof';
import { conditionOf } from '../rules/core/condition';
import { ruleFactory } from '../rules/core/create';
import { namesClass, type Condition, type Group } from '../rules/core/definition';
import type { AcceptsOf, Marks, NamedIn, SiblingsOf, Variadic, VerdictOf } from '../rules/core/inference';
import type { ProofOf } from '../rules/core/proof';
import type { MessageArgument, Rule, UnknownContext } from '../rules/core/rule';
import { group } from '../rules/families/composition';
import { isAbsent, isObject } from '../support/objects';
import { inside } from './converted/routes';
import { guardedStep } from './guarded';
import { noteChoice } from './made-by-parse';
import { previewOf } from './preview';
import { besideTransforms, recheck } from './recheck';

// A condition can be asked only once every field is built, so the rules of a `when` convert as they check.

const link: ConditionalLinker['link'] = (around, group, outer) => {
  const { condition, chain: plan, converts } = group;
  const context = inside(around, outer, group);
  const { mode } = context;
  if (!mode.parsing || !converts) return guardedStep(condition, linkChain(plan, asItIs(context)));
  const chain = compiled(linkChain(plan, { ...context, trim: context.trim && !outer.secret }), mode);
  const { holds } = condition;
  const preview = previewOf(chain);
  const notesChoice = namesClass(outer.rules);
  const check: Step['check'] = (value, object, run, depth) => {
    if (!holds(object)) return value;
    const outcome = chain.check(buildElement(chain, value, run, depth), object, run, depth);
    return notesChoice ? noteChoice(outcome, plan) : outcome;
  };
  return {
    seesAbsent: true,
    rewrites: true,
    view(value, run, object) {
      if (!object || !holds(object)) return value;
      const built = preview(value, run);
      return isAbsent(built) || !chain.view || namesClass(plan.rules) ? built : chain.view(built, run, object);
    },
    check: besideTransforms(check, around, group, outer),
  };
};

/** Runs the steps. Content that no `when` among them has converted is free-form after all, and is copied as such. */
const enclose: ConditionalLinker['enclose'] = ({ trim, mode, found }, steps, { rules, defersBuild }) => {
  if (!mode.parsing || !defersBuild) return steps;
  const inner = compiled({ found, steps, check: inOrder(steps) }, mode);
  const freeForm = namesClass(rules) && planChain([]);
  const step: Step = {
    seesAbsent: true,
    rewrites: true,
    check: (value, object, run, depth) =>
      ifPassed(inner.check(value, object, run, depth), (outcome) => {
        if (outcome !== value || !isObject(value)) return outcome;
        const copy = copyContent(value, trim, run, depth);
        return freeForm ? noteChoice(copy, freeForm) : copy;
      }),
  };
  return [step];
};

/** All that a group needs to run only under a condition. */
export const under = (condition: Condition): Pick<Group, 'condition'> & Composite & ConditionalLinker & Rechecker => ({
  ...COMPOSITE,
  condition,
  link,
  enclose,
  recheck,
});

interface When {
  <const Fields extends Readonly<Record<string, unknown>>, const Rules extends Variadic<MessageArgument>>(
    condition: Fields,
    ...rules: Rules
  ): Rule<
    AcceptsOf<Rules>,
    (keyof Fields & string) | SiblingsOf<Rules>,
    Marks['conditional'],
    VerdictOf<Rules>,
    ProofOf<Perhaps<FactsOf<Rules>>>
  >;
  <Context = UnknownContext, const Rules extends Variadic<MessageArgument> = Variadic<MessageArgument>>(
    condition: (context: Partial<Context>) => unknown,
    ...rules: Rules
  ): Rule<
    AcceptsOf<Rules>,
    NamedIn<Context> | SiblingsOf<Rules>,
    Marks['conditional'],
    VerdictOf<Rules>,
    ProofOf<Perhaps<FactsOf<Rules>>>
  >;
}

/**
 * Runs rules only while the other fields meet a condition. Each of the rules reports its own issue.
 *
 * The condition is `{ field: value }`, where each field must have that primitive or Date, or a synchronous function of
 * the object. The function sees what the `context` of {@link custom} holds.
 *
 * The rules imply no type for the field, so put a type rule outside `when`. A structure or a transform among them
 * converts the value only when its turn comes, but other fields see it converted already, unless it becomes an
 * instance of a class. A condition may be asked more than once. A last string or `{ message }` replaces their default messages.
 * {@link requiredIf} and its kin are shorthands for the common cases.
 *
 * @example
 * ```ts
 * import { Validated, isCreditCard, isIn, isRequired, isString, parse, when } from 'classvalid';
 *
 * class Payment {
 *   @Validated(isRequired(), isIn(['card', 'cash'])) method!: string;
 *   @Validated(isString(), when({ method: 'card' }, isRequired(), isCreditCard())) cardNumber?: string;
 * }
 *
 * parse(Payment, { method: 'cash' }); // => { method: 'cash' }
 * parse(Payment, { method: 'card' }); // throws cardNumber: This field is required
 * ```
 *
 * @category Combining rules
 */
export const when: When = /* @__PURE__ */ ruleFactory('when', (condition: unknown, ...rules: readonly unknown[]) =>
  group('when', rules, under(conditionOf(condition))),
);
