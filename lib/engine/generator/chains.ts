import type { Issue } from '../../errors/issue';
import { FAILED } from '../../rules/core/definition';
import { trimmed, trimmedText } from '../content';
import type { Report } from '../faults';
import { checkExisting } from '../nested';
import type { ChainNode, Predicate, Step } from '../nodes';
import { judge } from '../steps';
import { code, type Code } from '../../codegen/code';

// The generated functions all have `run` and `depth`, and those that check have `context`.

/** Where a value stands: in the variable `value`, at `key` of something `level` keys below `depth`. */
export interface Spot {
  readonly value: Code;
  /** The root has none. */
  readonly key?: string | Code;
  readonly level: number;
  /** An expression that is true if the value, should it be text, has been trimmed. */
  readonly isTrimmed?: Code | undefined;
}

export const isPresent = (value: Code): Code => code`(${value} !== undefined && ${value} !== null)`;

/** The depth of the value. It also writes the value's key to the path, which is put off until someone needs it. */
const depthOf = ({ key, level }: Spot): Code =>
  key === undefined ? code`depth` : code`(run.path[depth + ${level}] = ${key}, depth + ${level + 1})`;

export function elementOf({ key, level }: Spot): Spot {
  const inner = key === undefined ? level : level + 1;
  return { value: code`element${inner}`, key: code`index${inner}`, level: inner };
}

export const forEachElement = ({ value }: Spot, element: Spot, body: Code): Code => code`
  for (let ${element.key} = 0; ${element.key} < ${value}.length; ${element.key}++) {
    let ${element.value} = ${value}[${element.key}];
    ${body}
  }`;

/** Replaces a present value by what the chain builds from it. */
export function buildChain({ build, part }: ChainNode, spot: Spot): Code | false {
  const { value } = spot;
  if (!build) return false;
  if (part?.object) return code`${value} = ${part.object()}.build(${value}, run, ${depthOf(spot)});`;
  if (build === trimmed) return code`if (typeof ${value} === 'string') ${value} = ${trimmedText}(${value});`;
  // A conversion that takes the value alone needs no path.
  const call = code`${value} = ${build}(${value}${build.length > 1 && code`, run, ${depthOf(spot)}`});`;
  if (!part?.element || part.element.isEmpty) return call;
  const element = elementOf(spot);
  const built = code`built${element.level}`;
  const copyElement = code`
    if (${isPresent(element.value)}) { ${buildChain(part.element, element)} }
    ${built}[${element.key}] = ${element.value};`;
  return code`
    if (Array.isArray(${value}) && ${value}.length <= run.call.limits.maxItems) {
      run.enter(${depthOf(spot)});
      const ${built} = new Array(${value}.length);
      ${forEachElement(spot, element, copyElement)}
      ${value} = ${built};
    } else ${call}`;
}

export function passes({ test, shortcut }: Predicate, spot: Spot): Code {
  const { value } = spot;
  return code`${!!shortcut && code`(${shortcut(value, code, { isTrimmed: spot.isTrimmed })}) ||`} ${test}(${value}, context) === true`;
}

const readyIssue = ({ code, text, params }: Report, key: string): Issue =>
  Object.freeze({ path: Object.freeze([key]), code, message: text!, params });

function checkPredicate(predicate: Predicate, spot: Spot, onFailure: Code): Code {
  const { report } = predicate;
  const { key, level, value } = spot;
  if (predicate.place) {
    return code`const result = ${predicate.test}(${value}, context, run.scope(${depthOf(spot)}));
      if (result !== true) { ${judge}(${predicate}, ${value}, result, run, ${depthOf(spot)}); ${onFailure} }`;
  }
  if (report.explain) {
    return code`if (!(${passes(predicate, spot)})) { ${judge}(${predicate}, ${value}, false, run, ${depthOf(spot)}); ${onFailure} }`;
  }
  const fail = key === undefined ? code`fail(${report}, depth)` : code`failAt(${report}, depth + ${level}, ${key})`;
  // For a field of the root, the whole issue is known ahead, unless a catalogue words it.
  const ready = typeof key === 'string' && report.text !== undefined && readyIssue(report, key);
  return code`if (!(${passes(predicate, spot)})) {
    ${ready && code`if (depth === 0 && !run.call.hasCatalogue) run.add(${ready}); else`} run.${fail};
    ${onFailure}
  }`;
}

function checkList(chain: ChainNode, spot: Spot, onFailure: Code): Code {
  const element = elementOf(spot);
  const failed = code`failed${element.level}`;
  const label = code`list${element.level}`;
  const onElementFailure = code`${failed} = true; if (run.room <= 0) return ${FAILED}; break ${label};`;
  return code`
    run.enter(${depthOf(spot)});
    let ${failed} = false;
    ${forEachElement(spot, element, code`${label}: { ${checkChain(chain, element, onElementFailure)} }`)}
    if (${failed}) { ${onFailure} }`;
}

function callOf({ object, check }: Step, spot: Spot): Code {
  const { value } = spot;
  const node = object?.();
  if (!node) return code`${check}(${value}, context, run, ${depthOf(spot)})`;
  const direct = code`${node}.check(${value}, run, ${depthOf(spot)})`;
  if (node.mode.parsing) return direct;
  return code`(${value}.constructor === ${node.model} ? ${direct} : ${checkExisting}(${node}, ${value}, run, ${depthOf(spot)}))`;
}

function checkStep(step: Step, spot: Spot, onFailure: Code): Code {
  if (step.predicate) return checkPredicate(step.predicate, spot, onFailure);
  if (step.element && !step.rewrites) return checkList(step.element, spot, onFailure);
  const unlessSure = !!step.shortcut && code`!(${step.shortcut(spot.value, code)}) &&`;
  return code`if (${unlessSure} (${!!step.rewrites && code`${spot.value} =`} ${callOf(step, spot)}) === ${FAILED}) { ${onFailure} }`;
}

/** Runs the chain's steps. `onFailure` must jump out of them. */
export const checkChain = ({ steps }: ChainNode, spot: Spot, onFailure: Code): Code[] =>
  steps.map(
    (step) => code`${!step.seesAbsent && code`if (${isPresent(spot.value)})`} { ${checkStep(step, spot, onFailure)} }`,
  );
