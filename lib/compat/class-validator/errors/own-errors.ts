import { pathToKey, type Issue } from '../../../errors/issue';
import { isObject, type Class, type Dictionary } from '../../../support/objects';
import { UNKNOWN_OBJECT } from '../check/issues';
import { isCollection } from '../core/constraint';
import { fieldOrderOf } from '../core/field-order';
import { WHITELIST } from '../core/storage';
import { errorTreeOf, type ValidationError as Node } from './error-tree';
import { begun, type Report } from './report';
import { ValidationError } from './validation-error';

// The errors of a class that has our rules.

/** Clients show these messages with no path beside them, and ours do not name their field. */
function worded(issue: Issue, { settings, keyInMessage }: Report): Issue {
  const { wording } = issue.params;
  if (settings.dismissDefaultMessages && wording !== 'own' && issue.code !== 'unknown_field')
    return { ...issue, message: '' };
  const needsKey = keyInMessage && !wording && issue.path.length > 0;
  return needsKey ? { ...issue, message: `${issue.path.at(-1)}: ${issue.message}` } : issue;
}

/** As class-validator has them: unknown keys first and then the fields, or the elements by their index. */
function inOrder(nodes: readonly Node[], target: unknown): readonly Node[] {
  if (nodes.length < 2 || !isObject(target) || typeof target.constructor !== 'function') return nodes;
  const fields = fieldOrderOf(target.constructor as Class);
  const rankOf = ({ property, constraints }: Node): number => {
    if (constraints && WHITELIST in constraints) return -1;
    return isCollection(target) ? Number(property) || 0 : fields.indexOf(property);
  };
  return nodes.toSorted((first, second) => rankOf(first) - rankOf(second));
}

const filled = (nodes: readonly Node[], target: unknown, report: Report): ValidationError[] =>
  inOrder(nodes, target).map(({ property, constraints, children }) => {
    const value = isObject(target) ? (target as Dictionary)[property] : undefined;
    const error = begun(new ValidationError(), target as object, property, value, report);
    error.children = filled(children, value, report);
    if (constraints) error.constraints = constraints;
    return error;
  });

function addContext(errors: ValidationError[], { path, params }: Issue): void {
  let error = { children: errors } as ValidationError;
  for (const key of path) error = error.children!.find(({ property }) => property === String(key))!;
  error.contexts = { ...error.contexts, [String(params.constraint)]: params.context };
}

/** @param checked The object that the issues are about. */
export function ownErrorsOf(issues: readonly Issue[], checked: object, report: Report): ValidationError[] {
  const errors = filled(errorTreeOf(issues.map((issue) => worded(issue, report))), checked, report);
  for (const issue of issues) if (issue.params.context) addContext(errors, issue);
  // The tree has a name for the object as a whole. class-validator's error about an unknown one has none.
  for (const error of errors)
    if (error.constraints?.[UNKNOWN_OBJECT] !== undefined && error.property === pathToKey([]))
      error.property = undefined!;
  return errors;
}
