import { code, type Code } from '../../codegen/code';
import type { HowRead } from '../../errors/messages';
import type { ChainPlan } from '../../plan/chain-plan';
import type { Check, Shortcut } from '../../rules/core/definition';
import { isAmong, MODEL, type ValueType } from '../../rules/core/value-types';
import { guardedTest } from '../../rules/core/verdict';
import { isAbsent } from '../../support/objects';
import { depthOf } from '../generate/variables';
import { judge, NO_SCOPE } from '../interpret/steps';
import { prepare, type Report } from '../runtime/faults';
import { SKIP_ASYNC } from '../runtime/options';
import type { EmitContext, Predicate, Step } from '../runtime/steps';
import type { LinkContext } from './context';

// A shortcut is for a present value, and less code is faster code.
const passes = ({ test, shortcut }: Predicate, { value, isVisible, isAbsent }: EmitContext): Code =>
  code`(${!!shortcut && !isAbsent && code`(${shortcut(value, code, { isVisible })}) ||`} ${test}(${value}, context) === true)`;

function emitPredicate(predicate: Predicate, at: EmitContext, giveUp: Code): Code {
  const { value } = at;
  const fail = (result: Code): Code =>
    code`{ ${judge}(${predicate}, ${value}, ${result}, run, ${depthOf(at)}); ${giveUp} }`;
  if (!predicate.where) return code`if (!${passes(predicate, at)}) ${fail(code`false`)}`;
  return code`const result = ${predicate.test}(${value}, context, run.scope(${depthOf(at)}));
    if (result !== true) ${fail(code`result`)}`;
}

export function predicateStep(predicate: Predicate, seesAbsent?: boolean): Step {
  const { test, where } = predicate;
  return {
    predicate,
    seesAbsent,
    check: (value, context, run, depth) =>
      judge(predicate, value, test(value, context, where ? run.scope(depth) : NO_SCOPE), run, depth),
    emitCheck: (at, giveUp) => emitPredicate(predicate, at, giveUp),
    emitScreen: where ? undefined : (at, giveUp) => code`if (!${passes(predicate, at)}) ${giveUp}`,
  };
}

export const presenceStep = (report: Report): Step =>
  predicateStep({ test: (value) => !isAbsent(value), report }, true);

export const howReadIn = ({ mode, coerce }: LinkContext): HowRead => ({
  parsing: mode.parsing,
  coerce: mode.parsing && coerce,
});

/** @param known The type that earlier steps have proved. A rule for that type needs no guard of its own. */
export function checkSteps(rule: Check, known: ValueType | undefined, plan: ChainPlan, context: LinkContext): Step[] {
  const { mode, where, found } = context;
  const types = rule.types && known && isAmong(known, rule.types) ? undefined : rule.types;
  const asyncTest = mode.waiting && rule.asyncTest;
  const test = guardedTest({ test: asyncTest ?? ((plan.nullable && rule.nullableTest) || rule.test), types });
  const report = prepare(rule);
  if (rule.async && mode.action & SKIP_ASYNC) return [];
  if (rule.async) found.asyncAt ??= where;
  if (mode.waiting && (rule.async || asyncTest)) {
    found.mayWait = true;
    return [mode.waiting.stepFor({ test, report, where }, rule.seesAbsent)];
  }
  const own = types ? undefined : rule.shortcut;
  const shortcut: Shortcut | undefined = own && ((value, tag, facts) => own(value, tag, { ...facts, type: known }));
  const predicate = {
    test,
    report,
    shortcut,
    where: rule.runsUserCode ? where : undefined,
    howRead: howReadIn(context),
  };
  const step = predicateStep(predicate, rule.seesAbsent);
  const mayHaveParts = !known || !!known.collection || known.name === MODEL.name;
  return rule.walk && mayHaveParts ? [rule.walk, step] : [step];
}
