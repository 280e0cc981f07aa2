import type { Issue } from '../../errors/issue';
import { FAILED } from '../../rules/core/definition';
import { onAbort } from '../../support/abort';
import { demandCount } from './configure';
import { executeWith, issuesOf, issuesOfThrow } from './execute';
import type { Program } from './nodes';
import type { CallOptions } from './options';
import type { Outcome } from './outcome';
import { Pending } from './pending';
import { failure, type Refuse, type Result, type Success } from './result';
import { newRun, type Run } from './run';
import { LimitedScheduler } from './scheduler';

export const concurrencyOf = (options: CallOptions | undefined): number =>
  demandCount('concurrency', options?.concurrency ?? 16);

/**
 * Runs `work` with a scheduler, and rejects as soon as the call's signal is aborted.
 *
 * @param answer Is given the outcome, or else the issues of a limit that ended the call.
 */
export const schedule = <T>(
  run: Run,
  work: () => Outcome,
  answer: (outcome: Outcome, limitIssues?: Issue[]) => T,
): Promise<T> =>
  new Promise((resolve, reject) => {
    const { signal } = run.call.options;
    const scheduler = (run.call.scheduler = new LimitedScheduler(concurrencyOf(run.call.options)));
    const stop = (): void => {
      scheduler.close();
      stopListening();
    };
    const stopListening = onAbort(signal, () => {
      stop();
      reject(signal!.reason);
    });
    new Pending().follow(work).listen((outcome, threw) => {
      stop();
      if (signal?.aborted) return;
      try {
        resolve(threw ? answer(FAILED, issuesOfThrow(outcome, run)) : answer(outcome));
      } catch (thrown) {
        reject(thrown);
      }
    });
  });

/** Gives a promise only if there is something to wait for. */
export function executeAsyncWith<T, Refusal>(
  refuse: Refuse<Refusal>,
  program: Program,
  data: unknown,
  options: CallOptions | undefined,
): Success<T> | Refusal | Promise<Success<T> | Refusal> {
  if (!program.waits) return executeWith(refuse, program, data, options, '');
  const run = newRun().begin(options, program.plan);
  return schedule<Success<T> | Refusal>(
    run,
    () => program.run(data, run),
    (outcome, limitIssues) =>
      outcome === FAILED
        ? refuse(program.name, limitIssues ?? issuesOf(run), options)
        : { success: true, data: outcome as T },
  );
}

export const executeAsync = <T>(
  program: Program,
  data: unknown,
  options: CallOptions | undefined,
): Result<T> | Promise<Result<T>> => executeAsyncWith<T, Result<T>>(failure, program, data, options);
