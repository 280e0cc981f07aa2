import type { Reading } from '../errors/messages';
import { located } from '../errors/mistake';
import { judgesAbsence, planChain, structureTypeFault, type ChainPlan, type StructurePlan } from '../plan/chain-plan';
import {
  FAILED,
  holdsTransform,
  namesClass,
  type Check,
  type Definition,
  type Shortcut,
  type Structure,
} from '../rules/core/definition';
import type { Secret } from '../rules/core/secret';
import { isAmong, MODEL, type ValueType } from '../rules/core/value-types';
import { guardedTest, refusePromise } from '../rules/core/verdict';
import { isAbsent } from '../support/objects';
import { demandWithinLimits } from './content';
import { MISSING_ELEMENT, prepare, tooLarge, type Report } from './faults';
import { hasConditionalStructure, isOversize, linkBuild, linkIsEmpty, linkView } from './link-build';
import { conditionalStep, copyingUnclaimed } from './link-conditional';
import { noteTransformed } from './made-by-parse';
import { linkNested, nestedTypeStep } from './nested';
import { SKIP_ASYNC, validating } from './mode';
import type { ChainNode, LinkedStructure, Part, Site, Step } from './nodes';
import { ifPassed } from './outcome';
import { asyncStep, inOrder, predicateStep } from './steps';

const SIZE_STEP: Step = {
  shortcut: (value, code) => code`Array.isArray(${value}) && ${value}.length <= run.call.limits.maxItems`,
  check: (value, _, run, depth) =>
    isOversize(value, run) ? run.fail(tooLarge(run.call.limits.maxItems), depth) : value,
};

const CONTENT_STEP: Step = {
  shortcut: (value, code) => code`typeof ${value} !== 'object'`,
  check(value, _, run, depth) {
    demandWithinLimits(value, run, depth);
    return value;
  },
};

export const presenceStep = (report: Report): Step =>
  predicateStep({ test: (value) => !isAbsent(value), report }, true);

/** The same place, for a value that is checked as it is. */
export const validatingSite = (site: Site): Site => ({ ...site, mode: validating(site.mode) });

const readingAt = ({ mode, coerce }: Site): Reading => ({ parsing: mode.parsing, coerce: mode.parsing && coerce });

function checkSteps(rule: Check, known: ValueType | undefined, { nullable }: ChainPlan, site: Site): Step[] {
  const types = rule.types && known && isAmong(known, rule.types) ? undefined : rule.types;
  const test = guardedTest({ test: (nullable && rule.nullableTest) || rule.test, types });
  const report = prepare(rule);
  if (rule.async) {
    if (site.mode.action & SKIP_ASYNC) return [];
    site.found.asyncAt ??= site.place;
    return [asyncStep({ test, report, place: site.place }, rule.seesAbsent)];
  }
  const place = rule.runsUserCode ? site.place : undefined;
  const own = types ? undefined : rule.shortcut;
  const shortcut: Shortcut | undefined = own && ((value, code, facts) => own(value, code, { ...facts, type: known }));
  const step = predicateStep({ test, report, place, shortcut, reading: readingAt(site) }, rule.seesAbsent);
  const mayHaveParts = !known || !!known.collection || known.name === MODEL.name;
  return rule.walksContent && mayHaveParts ? [CONTENT_STEP, step] : [step];
}

function typeStep(type: ValueType, report: Report, part: Part | undefined, site: Site): Step {
  return part?.object
    ? nestedTypeStep(part.object, report)
    : predicateStep({ test: type.test, report, reading: readingAt(site) });
}

const isRepeatable = (rule: Definition): rule is Check =>
  rule.kind === 'check' && !rule.runsUserCode && !rule.async && !rule.declares;

const linkStructure = (structure: StructurePlan & LinkedStructure, outer: ChainPlan, site: Site): Part =>
  structure.link ? structure.link(site, structure, outer) : linkNested(structure, site);

