import { keyToPath, pathToKey, type Issue } from '../../../errors/issue';
import { isLongPath } from '../../../errors/path-text';
import { setOwn } from '../../../support/objects';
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

export function errorTreeOf(issues: readonly Issue[]): ValidationError[] {
  const root: ValidationError = { property: '', children: [] };
  const byPath = new Map<string, ValidationError>();
  for (const issue of issues) {
    let node = root;
    let trail = '';
    const path = isLongPath(issue.path) ? keyToPath(pathToKey(issue.path)) : issue.path;
    for (const property of path.length > 0 ? path.map(String) : [pathToKey([])]) {
      trail += JSON.stringify(property);
      if (!byPath.has(trail)) byPath.set(trail, node.children[node.children.push({ property, children: [] }) - 1]!);
      node = byPath.get(trail)!;
    }
    const name = constraintNameOf(issue);
    if (!Object.hasOwn((node.constraints ??= {}), name)) setOwn(node.constraints, name, issue.message);
  }
  return root.children;
}
