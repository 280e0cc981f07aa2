import {
  createMode,
  linkTarget,
  programFor,
  remembered,
  rememberingBuild,
  type Build,
  type Findings,
  type Mode,
  type ObjectNode,
  type Program,
  type Run,
} from '../../engine';
import { isObject, type Class } from '../../support/objects';
import { buildFromDraft } from './input';
import { transformationOf } from './transformation';

// The decorators are applied where the engine builds an object, so they reach whatever the rules reach: each member
// of a union gets its own, and a nested class needs no `@Type`.

/** A twin of each mode, with nodes of its own, so that `parse` never meets one that was changed here. */
const twins = /* @__PURE__ */ new WeakMap<Mode, Mode>();
const memos = new WeakMap<ObjectNode, Build>();
const hooked = /* @__PURE__ */ new WeakSet<ObjectNode>();

export function nodesBelow(found: Findings, nodes = new Set<ObjectNode>()): ObjectNode[] {
  for (const child of found.children) {
    if (!nodes.has(child())) nodesBelow(child().found, nodes.add(child()));
  }
  return [...nodes];
}

/** Builds the subclass that `@Type` chose in place of the class that the rules name. */
function buildSubclass(node: ObjectNode, model: Class, raw: object, run: Run, depth: number): unknown {
  const own = node.mode.readyNode(model, node.tag);
  if (!hooked.has(own)) [own, ...nodesBelow(own.found)].forEach(hook);
  if (own.traits!.asyncAt && !run.call.scheduler) {
    throw new TypeError(
      `${own.traits!.asyncAt} is async, so validatePlain() cannot check it; use validatePlainAsync()`,
    );
  }
  run.isSure = false;
  // A subclass can close a cycle that no plan shows.
  const built = (memos.get(own) ?? memos.set(own, rememberingBuild(own.build)).get(own)!)(raw, run, depth);
  transformationOf(run).subclasses.set(built, own);
  return built;
}

function hook(node: ObjectNode): void {
  if (hooked.has(node)) return;
  hooked.add(node);
  const { build, check } = node;
  const transforming: Build = (raw, run, depth) => {
    const draft = isObject(raw) && transformationOf(run).draftFor(node, raw, run, depth);
    if (!draft) return build(raw, run, depth);
    return draft.model === node.model
      ? buildFromDraft(node, build, draft, run, depth)
      : buildSubclass(node, draft.model, raw, run, depth);
  };
  node.build = node.traits!.recursive ? rememberingBuild(transforming) : transforming;
  node.check = (object, run, depth) => {
    const own = transformationOf(run).subclasses.get(object) ?? node;
    if (own === node) return check(object, run, depth);
    return own.traits!.recursive ? own.check(object, run, depth) : remembered(own, own.check, object, run, depth);
  };
}

/** The program of `parse`, with class-transformer ahead of each object that it builds. */
export function transformingProgram(target: unknown, plainMode: Mode): Program {
  if (!twins.has(plainMode)) twins.set(plainMode, createMode(plainMode));
  const mode = twins.get(plainMode)!;
  const isReady = mode.programs.has(target as object);
  const program = programFor(target, mode);
  if (!isReady) nodesBelow(linkTarget(target, mode).found).forEach(hook);
  return program;
}
