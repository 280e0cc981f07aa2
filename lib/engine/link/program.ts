import { NO_PARAMS } from '../../errors/issue';
import { demand } from '../../errors/mistake';
import { demandsValue, nameOf, planTarget } from '../../plan/target';
import { isObject } from '../../support/objects';
import { buildElement } from '../interpret/steps';
import { MISSING_ELEMENT, prepare } from '../runtime/faults';
import type { ChainNode, Mode, Program } from '../runtime/nodes';
import { linkChain } from './chain';
import { completeAll, generatorOf, reachableFrom } from './complete';
import { presenceStep } from './predicates';

export function linkTarget(target: unknown, mode: Mode): ChainNode {
  const plan = planTarget(target);
  const { trim = true, coerce = !!mode.form } = mode;
  const absent = plan.impliedTypeFault ? prepare(plan.impliedTypeFault) : MISSING_ELEMENT;
  const context = { mode, found: { children: [] }, where: 'The target', trim, coerce };
  return linkChain(plan, context, demandsValue(target, plan) ? [presenceStep(absent)] : []);
}

function linkProgram(target: unknown, mode: Mode): Program {
  demand(
    isObject(target) || typeof target === 'function',
    `the target must be a class or a rule, not ${typeof target}`,
  );
  const chain = linkTarget(target, mode);
  const { found } = chain;
  const { asyncAt, waits } = completeAll(found, mode);
  const interpreted: Program['run'] = (data, run, context = NO_PARAMS) => {
    // Until the root is built, `before` validators see it as it was sent.
    run.call.root = data;
    run.call.root = buildElement(chain, data, run, 0);
    return chain.check(run.call.root, context, run, 0);
  };
  // A call with `only` checks some fields alone, so it cannot go by a screen of all.
  const mayScreen = mode.parsing && !mode.only;
  const run = generatorOf(mode)?.generateRun(chain, mayScreen && reachableFrom(found), waits) ?? interpreted;
  const program = { name: nameOf(target, chain.plan), plan: chain.plan, asyncAt, waits, run };
  mode.programs.set(target, program);
  return program;
}

export const programFor = (target: unknown, mode: Mode): Program =>
  mode.programs.get(target as object) ?? linkProgram(target, mode);
