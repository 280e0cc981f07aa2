// The engine's one door: the rest of the library imports nothing else from this folder.

export { newInstance, readObject, sourceOf } from './build-object';
export { checkObject } from './check-object';
export { canGenerate, configure, limitsFor, type Configuration } from './configure';
export { copyContent, copyDefault, demandWithinLimits, labelOf, trimmed } from './content';
export { execute, issuesOfThrow, refuseAsync } from './execute';
export { concurrencyOf, executeAsync, schedule } from './execute-async';
export { prepare, tooDeep, tooLarge, type Report } from './faults';
export { buildElement, scalarReader } from './link-build';
export { linkChain, linkElement } from './link-chain';
export { siteOf } from './link-object';
export { transformResults } from './made-by-parse';
export { remembered, rememberingBuild } from './memo';
export { AWAIT, modeFor, PARSE, SKIP_ASYNC, VALIDATE, validating, type Action, type Mode } from './mode';
export { checkNested, childNode } from './nested';
export type {
  Build,
  ChainNode,
  CheckValue,
  Entry,
  FieldNode,
  Findings,
  LinkedStructure,
  ObjectNode,
  Part,
  Program,
  Site,
  View,
} from './nodes';
export { completeAll, readyNode } from './object-nodes';
export type { CallOptions, Container, Limits } from './options';
export { ifPassed, then, type Outcome } from './outcome';
export { linkTarget, programFor } from './program';
export { chosenChains, isConverted, isLeftBare, noteChoice, noteConverted, withConversionsOf } from './provenance';
export { hideInitialValue, readField } from './read-field';
export { failure, unwrap, type Failure, type Result, type Success } from './result';
export { newRun, Run } from './run';
export { checkElements } from './steps';
export { readUnknownKeys, undeclaredTags } from './unknown-keys';
