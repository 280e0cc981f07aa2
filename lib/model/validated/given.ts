import { gave, histories, type FieldNode } from '../../engine';
import { outputTestOf } from '../../structures/converted/output-test';
import { isAbsent, readKey, type Dictionary } from '../../support/objects';

/** How the changes to a model hold one of its fields. */
export interface Given {
  readonly key: string;
  /** `output` is a program's own value of the type that the field's transform gives. */
  readonly form: 'input' | 'output';
}

export function givenAs(field: FieldNode, changes: Dictionary, key: string): Given {
  const value = readKey(changes, key);
  // The engine knows what is still owed for a value that a parse has converted.
  const isParsed = histories
    .get(changes)
    ?.some((each) => field.converters.includes(each.by) && (each.isPart ? each.field === key : gave(each, key, value)));
  return { key, form: !isParsed && !isAbsent(value) && outputTestOf(field.chain.plan)(value) ? 'output' : 'input' };
}
