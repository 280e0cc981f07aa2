import type { Issue, PathKey } from '../../../errors/issue';
import { NESTED } from '../core/storage';
import type { Failure, Objection, ToValue } from './objections';

// Objections as our issues.

export const UNKNOWN_OBJECT = 'unknownValue';

function issueOf({ name, message, metadata }: Failure, path: readonly PathKey[]): Issue {
  const { context } = metadata;
  const wording = metadata.message ? 'own' : name !== NESTED && 'theirs';
  const params = { constraint: name, ...(wording && { wording }), ...(context && { context }) };
  return { path, code: name === NESTED ? 'nested' : name, message, params };
}

/** The issues of a value whose own path is `path`. */
export function issuesOfValue({ failures, decorators, children }: ToValue, path: readonly PathKey[]): Issue[] {
  // Async constraints fail in the order of their arrival, which must not decide the first issue.
  const rankOf = ({ name, metadata }: Failure): number =>
    name === NESTED ? decorators.length : decorators.indexOf(metadata);
  const own = failures.toSorted((first, second) => rankOf(first) - rankOf(second));
  return [...own.map((failure) => issueOf(failure, path)), ...issuesOf(children, path)];
}

/** The issues of an object or a collection whose own path is `path`. */
export const issuesOf = (objections: readonly Objection[], path: readonly PathKey[]): Issue[] =>
  objections.flatMap((objection): Issue[] => {
    switch (objection.kind) {
      case 'value':
        return issuesOfValue(objection, [...path, objection.key]);
      case 'unknownKey':
        return [{ path: [...path, objection.key], code: 'unknown_field', message: 'Unknown field', params: {} }];
      case 'unknownObject':
        return [{ path, code: UNKNOWN_OBJECT, message: 'Has no class with rules', params: {} }];
      case 'model':
        return objection.issues().map((issue) => ({ ...issue, path: [...path, ...issue.path] }));
    }
  });

/** A rule has one issue, so one that finds several carries them in its params. */
export const foldedIn = ({ params }: Issue): readonly Issue[] | undefined => params.folded as Issue[] | undefined;

export const unfolded = (issues: readonly Issue[]): readonly Issue[] =>
  issues.some(foldedIn)
    ? issues.flatMap(
        (issue) => foldedIn(issue)?.map((part) => ({ ...part, path: [...issue.path, ...part.path] })) ?? issue,
      )
    : issues;
