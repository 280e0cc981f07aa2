import type { Report } from '../engine';
import { NO_PARAMS, withShortJson, type Issue } from '../errors/issue';

/**
 * The report of a union that nothing passes, with why each alternative failed. A path starts at the union's value, so
 * it holds wherever that value is met again. Inner unions lose their own reasons, which would double at each level.
 */
export function withFirstIssues(
  noMatch: Report,
  firstIssues: readonly (Issue | undefined)[] = [],
  depth: number,
): Report {
  const issues = firstIssues
    .filter((issue) => issue !== undefined)
    .map((issue) =>
      withShortJson({
        ...issue,
        path: issue.path.slice(depth),
        params: issue.code === noMatch.code ? NO_PARAMS : issue.params,
      }),
    );
  return { ...noMatch, params: Object.freeze({ issues: Object.freeze(issues) }) };
}
