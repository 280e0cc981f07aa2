// The engine's one door: the rest of the library imports nothing else from this folder.

export { canGenerate, configure, limitsFor, type Configuration } from './runtime/configure';
export { copyContent, copyDefault, demandHashable, trimmed } from './runtime/content';
export { execute, executeWith, issuesOfThrow, refuseAsync } from './runtime/execute';
export { concurrencyOf, executeAsync, executeAsyncWith, schedule } from './runtime/execute-async';
export { INVALID_MODEL, prepare, tooDeep, tooLarge, tooManyAlike, type Report } from './runtime/faults';
export { countLooseReading, isLooseFor } from './runtime/loose';
export { remembered, rememberingBuild } from './runtime/memo';
export type { ChainNode, FieldNode, Findings, Mode, ObjectNode, Program } from './runtime/nodes';
export type { Recorder, Validators, Waiting } from './runtime/nodes';
export type { Entry } from './runtime/notes';
export { CALL_OPTIONS, type OptionRow, type OptionWith } from './runtime/option-table';
export { KEEP, PARSE, SKIP_ASYNC, VALIDATE } from './runtime/options';
export type { Action, CallOptions, Container, InnerOptions, Limits } from './runtime/options';
export { ifPassed, isLater, then, type Outcome } from './runtime/outcome';
export { conversionOf, gave, histories, historyOf, isLeftBare, type Conversion } from './runtime/history';
export { undeclaredTags, withConversionsOf } from './runtime/history';
export { bareFailure, failure, unwrap, type Failure, type Result, type Success } from './runtime/result';
export { branchOf, limitIssueOf, newRun, type CheckValue, type Run } from './runtime/run';
export type { Build, Emit, EmitContext, Step, View } from './runtime/steps';

export { fillObject, newInstance, readObject, sourceOf } from './interpret/build-object';
export { checkObject } from './interpret/check-object';
export { unconverted } from './interpret/context';
export { checkNested } from './interpret/existing';
export { readField } from './interpret/read-field';
export { buildElement, checkElements, inOrder } from './interpret/steps';
export { hideInitialValue } from './interpret/store';
export { readUnknownKeys } from './interpret/unknown-keys';

export { emitObject } from './generate/build-object';
export { callCheck, emitBuild, emitBuildElement, emitSteps, FAIL } from './generate/chain';
export { depthOf, emitRead, isPresent, newName, partOf } from './generate/variables';
export { canScreenChain, isExact, screenChain, UNSURE, whileSure } from './generate/screening';

export { isBlank, isBlankSection } from './link/blanks';
export { holdsText } from './link/builders';
export { checkingBy, linkChain, linkElement, linkLater } from './link/chain';
export { compiled, compileFields } from './link/compiled';
export { completeAll, reachableFrom } from './link/complete';
export { addFindings, asItIs, contextFor } from './link/context';
export type {
  CodecLinker,
  ConditionalLinker,
  Intake,
  LinkContext,
  LinkedStructure,
  MayLeaveBareText,
} from './link/context';
export type { Rechecker, StructureLinker, TransformLinker, ValidatorLinker } from './link/context';
export { createMode, modeFinder, modeFor } from './link/modes';
export { childNode, emitNodeBuild, emitNodeCheck, linkNested } from './link/nested';
export { ifNamed } from './link/only';
export { checkSteps } from './link/predicates';
export { linkTarget, programFor } from './link/program';
export { INTERPRETED_WAITING, WAITING } from './link/waiting';
