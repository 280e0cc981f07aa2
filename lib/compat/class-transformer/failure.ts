import { prepare, type Run } from '../../engine';
import type { Issue } from '../../errors/issue';
import { fault } from '../../errors/messages';

export const THREW = /* @__PURE__ */ prepare(/* @__PURE__ */ fault('transform', 'Could not be converted'));

/** Stands for a value on which a user's function threw. What was thrown is let go, since it may quote the value. */
export class Unconverted {
  constructor(readonly issue: Issue) {}
}

export const unconvertedAt = (run: Run, depth: number): Unconverted =>
  new Unconverted(run.issue(THREW, run.pathTo(depth)));
