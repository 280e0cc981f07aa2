import { code } from '../codegen/code';
import { depthOf, emitObject, type EmitContext, type Intake, type ObjectNode } from '../engine';

// V8 inlines only small functions, and gives up on optimising a very large one.
const MOST_FIELDS = 24;

/** It is ready, it names no class, and nothing stands between a plain object and its fields. */
const isLeaf = (node: ObjectNode): boolean =>
  !!node.traits &&
  node.found.children.length === 0 &&
  !node.before &&
  !(node.plan as { intake?: Intake }).intake?.changesPlain(node);

/** For one loop. A call can cost a small class a quarter of its time, so there its building is written out. */
export function newInliner(): EmitContext['inline'] {
  let spare = MOST_FIELDS;
  return (named, at) => {
    const node = named as ObjectNode;
    if (!isLeaf(node) || node.fields.length > spare) return false;
    spare -= node.fields.length;
    return code`{
      const inner = ${depthOf(at)};
      { const depth = inner; let input = ${at.value}; ${emitObject(node, node.build)} ${at.value} = input; }
    }`;
  };
}
