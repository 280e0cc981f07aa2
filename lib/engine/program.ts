import { code, compile } from '../codegen/code';
import { demand } from '../errors/mistake';
import type { ChainPlan } from '../plan/chain-plan';
import { planOf } from '../plan/plan';
import { demandsValue, planTarget } from '../plan/target';
import { FAILED, withParts } from '../rules/core/definition';
import { isObject, type Dictionary } from '../support/objects';
import { canGenerate } from './configure';
import { MISSING_ELEMENT, prepare } from './faults';
import { buildChain, checkChain, isPresent } from './generator/chains';
import { canScreen, canScreenChain, screenChain } from './generator/screening';
import { buildElement } from './link-build';
import { linkChain, presenceStep } from './link-chain';
import type { Mode } from './mode';
import type { ChainNode, Findings, Program } from './nodes';
import { completeAll, reachableFrom } from './object-nodes';

/** A value at the root belongs to no object. */
const NO_CONTEXT: Dictionary = /* @__PURE__ */ Object.freeze({});

function nameOf(plan: ChainPlan): string {
  const shapes = withParts(plan.rules).flatMap((rule) => (rule.kind === 'structure' ? rule.shape : []));
  const [outer, inner] = shapes;
  if (outer?.name === 'object') return planOf(outer.model()).name;
  if (outer?.name === 'list' && inner?.name === 'object') return `${planOf(inner.model()).name}[]`;
  return 'the value';
}

function generateRun(chain: ChainNode, screens: boolean): Program['run'] {
  const spot = { value: code`value`, level: 0 };
  return compile(code`function (value, run, context = ${NO_CONTEXT}) {
    const depth = 0;
    ${screens ? code`run.call.isSure = true;` : code`run.call.root = value;`}
    if (${isPresent(spot.value)}) { ${buildChain(chain, spot)} }
    ${screens && code`screen: if (run.call.isSure) { ${screenChain(chain, spot)} return value; }`}
    run.call.root = value;
    ${checkChain(chain, spot, code`return ${FAILED};`)}
    return value;
  }`);
}

export function linkTarget(target: unknown, mode: Mode): { chain: ChainNode; found: Findings } {
  const plan = planTarget(target);
  const found: Findings = { children: [] };
  const site = { mode, found, place: 'The target', trim: mode.trim ?? true, coerce: mode.coerce ?? false };
  const absent = plan.impliedTypeFault ? prepare(plan.impliedTypeFault) : MISSING_ELEMENT;
  return { chain: linkChain(plan, site, demandsValue(target, plan) ? [presenceStep(absent)] : []), found };
}

function linkProgram(target: unknown, mode: Mode): Program {
  demand(
    isObject(target) || typeof target === 'function',
    `the target must be a class or a rule, not ${typeof target}`,
  );
  const { chain, found } = linkTarget(target, mode);
  const { asyncAt, waits } = completeAll(found, mode);
  const interpreted: Program['run'] = (data, run, context = NO_CONTEXT) => {
    // Until the root is built, `before` validators see it as it was sent.
    run.call.root = data;
    run.call.root = buildElement(chain, data, run, 0);
    return chain.check(run.call.root, context, run, 0);
  };
  const screens = (): boolean => mode.parsing && canScreenChain(chain) && reachableFrom(found).every(canScreen);
  const run = !waits && !chain.isEmpty && canGenerate() ? generateRun(chain, screens()) : interpreted;
  const program = { name: nameOf(chain.plan), asyncAt, waits, run };
  mode.programs.set(target, program);
  return program;
}

export const programFor = (target: unknown, mode: Mode): Program =>
  mode.programs.get(target as object) ?? linkProgram(target, mode);
