import { code, type Code } from '../../codegen/code';
import { checkFields } from '../interpret/check-object';
import { inOrder } from '../interpret/steps';
import type { CheckObject, FieldNode, ObjectNode } from '../runtime/nodes';
import type { CheckValue } from '../runtime/run';
import type { EmitContext, Step } from '../runtime/steps';
import { generateSteps } from './chain';
import { generateCheck, HAS_NOTE, type ForFields } from './check-object';
import { chainsAre, isExact, screenField } from './screening';

// The code for classes and chains that may wait.

/** Only the fields that may wait, or that fail, take turns. Each of those has its chain compiled by itself. */
function emitInTurns(node: ObjectNode, forFields: ForFields): Code {
  const sort = (field: FieldNode, at: EmitContext): Code =>
    chainsAre(isExact, field)
      ? code`field: { ${screenField(field, at, code`{ due.push(${field}); break field; }`)} }`
      : code`due.push(${field});`;
  return code`const due = []; ${forFields(sort)} return ${checkFields}(${node}, due, object, context, run, depth);`;
}

export const generateWaitingCheck = (node: ObjectNode): CheckObject =>
  generateCheck(node, emitInTurns, code`run.filling || ${HAS_NOTE}`);

/** The tests ahead of the first step that is anything else still run as one function. */
export function generateWaitingSteps(steps: readonly Step[]): CheckValue {
  const cut = steps.findIndex(({ predicate }) => !predicate);
  if (cut <= 0) return inOrder(steps);
  return inOrder([{ seesAbsent: true, check: generateSteps(steps.slice(0, cut)) }, ...steps.slice(cut)]);
}
