import { code } from '../../codegen/code';
import { located } from '../../errors/mistake';
import { structureTypeFault, type ChainPlan, type ConditionalPlan, type StructurePlan } from '../../plan/chain-plan';
import type { Definition } from '../../rules/core/definition';
import type { Secret } from '../../rules/core/secret';
import type { Fault } from '../../errors/messages';
import type { ValueType } from '../../rules/core/value-types';
import { inOrder } from '../interpret/steps';
import { MISSING_ELEMENT, prepare, tooLarge } from '../runtime/faults';
import type { ChainNode, Findings } from '../runtime/nodes';
import { ifPassed } from '../runtime/outcome';
import type { Step } from '../runtime/steps';
import { isOversize, linkBuilder, linkIsEmpty, linkView } from './builders';
import { compiled } from './compiled';
import { addFindings, asItIs, type ConditionalLinker, type LinkContext, type LinkedStructure } from './context';
import type { Rechecker, StructureLinker, TransformLinker } from './context';
import { linkNested } from './nested';
import { jsonStep, readingJson, splitting, takesJson } from './text-input';
import { checkSteps, predicateStep, presenceStep, howReadIn } from './predicates';

const SIZE_STEP: Step = {
  check: (value, _, run, depth) =>
    isOversize(value, run) ? run.fail(tooLarge(run.call.limits.maxItems), depth) : value,
  emitScreen: ({ value }, giveUp) => code`if (${isOversize}(${value}, run)) ${giveUp}`,
};

type Linkable = (StructurePlan | ConditionalPlan) & Partial<StructureLinker | ConditionalLinker>;

const linkRule = (rule: Linkable, outer: ChainPlan, context: LinkContext): LinkedStructure =>
  ((rule as Partial<StructureLinker>).link ?? linkNested)(context, rule as StructurePlan, outer);

function ruleSteps(plan: ChainPlan, context: LinkContext, structure: LinkedStructure | undefined): Step[] {
  const isSkipped = context.mode.parsing && structure?.isScreenedByBuild;
  const unlessBuilt = (step: Step): Step => (isSkipped ? { ...step, emitScreen: () => false } : step);
  const steps: Step[] = plan.type?.collection ? [unlessBuilt(SIZE_STEP)] : [];
  let known: ValueType | undefined;
  const addTypeStep = (type: ValueType, fault: Fault): void => {
    const predicate = { test: (known = type).test, ...structure?.typeTest, howRead: howReadIn(context) };
    steps.push(unlessBuilt(predicateStep({ ...predicate, report: prepare(fault) })));
  };
  if (plan.impliedTypeFault) addTypeStep(plan.type!, plan.impliedTypeFault);
  for (const [index, rule] of plan.rules.entries()) {
    if (rule.kind === 'check') {
      steps.push(...checkSteps(rule, known, plan, context));
      known = rule.declares ?? known;
      continue;
    }
    const type = rule.kind === 'structure' ? rule.type : undefined;
    if (type && type.name !== known?.name) addTypeStep(type, structureTypeFault(rule as StructurePlan));
    const step =
      rule === plan.structure ? unlessBuilt(structure!) : linkRule(rule, plan, type ? asItIs(context) : context);
    steps.push(step);
    if (!step.rewrites) continue;
    if (!type) known = undefined;
    steps.push(...(rule as typeof rule & Rechecker).recheck(context, index, plan, known));
  }
  const group = plan.rules.find((rule) => 'enclose' in rule) as ConditionalLinker | undefined;
  return group?.enclose(context, steps, plan) ?? steps;
}

/** Runs steps on the value inside a secret. */
function secretSteps(plan: ChainPlan, inside: readonly Step[], context: LinkContext): Step[] {
  const rewrites = !!plan.transform;
  const check = inOrder(inside);
  const open: Step['check'] = (value, object, run, depth) => {
    const outcome = check((value as Secret | null)?.reveal() ?? value, object, run, depth);
    return rewrites ? outcome : ifPassed(outcome, () => value);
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
  const { mode, done, coerce, where } = outer;
  const transform = plan.transform?.rule as (Definition & TransformLinker & { convert: unknown }) | undefined;
  if (transform && (!mode.parsing || done?.includes(transform.convert))) {
    return transform.linkOutput(asItIs(outer), plan, last);
  }
  const found: Findings = { children: [] };
  const context = { ...outer, found };
  const structure = plan.structure && linkRule(plan.structure, plan, context);
  const own = [...ruleSteps(plan, context, structure), ...(transform?.link(context, plan) ?? [])];
  const steps = [...(plan.secret ? secretSteps(plan, own, context) : own), ...last];
  let builder = mode.parsing ? linkBuilder(plan, context, structure) : undefined;
  if (mode.parsing && separator) builder = located(where, () => splitting(builder!, plan, separator, coerce));
  if (builder && mode.form && coerce && takesJson(plan)) {
    builder = readingJson(builder);
    steps.unshift(jsonStep());
  }
  addFindings(outer.found, found);
  return {
    plan,
    found,
    steps,
    rewrites: steps.some((step) => step.rewrites),
    builder,
    isEmpty: linkIsEmpty(plan, context),
    view: linkView(plan, structure?.view),
    child: structure?.child,
    build: builder?.build,
    check: inOrder(steps),
  };
}

const ELEMENT_PRESENCE = /* @__PURE__ */ presenceStep(MISSING_ELEMENT);

/** Links the chain of an element, which must be present unless the chain holds `nullable()`. */
export const linkElement = (plan: ChainPlan, context: LinkContext): ChainNode =>
  compiled(linkChain(plan, context, plan.nullable ? [] : [ELEMENT_PRESENCE]), context.mode);
