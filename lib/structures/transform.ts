import {
  addFindings,
  asItIs,
  buildElement,
  compiled,
  linkChain,
  prepare,
  type MayLeaveBareText,
  type Step,
  type TransformLinker,
} from '../engine';
import { fault } from '../errors/messages';
import { demand, located } from '../errors/mistake';
import { judgesAbsence, planChain } from '../plan/chain-plan';
import { COMPOSITE } from '../plan/composite';
import { definitionsOf, splitArguments } from '../rules/core/chain';
import type { TransformFacts } from '../rules/core/chain-proof';
import { ruleFactory, toRule } from '../rules/core/create';
import { FAILED, isAsync, namesClass, type Definition, type Test, type Transform } from '../rules/core/definition';
import type { Marks, SiblingsOf, Variadic, VerdictOf } from '../rules/core/inference';
import type { ProofOf } from '../rules/core/proof';
import type { MessageArgument, Rule, RuleLike, Scope, UnknownContext } from '../rules/core/rule';
import { refusePromise } from '../rules/core/verdict';
import { everyRule } from '../rules/families/composition';
import { isAbsent } from '../support/objects';
import { noteTransformed, watch } from './made-by-parse';

/** The transforms that would act on the chain's own value. */
function countTransforms(rules: readonly Definition[]): number {
  return rules.reduce((count, rule) => {
    if (rule.kind === 'transform') return count + 1 + countTransforms(rule.rules);
    return rule.kind === 'group' && !rule.condition ? count + countTransforms(rule.rules) : count;
  }, 0);
}

const demandAlone: Transform['demandAlone'] = (chain) =>
  demand(countTransforms(chain) <= 1, 'a chain ends with one transform(); do both steps in its function');

const link: TransformLinker['link'] = (context, plan) => {
  const { rule, output } = plan.transform!;
  const { convert } = rule;
  const replacesClass = namesClass([...plan.rules, ...plan.replaced]);
  const report = prepare(rule);
  const refuseIfPromise = (result: unknown): unknown =>
    located(context.where, () => refusePromise(result, 'the function of transform() must not be async'));
  const step: Step = {
    rewrites: true,
    check(value, object, run, depth) {
      const result = convert(value, object, run.scope(depth));
      if (typeof result === 'object') refuseIfPromise(result);
      if (replacesClass) noteTransformed(result, plan);
      return result === FAILED ? run.fail(report, depth) : result;
    },
  };
  if (!output.hasTransform) return [step, ...linkChain(output, asItIs(context)).steps];
  // The output's parts have transforms of their own, which only a parse runs.
  const chain = compiled(linkChain(output, { ...context, trim: false, coerce: false }), context.mode);
  const check: Step['check'] = (value, object, run, depth) =>
    chain.check(buildElement(chain, value, run, depth), object, run, depth);
  return [step, { check, rewrites: true, seesAbsent: true }];
};

/** The output rules are all that judge a converted value, but a required one still may not be missing. */
const linkOutput: TransformLinker['linkOutput'] = (context, { rules, nullable, transform }, last) => {
  const judging = rules.filter((rule) => rule.kind === 'group' || judgesAbsence(rule));
  const found = { children: [] };
  const { check } = linkChain({ ...planChain([]), rules: judging, nullable }, { ...context, found });
  const presence: Step = {
    seesAbsent: true,
    check: (value, object, run, depth) => (isAbsent(value) ? check(value, object, run, depth) : value),
  };
  const chain = linkChain(transform!.output, context, [presence, ...last]);
  addFindings(chain.found, found);
  addFindings(context.found, found);
  return chain;
};

/**
 * Ends a chain, and turns the valid input into another type. `outputRules` check the result.
 *
 * - `convert(value, context, scope)` is called only for a present value that has passed the rules before it. It must
 *   not be async.
 * - {@link validate} runs the output rules alone, and still refuses a required value that is missing.
 * - A built-in type that `emitDecoratorMetadata` gives for the field is checked on the output.
 * - The parts of the output may have transforms of their own, as in `transform(split, each(transform(Number)))`.
 * - What `convert` throws passes through unchanged, unless you wrap the transform in {@link safe}.
 *
 * In a parse, rules see the other fields before their `transform` and `after`. Later, in `validate` or an assignment,
 * only the converted values are left. So if a transform hashes a password, a confirmation with {@link sameAs} passes
 * `parse`, and then fails `validate` and {@link ValidateArgs}. Where a conversion changes how two fields compare, do
 * one of these:
 *
 * - Convert both alike with the field option `before`, which runs ahead of all rules.
 * - Compare them in a {@link ModelValidator}, which always sees converted values.
 * - Convert outside the model, as a service does with a password.
 *
 * Under `safe`, a throw is an issue with the code `transform` and the default message `Could not be converted`.
 *
 * @example
 * ```ts
 * import { Validated, isInstance, isRequired, isUrl, parse, transform } from 'classvalid';
 *
 * class Bookmark {
 *   @Validated(isRequired(), isUrl(), transform((text: string) => new URL(text), isInstance(URL)))
 *   url!: URL;
 * }
 *
 * parse(Bookmark, { url: 'https://example.com/a' }).url.hostname; // => 'example.com'
 * parse(Bookmark, { url: 'nowhere' }); // throws Must be a valid URL
 * ```
 *
 * @category Custom rules
 */
export const transform = /* @__PURE__ */ ruleFactory(
  'transform',
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the input's type is set by the rules before it
  <Output, const Rules extends Variadic<MessageArgument>, Input = any>(
    convert: (value: Input, context: UnknownContext, scope: Scope) => Output,
    ...outputRules: Rules
  ): Rule<
    Output,
    SiblingsOf<Rules>,
    Marks<Output>['transformed'],
    VerdictOf<Rules>,
    ProofOf<TransformFacts<Input, Output, Rules>>
  > => {
    demand(typeof convert === 'function', 'give it a function');
    const [written, { message }] = splitArguments(outputRules);
    const rules = definitionsOf(written);
    const definition: Transform & TransformLinker & MayLeaveBareText = {
      ...COMPOSITE,
      ...fault('transform', 'Could not be converted'),
      message,
      kind: 'transform',
      convert: convert as Test,
      rules,
      demandAlone,
      link,
      linkOutput,
      watch,
    };
    return toRule(definition, everyRule(written.flat() as RuleLike[], isAsync(rules)));
  },
);
