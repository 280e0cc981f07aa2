import {
  addFindings,
  asItIs,
  buildElement,
  compiled,
  ifNamed,
  ifPassed,
  linkChain,
  prepare,
  type CheckValue,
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
import { FAILED, isAsync, namesClass, type Test, type Transform } from '../rules/core/definition';
import type { Marks, SiblingsOf, Variadic, VerdictOf } from '../rules/core/inference';
import type { ProofOf } from '../rules/core/proof';
import type { MessageArgument, Rule, RuleLike, Scope, UnknownContext } from '../rules/core/rule';
import { refusePromise } from '../rules/core/verdict';
import { everyRule } from '../rules/families/composition';
import { isAbsent } from '../support/objects';
import { linkRecorder } from './converted/owed-rules';
import { linkField, linkKept } from './converted/records';
import { linkResumed } from './converted/resume';
import { noteTransformed, watch } from './made-by-parse';

const linkSteps: TransformLinker['link'] = (context, plan) => {
  const { rule, output } = plan.transform!;
  const { convert } = rule;
  const replacesClass = namesClass([...plan.rules, ...plan.replaced]);
  const report = prepare(rule);
  const record = linkRecorder(convert, [...(context.ahead ?? []), plan], context);
  const refuseIfPromise = (result: unknown): unknown =>
    located(context.where, () => refusePromise(result, 'the function of transform() must not be async'));
  const apply: CheckValue = (value, object, run, depth) => {
    const result = convert(value, object, run.scope(depth));
    if (typeof result === 'object') refuseIfPromise(result);
    if (replacesClass) noteTransformed(result, plan);
    return result === FAILED ? run.fail(report, depth) : result;
  };
  const later = { ...context, ahead: [] };
  if (!output.hasTransform) {
    const check: CheckValue = (value, object, run, depth) => record(object, value, apply(value, object, run, depth));
    return [{ check, rewrites: true }, ...linkChain(output, asItIs(later)).steps];
  }
  // The output's parts have transforms of their own, which only a parse runs.
  const chain = compiled(linkChain(output, { ...later, trim: false, coerce: false }), context.mode);
  const check: CheckValue = (value, object, run, depth) => {
    const result = isAbsent(value) ? value : apply(value, object, run, depth);
    if (result === FAILED) return result;
    const outcome = chain.check(buildElement(chain, result, run, depth), object, run, depth);
    return ifPassed(outcome, (checked) => record(object, value, checked));
  };
  return [{ check, rewrites: true, seesAbsent: true }];
};

const link: TransformLinker['link'] = (context, plan) => {
  if (context.isDry || plan.transform!.rule.isSkipped) return [];
  const steps = linkSteps(context, plan);
  // A value of which `only` names a part is not known to be fit for the function.
  return context.mode.only && (plan.structure || plan.defersBuild) ? steps.map((step) => ifNamed(step)) : steps;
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
  const chain = linkChain(transform!.output, { ...context, ahead: [] }, [presence, ...last]);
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
 * **A second parse** of a result, by any class with the same function, does not convert it again. The rules ahead of
 * the transform that the input has not passed yet run on that input, which the instance keeps in a private field.
 *
 * - With `isSecret()` no input is kept, so a parse that has such a rule throws a `TypeError`.
 * - An element that was added since is input. In an instance that the parse keeps, it is converted where it stands.
 * - A whole value that was replaced is input to another class. Its own class checks it as input, and leaves it as it is.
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
      link,
      linkOutput,
      linkResumed,
      linkField,
      linkKept,
      watch,
    };
    return toRule(definition, everyRule(written.flat() as RuleLike[], isAsync(rules)));
  },
);
