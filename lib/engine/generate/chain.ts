import { code, compile, type Code } from '../../codegen/code';
import { FAILED } from '../../rules/core/definition';
import type { ChainNode } from '../runtime/nodes';
import type { CheckValue } from '../runtime/run';
import type { Build, EmitContext, Step } from '../runtime/steps';
import { ARGUMENT, depthOf, isPresent } from './variables';
import { UNSURE } from './screening';

// The generator knows no rule. It strings together what the builders and steps emit, and calls those that emit nothing.

/** Hands a value to a builder's own function. */
export const callBuild = (build: Build, at: EmitContext): Code =>
  code`{ ${UNSURE} ${at.value} = ${build}(${at.value}, run, ${depthOf(at)}); }`;

/** Replaces a present value by what the chain builds from it. */
export const emitBuild = ({ builder }: Pick<ChainNode, 'builder'>, at: EmitContext): Code | false =>
  !!builder && (builder.emitBuild?.(at) ?? callBuild(builder.build, at));

export const emitIsEmpty = ({ isEmpty }: ChainNode, { value }: EmitContext): Code | false =>
  !!isEmpty && code`if (${isEmpty}(${value})) ${value} = undefined;`;

/** As `emitBuild`, for a value that may be absent. */
export const emitBuildElement = (chain: ChainNode, at: EmitContext): Code =>
  code`${emitIsEmpty(chain, at)} if (${isPresent(at.value)}) { ${emitBuild(chain, at)} }`;

/** Hands a value to a step's own function. */
export function callCheck({ check, rewrites }: Step, at: EmitContext, giveUp: Code): Code {
  const { value } = at;
  return code`if ((${!!rewrites && code`${value} =`} ${check}(${value}, context, run, ${depthOf(at)})) === ${FAILED}) ${giveUp}`;
}

export const emitSteps = (steps: readonly Step[], at: EmitContext, giveUp: Code): Code[] =>
  steps.map((step) => {
    const { afterFailure } = step;
    const fail = afterFailure
      ? code`{ ${afterFailure}(${at.value}, context, run, ${depthOf(at)}); ${giveUp} }`
      : giveUp;
    return code`${!step.seesAbsent && code`if (${isPresent(at.value)})`} {
      ${step.emitCheck ? step.emitCheck(at, fail) : callCheck(step, at, fail)}
    }`;
  });

export const FAIL = code`return ${FAILED};`;

export const generateSteps = (steps: readonly Step[]): CheckValue =>
  compile(code`function (value, context, run, depth) { ${emitSteps(steps, ARGUMENT, FAIL)} return value; }`);

export const generateChainBuild = (chain: ChainNode): Build =>
  compile(code`function (value, run, depth, context) { ${emitBuild(chain, ARGUMENT)} return value; }`);
