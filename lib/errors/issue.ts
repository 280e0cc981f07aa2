import { setOwn } from '../support/objects';
import { isLongPath, keyToPath, pathToKey, type PathKey } from './path-text';

export { keyToPath, pathToKey, type PathKey };

export type Params = Readonly<Record<string, unknown>>;

/**
 * One failure. It is read-only, and never holds the input value.
 *
 * @category Errors
 */
export interface Issue {
  /** Keys from the root to the value; empty for the root itself. */
  readonly path: readonly PathKey[];
  /** What failed, such as `min_length`. {@link Messages} are chosen by it. docs/issue-codes.md lists the codes. */
  readonly code: string;
  /** The text for a person. */
  readonly message: string;
  /** The rule's arguments, such as `{ min: 3 }`. A bigint is written as text. */
  readonly params: Params;
}

export const NO_PARAMS: Params = /* @__PURE__ */ Object.freeze({});

function toShortJson(this: Issue): Issue {
  return { ...this, path: keyToPath(pathToKey(this.path)) };
}

/** Makes `JSON.stringify` cut the issue's path if it is long. `issue.path` stays whole. */
export const withShortJson = (issue: Issue): Issue =>
  isLongPath(issue.path) ? Object.defineProperty({ ...issue }, 'toJSON', { value: toShortJson }) : issue;

/** The first message for each dotted path. */
export function toValidations(issues: readonly Issue[]): Record<string, string> {
  const validations = {};
  for (const { path, message } of issues) {
    const key = pathToKey(path);
    if (!Object.hasOwn(validations, key)) setOwn(validations, key, message);
  }
  return validations;
}
