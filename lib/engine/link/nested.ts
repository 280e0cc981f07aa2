import { code, type Code } from '../../codegen/code';
import { located } from '../../errors/mistake';
import type { Tag } from '../../plan/tagged';
import { FAILED, type Structure } from '../../rules/core/definition';
import { isRecordLike, once, type Class } from '../../support/objects';
import { depthOf } from '../generate/variables';
import { checkExisting, checkNested } from '../interpret/existing';
import type { ObjectNode } from '../runtime/nodes';
import type { EmitContext } from '../runtime/steps';
import type { LinkContext, LinkedStructure } from './context';

/** The node of a class that a rule names. It is looked up late, since classes may name each other. */
export function childNode(lazy: () => Class, { where, mode, found }: LinkContext, tag?: Tag): () => ObjectNode {
  const child = once(() => located(where, () => mode.nodeFor(lazy(), tag)));
  found.children.push(child);
  return child;
}

/** V8 inlines a function that it is handed more readily. A class that is part of a cycle may not have its own yet. */
const functionOf = (node: ObjectNode, name: 'build' | 'check'): Code =>
  node.traits ? code`${node[name]}` : code`${node}[${name}]`;

export const emitNodeBuild = (node: ObjectNode, at: EmitContext): Code =>
  at.inline?.(node, at) || code`${at.value} = ${functionOf(node, 'build')}(${at.value}, run, ${depthOf(at)});`;

export function emitNodeCheck(node: ObjectNode, at: EmitContext, giveUp: Code): Code {
  const { value } = at;
  const own = code`${functionOf(node, 'check')}(${value}, run, ${depthOf(at)})`;
  const other = code`${checkExisting}(${node}, ${value}, run, ${depthOf(at)})`;
  const outcome = node.mode.parsing ? own : code`(${value}.constructor === ${node.model} ? ${own} : ${other})`;
  return code`if (${outcome} === ${FAILED}) ${giveUp}`;
}

/** The one structure that the engine links by itself, since a class as a target or as a field's type stands for it. */
export function linkNested(context: LinkContext, { shape }: Structure): LinkedStructure {
  const child = childNode((shape as { model: () => Class }).model, context);
  const { parsing } = context.mode;
  return {
    child,
    typeTest: {
      test: (value) => value instanceof child().model || isRecordLike(value),
      shortcut: (value, tag) => tag`${value}.constructor === ${child().model}`,
    },
    build: (raw, run, depth) => child().build(raw, run, depth),
    emitBuild: (at) => emitNodeBuild(child(), at),
    isScreenedByBuild: true,
    check: (value, _, run, depth) => checkNested(child(), value, run, depth),
    emitCheck: (at, giveUp) => emitNodeCheck(child(), at, giveUp),
    view: (value) => (value instanceof child().model || (!parsing && isRecordLike(value)) ? value : undefined),
  };
}
