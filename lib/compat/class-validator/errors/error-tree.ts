import { keyToPath, pathToKey, type Issue } from '../../../errors/issue';
import { isLongPath } from '../../../errors/path-text';
import { entryOf, setOwn } from '../../../support/objects';
import { constraintNameOf } from './constraint-names';

/**
 * One node of the tree that Nest's own pipe hands to its `exceptionFactory`, without `value` and `target`.
 *
 * @category Errors
 */
export interface ValidationError {
  /** A field's key, an index as text, or `_root` for the value as a whole. */
  property: string;
  /** Messages by class-validator's name for the rule. It is missing where only the children failed. */
  constraints?: Record<string, string>;
  children: ValidationError[];
}

/** A node with its children by property. */
interface Branch {
  readonly node: ValidationError;
  below?: Map<string, Branch>;
}

function branchTo(parent: Branch, property: string): Branch {
  return entryOf((parent.below ??= new Map()), property, () => {
    const node = { property, children: [] };
    parent.node.children.push(node);
    return { node };
  });
}

export function errorTreeOf(issues: readonly Issue[]): ValidationError[] {
  const root: Branch = { node: { property: '', children: [] } };
  for (const issue of issues) {
    const path = isLongPath(issue.path) ? keyToPath(pathToKey(issue.path)) : issue.path;
    const { node } = (path.length > 0 ? path.map(String) : [pathToKey([])]).reduce(branchTo, root);
    const name = constraintNameOf(issue);
    if (!Object.hasOwn((node.constraints ??= {}), name)) setOwn(node.constraints, name, issue.message);
  }
  return root.node.children;
}
