import type { Issue } from '../../errors/issue';
import { FAILED } from '../../rules/core/definition';
import { tooDeep, tooManyIssues } from './faults';
import type { Program } from './nodes';
import type { CallOptions } from './options';
import type { Outcome } from './outcome';
import { failure, type Refuse, type Result, type Success } from './result';
import { limitIssueOf, newRun, type Run } from './run';

// A stack that overflows this deep in a value did so because of the value, and not by a fault in a user's function.
const DEEP = 64;

/** A limit ends a call by a throw. Anything else that was thrown is the user's, and goes on unchanged. */
export function issuesOfThrow(thrown: unknown, run: Run): Issue[] {
  const isDeep = Math.max(run.path.length, run.call.branchDepth) > DEEP;
  const overflowed = isDeep && /call stack|too much recursion/.test(String((thrown as Error)?.message));
  const issue = overflowed ? run.issue(tooDeep(run.call.limits.maxDepth), []) : limitIssueOf(thrown);
  if (!issue) throw thrown;
  return [issue];
}

export function issuesOf(run: Run): Issue[] {
  const issues = run.issues!;
  const { maxIssues } = run.call.limits;
  if (issues.length > maxIssues) issues[maxIssues] = run.issue(tooManyIssues(maxIssues), []);
  return issues;
}

/** @param call The name of the synchronous call, for the error that an async model gets. */
export function refuseAsync({ asyncAt }: Program, call: string): void {
  if (asyncAt) throw new TypeError(`${asyncAt} is async, so ${call}() cannot check it; use ${call}Async()`);
}

// Kept between calls, so that a success allocates nothing but its result. A call from inside a rule finds none.
let idle: Run | undefined;

export function executeWith<T, Refusal>(
  refuse: Refuse<Refusal>,
  program: Program,
  data: unknown,
  options: CallOptions | undefined,
  call: string,
): Success<T> | Refusal {
  // Under `only`, a named field says so if it is async.
  if (program.asyncAt && !options?.only) refuseAsync(program, call);
  const run = idle ?? newRun();
  idle = undefined;
  run.begin(options, program.plan);
  let outcome: Outcome;
  try {
    outcome = program.run(data, run);
  } catch (thrown) {
    return refuse(program.name, issuesOfThrow(thrown, run), options);
  }
  const issues = outcome === FAILED ? issuesOf(run) : undefined;
  run.clear();
  if (run.path.length <= DEEP) idle = run;
  return issues ? refuse(program.name, issues, options) : { success: true, data: outcome as T };
}

export const execute = <T>(
  program: Program,
  data: unknown,
  options: CallOptions | undefined,
  call: string,
): Result<T> => executeWith(failure, program, data, options, call);