function ruleSteps(plan: ChainPlan, site: Site, part: Part | undefined): Step[] {
  const steps: Step[] = plan.type?.collection ? [SIZE_STEP] : [];
  // The type that the steps so far have proved. A rule for that type needs no guard of its own.
  let known: ValueType | undefined;
  if (plan.impliedTypeFault) {
    known = plan.type;
    steps.push(typeStep(known!, prepare(plan.impliedTypeFault), part, site));
  }
  for (const [index, rule] of plan.rules.entries()) {
    if (rule.kind === 'check') {
      steps.push(...checkSteps(rule, known, plan, site));
      known = rule.declares ?? known;
      continue;
    }
    if (rule.kind === 'structure' && rule.type && rule.type.name !== known?.name) {
      known = rule.type;
      steps.push(typeStep(known, prepare(structureTypeFault(rule)), part, site));
    }
    const step =
      rule.kind === 'group'
        ? conditionalStep(rule, plan, site)
        : rule === plan.structure
          ? part!
          : linkStructure(rule, plan, rule.type ? validatingSite(site) : site);
    steps.push(step);
    if (!step.rewrites) continue;
    if (!(rule as Structure).type) known = undefined;
    // A union or a `when` converts as it checks, so the built-in rules before it look again at what has come of that.
    const earlier = holdsTransform([rule]) ? [] : plan.rules.slice(0, index);
    steps.push(...earlier.filter(isRepeatable).flatMap((check) => checkSteps(check, known, plan, site)));
  }
  return steps;
}

/** Runs steps on the value inside a secret. */
function secretSteps(plan: ChainPlan, inside: readonly Step[], site: Site): Step[] {
  const rewrites = !!plan.transform;
  const check = inOrder(inside);
  const open: Step['check'] = (value, context, run, depth) => {
    const outcome = check((value as Secret | null)?.reveal() ?? value, context, run, depth);
    return rewrites ? outcome : ifPassed(outcome, () => value);
  };
  return [...checkSteps(plan.secret!, undefined, plan, site), { check: open, seesAbsent: true, rewrites }];
}

function transformSteps(plan: ChainPlan, site: Site): Step[] {
  const { rule, output } = plan.transform!;
  const replacesClass = namesClass(plan.rules);
  const report = prepare(rule);
  const convert: Step['check'] = (value, context, run, depth) => {
    const result = rule.convert(value, context, run.scope(depth));
    located(site.place, () => refusePromise(result, 'the function of transform() must not be async'));
    if (replacesClass) noteTransformed(result, plan);
    return result === FAILED ? run.fail(report, depth) : result;
  };
  return [{ check: convert, rewrites: true }, ...linkChain(output, validatingSite(site)).steps];
}

/** What `validate` makes of a chain with a transform: the output rules, and still no missing required value. */
function outputOf({ rules, nullable, transform }: ChainPlan, site: Site, last: readonly Step[]): ChainNode {
  const { check } = linkChain(
    { ...planChain([]), rules: rules.filter((rule) => rule.kind === 'group' || judgesAbsence(rule)), nullable },
    site,
  );
  const presence: Step = {
    seesAbsent: true,
    check: (value, context, run, depth) => (isAbsent(value) ? check(value, context, run, depth) : value),
  };
  return linkChain(transform!.output, site, [presence, ...last]);
}

/** @param last Steps to run after the chain's own. */
export function linkChain(plan: ChainPlan, site: Site, last: readonly Step[] = []): ChainNode {
  if (plan.transform && !site.mode.parsing) return outputOf(plan, site, last);
  const part = plan.structure && linkStructure(plan.structure, plan, site);
  const rules = ruleSteps(plan, site, part);
  const own = [
    ...(site.mode.parsing && hasConditionalStructure(plan) ? [copyingUnclaimed(rules, plan, site)] : rules),
    ...(plan.transform ? transformSteps(plan, site) : []),
  ];
  const steps = [...(plan.secret ? secretSteps(plan, own, site) : own), ...last];
  const build = linkBuild(plan, site, part);
  return {
    plan,
    steps,
    check: inOrder(steps),
    rewrites: steps.some((step) => step.rewrites),
    build,
    isEmpty: linkIsEmpty(plan, site),
    view: linkView(plan, part),
    part: build && !plan.secret ? part : undefined,
  };
}

const ELEMENT_PRESENCE = presenceStep(MISSING_ELEMENT);

/** Links the chain of an element, which must be present unless the chain holds `nullable()`. */
export function linkElement(plan: ChainPlan, site: Site): ChainNode {
  return linkChain(plan, site, plan.nullable ? [] : [ELEMENT_PRESENCE]);
}
