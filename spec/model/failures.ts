import { ValidationException } from 'classvalid';

/** The code of each issue that `work` throws, by dotted path. Empty if it throws nothing. */
export function codesOf(work: () => unknown): Record<string, string> {
  try {
    work();
    return {};
  } catch (error) {
    if (!(error instanceof ValidationException)) throw error;
    return Object.fromEntries(error.issues.map(({ path, code }) => [path.join('.') || '_root', code]));
  }
}
