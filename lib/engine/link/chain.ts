import { code } from '../../codegen/code';
import { located } from '../../errors/mistake';
import { structureTypeFault, type ChainPlan, type ConditionalPlan, type StructurePlan } from '../../plan/chain-plan';
import type { Secret } from '../../rules/core/secret';
import type { Fault } from '../../errors/messages';
import type { ValueType } from '../../rules/core/value-types';
import { once } from '../../support/objects';
import { isNamed, namedFrom } from '../interpret/named-paths';
import { inOrder } from '../interpret/steps';
import { MISSING_ELEMENT, prepare, tooLarge } from '../runtime/faults';
import type { ChainNode, Findings } from '../runtime/nodes';
import { ifPassed } from '../runtime/outcome';
import type { CheckValue, Run } from '../runtime/run';
import type { Step, View } from '../runtime/steps';
import { isReliedOn, reportingAll } from './all-failures';
import { blankTest, clearing, isClearable } from './blanks';
import { isOversize, followedBy, linkBuilder, linkIsEmpty, linkView } from './builders';
import { completeAll } from './complete';
import { compiled } from './compiled';
import { addFindings, type ConditionalLinker, type LinkContext, type LinkedStructure } from './context';
import { transformLinkerOf, type CodecLinker, type Rechecker, type StructureLinker } from './context';
import { linkNested } from './nested';
import { ifNamed } from './only';
import { jsonStep, readingJson, splitting, takesJson } from './text-input';
import { checkSteps, predicateStep, presenceStep, howReadIn } from './predicates';
import { wellFormedSteps } from './well-formed';

const SIZE_STEP: Step = {
  check: (value, _, run, depth) =>
    isOversize(value, run) ? run.fail(tooLarge(run.call.limits.maxItems), depth) : value,
  emitScreen: ({ value }, giveUp) => code`if (${isOversize}(${value}, run)) ${giveUp}`,
};

type Linkable = (StructurePlan | ConditionalPlan) & Partial<StructureLinker | ConditionalLinker>;

const linkRule = (rule: Linkable, outer: ChainPlan, context: LinkContext): LinkedStructure =>
  ((rule as Partial<StructureLinker>).link ?? linkNested)(context, rule as StructurePlan, outer);

function ruleSteps(
  plan: ChainPlan,
  context: LinkContext,
  structure: LinkedStructure | undefined,
  views: View[],
): Step[] {
  const { parsing, only, allFailures } = context.mode;
  const isSkipped = parsing && structure?.isScreenedByBuild;
  const unlessBuilt = (step: Step): Step => (isSkipped ? { ...step, emitScreen: () => false } : step);
  const steps: Step[] = plan.type?.collection ? [unlessBuilt(SIZE_STEP)] : [];
  let known: ValueType | undefined;
  const addTypeStep = (type: ValueType, fault: Fault): void => {
    const predicate = { test: (known = type).test, ...structure?.typeTest, howRead: howReadIn(context) };
    steps.push(unlessBuilt(predicateStep({ ...predicate, report: prepare(fault) })));
  };
  if (plan.impliedTypeFault) addTypeStep(plan.type!, plan.impliedTypeFault);
  for (const rule of plan.rules) {
    if (rule.kind === 'check') {
      // A path may lead through this value to one of its parts, and then only its type and presence matter.
      const mayBeSkipped = only && (plan.structure || plan.defersBuild) && !isReliedOn(rule);
      for (const step of checkSteps(rule, known, plan, context))
        steps.push({ ...(mayBeSkipped ? ifNamed(step) : step), rule });
      known = rule.declares ?? known;
      continue;
    }
    const type = rule.kind === 'structure' ? rule.type : undefined;
    if (type && type.name !== known?.name) addTypeStep(type, structureTypeFault(rule as StructurePlan));
    const step: Step & Pick<LinkedStructure, 'view'> =
      rule === plan.structure ? unlessBuilt(structure!) : linkRule(rule, plan, context);
    steps.push({ ...step, rule });
    if (rule.kind === 'group' && step.view) views.push(step.view);
    if (!step.rewrites) continue;
    if (!type) known = undefined;
    steps.push(...(rule as typeof rule & Rechecker).recheck(context, rule, plan, known));
  }
  const group = plan.rules.find((rule) => 'enclose' in rule) as ConditionalLinker | undefined;
  const all = allFailures ? reportingAll(steps, context.found) : steps;
  return group?.enclose(context, all, plan) ?? all;
}

