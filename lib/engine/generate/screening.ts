import { code, type Code } from '../../codegen/code';
import type { ChainNode, FieldNode, ObjectNode } from '../runtime/nodes';
import type { EmitContext, Step } from '../runtime/steps';
import { isPresent, newName } from './variables';

// Built-in rules have no effects, so where a parse reaches no others, each value is tried against them as soon as it
// is built. If all pass, the second pass is left out. If not, it runs as ever, and it alone reports.
//
// Skipping is never the default. A step is screened only if it has `emitScreen`, and a structure only if it says
// `isScreenedByBuild`. Whatever the interpreter builds clears `run.isSure` by itself, and any note brings the second pass.

export const UNSURE = code`run.isSure = false;`;

/** Screens a value whose building has just been written out. */
export function whileSure(screen: (giveUp: Code) => Code | Code[] | false): Code {
  const label = newName();
  return code`${label}: if (run.isSure) { ${screen(code`{ ${UNSURE} break ${label}; }`)} }`;
}

/** A whole parse: `build`, and then `check` unless the value has passed the screen. */
export const screenedPass = (build: Code | false, screen: Code | false, check: Code): Code =>
  code`run.isSure = ${screen ? code`true` : code`false`}; ${build} ${screen} if (!run.isSure || run.call.notes) { ${check} }`;

export const canScreenChain = ({ steps }: ChainNode): boolean => steps.every(({ emitScreen }) => emitScreen);

const isBuiltIn = ({ predicate }: Step): boolean => !!predicate && !predicate.where;

/** The chain has built-in predicates only, so its screen needs no building, and gives up only if the chain fails. */
export const isExact = ({ steps }: ChainNode): boolean => steps.every(isBuiltIn);

export function screenChain({ steps }: ChainNode, at: EmitContext, giveUp: Code): Code {
  const absent = { ...at, isAbsent: true };
  return code`if (${isPresent(at.value)}) {
    ${steps.map((step) => step.emitScreen!(at, giveUp))}
  } else {
    ${steps.map((step) => !!step.seesAbsent && step.emitScreen!(absent, giveUp))}
  }`;
}

/** Whether `test` holds for each chain that may judge the field. */
export const chainsAre = (test: (chain: ChainNode) => boolean, { chain, ifMissing }: FieldNode): boolean =>
  test(chain) && (!ifMissing || test(ifMissing));

export const screenField = ({ chain, ifMissing }: FieldNode, at: EmitContext, giveUp: Code): Code =>
  code`${!!ifMissing && code`if (${at.value} === undefined) { ${screenChain(ifMissing, at, giveUp)} } else`}
    { ${screenChain(chain, at, giveUp)} }`;

export const canScreen = (node: ObjectNode): boolean =>
  !node.before &&
  !node.after &&
  // Other fields see a union's value before it is decided, which may not be as it stands in the instance.
  !node.watched.some(({ chain }) => chain.rewrites) &&
  // A screen may freeze the instance. Should the second pass run after all, it could not store its new copy of a collection.
  !(node.needsMarking && node.fields.some(({ chain }) => chain.rewrites && chain.plan.type?.collection)) &&
  node.fields.every((field) => field.access === 'data' && !field.recordAfter && chainsAre(canScreenChain, field));
