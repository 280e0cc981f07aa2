import { FAILED } from '../rules/core/definition';
import { onAbort } from '../support/abort';
import { demandCount } from './configure';
import { execute, issuesOf, issuesOfThrow } from './execute';
import type { Program } from './nodes';
import type { CallOptions } from './options';
import { settled, type Outcome } from './outcome';
import { failure, type Result } from './result';
import { newRun, type Run } from './run';
import { Scheduler } from './scheduler';

export const concurrencyOf = (options: CallOptions | undefined): number =>
  demandCount('concurrency', options?.concurrency ?? 16);

/** Runs `work` with a scheduler, and rejects as soon as the call's signal is aborted. */
export async function schedule(run: Run, work: () => Outcome): Promise<[Outcome]> {
  const { signal } = run.call.options;
  const scheduler = (run.call.scheduler = new Scheduler(concurrencyOf(run.call.options)));
  let stopListening = (): void => {};
  try {
    return await new Promise((resolve, reject) => {
      stopListening = onAbort(signal, () => {
        scheduler.close();
        reject(signal!.reason);
      });
      Promise.resolve(settled(work())).then(resolve, reject);
    });
  } finally {
    scheduler.close();
    stopListening();
  }
}

async function executeWaiting<T>(
  program: Program,
  data: unknown,
  options: CallOptions | undefined,
): Promise<Result<T>> {
  const run = newRun().begin(options);
  let outcome: Outcome;
  try {
    [outcome] = await schedule(run, () => program.run(data, run));
  } catch (thrown) {
    return failure(program.name, issuesOfThrow(thrown, run), options);
  }
  return outcome === FAILED ? failure(program.name, issuesOf(run), options) : { success: true, data: outcome as T };
}

/** Gives a promise only if there is something to wait for. */
export const executeAsync = <T>(
  program: Program,
  data: unknown,
  options: CallOptions | undefined,
): Result<T> | Promise<Result<T>> =>
  program.waits ? executeWaiting(program, data, options) : execute(program, data, options, '');