/** Runs steps on the value inside a secret. */
function secretSteps(plan: ChainPlan, inside: readonly Step[], context: LinkContext): Step[] {
  const rewrites = !!plan.hasTransform;
  const check = inOrder(inside);
  const open: Step['check'] = (value, object, run, depth) => {
    const content = (value as Secret | null)?.reveal() ?? value;
    const outcome = check(content, object, run, depth);
    if (plan.transform) return outcome;
    // A transform may also stand in a `when` or a union, and so may or may not have run.
    return ifPassed(outcome, (result) => (rewrites && result !== content ? result : value));
  };
  return [...checkSteps(plan.secret!, undefined, plan, context), { check: open, seesAbsent: true, rewrites }];
}

/**
 * @param last Steps to run after the chain's own.
 * @param separator What stands between the elements of a list that is sent as text.
 */
export function linkChain(
  plan: ChainPlan,
  outer: LinkContext,
  last: readonly Step[] = [],
  separator?: string,
): ChainNode {
  const { mode, coerce, where } = outer;
  const linker = transformLinkerOf(plan);
  const resumed = linker?.linkResumed(outer, plan, last);
  if (resumed) return resumed;
  const transform = plan.transform && linker;
  if (transform && !mode.parsing) return transform.linkOutput(outer, plan, last);
  if (plan.result && !mode.parsing) return linkChain(plan.result, outer, last);
  const found: Findings = { children: [] };
  const context = { ...outer, found };
  const structure = plan.structure && linkRule(plan.structure, plan, context);
  const conditionalViews: View[] = [];
  const first = (mode.wellFormedText ?? context.wellFormedText) ? wellFormedSteps(plan) : [];
  const own = [
    ...first,
    ...ruleSteps(plan, context, structure, conditionalViews),
    ...(transform?.link(context, plan) ?? []),
  ];
  const steps = [...(plan.secret ? secretSteps(plan, own, context) : own), ...last];
  let builder = mode.parsing ? linkBuilder(plan, context, structure) : undefined;
  if (mode.parsing) builder = (plan.transform?.rule as CodecLinker | undefined)?.linkInput?.(plan, builder) ?? builder;
  if (mode.parsing && separator) builder = located(where, () => splitting(builder!, plan, separator, coerce));
  if (builder && mode.form && coerce && takesJson(plan)) {
    builder = readingJson(builder);
    steps.unshift(jsonStep());
  }
  const child = structure?.child;
  if (isClearable(plan, context)) builder = clearing(builder, blankTest(plan, context, child, null));
  addFindings(outer.found, found);
  return {
    plan,
    found,
    steps,
    rewrites: steps.some((step) => step.rewrites),
    builder,
    isEmpty: linkIsEmpty(plan, context, child),
    view: conditionalViews.reduce(followedBy, linkView(plan, structure?.view)),
    child,
    build: builder?.build,
    check: inOrder(steps),
  };
}

const ELEMENT_PRESENCE = /* @__PURE__ */ presenceStep(MISSING_ELEMENT);

/** Links the chain of an element, which must be present unless the chain holds `nullable()`. */
export function linkElement(plan: ChainPlan, outer: LinkContext): ChainNode {
  const context = { ...outer, isPart: true, ahead: undefined };
  const chain = linkChain(plan, context, plan.nullable ? [] : [ELEMENT_PRESENCE]);
  if (!context.mode.only) return compiled(chain, context.mode);
  const isDue = (run: Run, depth: number): boolean =>
    isNamed(run, depth, chain.found.asyncAt) || namedFrom(run, depth).length > 0;
  const steps = chain.steps.map((step) => ifNamed(step, isDue));
  return compiled({ ...chain, steps, check: inOrder(steps) }, context.mode);
}

/** Links a chain that few values need, once one does. */
export const linkLater = (plan: ChainPlan, context: LinkContext, last?: readonly Step[]): (() => ChainNode) =>
  once(() => {
    const chain = linkChain(plan, { ...context, found: { children: [] } }, last);
    completeAll(chain.found, context.mode);
    return chain;
  });

/** A chain that builds nothing, and whose one step is `check`. */
export const checkingBy = (like: ChainNode, check: CheckValue, rewrites = like.rewrites): ChainNode => ({
  ...like,
  steps: [{ check, rewrites, seesAbsent: true }],
  rewrites,
  builder: undefined,
  build: undefined,
  isEmpty: undefined,
  check,
});
