import type { Issue, PathKey } from '../../../errors/issue';
import { afterAll, type MaybeLater } from '../core/settings';

export type Found = MaybeLater<Issue[]>;

const isEmpty = (found: Found): boolean => Array.isArray(found) && found.length === 0;

/** Most requests are valid, and the first branch spares them `flat`, which is slow. */
export const gathered = (lists: readonly Found[]): Found =>
  lists.every(isEmpty) ? [] : afterAll(lists, (settled) => settled.flat());

export const under = (path: readonly PathKey[], found: Found): Found =>
  afterAll([found], ([issues]) => issues!.map((issue) => ({ ...issue, path: [...path, ...issue.path] })));

/** A rule has one issue, so one that finds several carries them in its params. */
export const foldedIn = ({ params }: Issue): readonly Issue[] | undefined => params.folded as Issue[] | undefined;

export const unfolded = (issues: readonly Issue[]): Issue[] =>
  issues.flatMap(
    (issue) => foldedIn(issue)?.map((part) => ({ ...part, path: [...issue.path, ...part.path] })) ?? issue,
  );
