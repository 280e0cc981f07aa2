import { ValidationException } from 'classvalid';
import { validatePlain } from 'classvalid/transformer';

/** The issues of a call as `path code`; none if it passes. */
export function issuesOf(call: () => unknown): string[] {
  try {
    call();
    return [];
  } catch (error) {
    if (!(error instanceof ValidationException)) throw error;
    return error.issues.map(({ path, code }) => `${path.join('.') || '_root'} ${code}`);
  }
}

export const plainIssues = (...args: Parameters<typeof validatePlain>) => issuesOf(() => validatePlain(...args));
