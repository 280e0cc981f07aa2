import { FAILED } from '../rules/core/definition';
import type { Visit } from './memo';
import { isLater, later, settled, type Later, type Outcome } from './outcome';
import type { Run } from './run';

// The parts of a value are started this many ahead of the limit, and no more, so that a long list costs little memory.
const PARTS_AHEAD = 64;

interface Branch {
  readonly index: number;
  readonly run: Run;
  readonly outcome: Outcome;
}

/** Runs the async rules of one call, a limited number at once. */
export class Scheduler {
  #running = 0;
  #closed = false;
  #queue: ((() => void) | undefined)[] = [];
  #head = 0;

  constructor(private readonly concurrency: number) {}

  /** Once the call has its answer, no rule that is still waiting is started. */
  close(): void {
    this.#closed = true;
  }

  start(task: () => unknown): Later {
    return later(this.#run(task));
  }

  async #run(task: () => unknown): Promise<[Outcome]> {
    if (this.#running < this.concurrency) this.#running++;
    else await new Promise<void>((resolve) => this.#queue.push(resolve));
    if (this.#closed) return new Promise(() => {});
    try {
      return [await task()];
    } finally {
      this.#release();
    }
  }

  #release(): void {
    const next = this.#queue[this.#head];
    if (!next) {
      this.#running--;
      this.#queue.length = this.#head = 0;
      return;
    }
    this.#queue[this.#head++] = undefined;
    next();
  }

  /** Lets `waiter` wait for `visit`, unless that would close a circle in which nobody ever finishes. */
  join(visit: Visit, waiter: Visit | undefined): boolean {
    if (!waiter) return true;
    const blocked = new Set([waiter]);
    for (const each of blocked) each.waiters?.forEach((next) => blocked.add(next));
    if (blocked.has(visit)) return false;
    visit.waiters!.push(waiter);
    return true;
  }

  /** Checks the parts of a value concurrently, and hands their issues to `run` in order. See `checkAll`. */
  together(count: number, run: Run, depth: number, checkOne: (index: number, run: Run) => Outcome): Outcome {
    const outcomes = new Array<Outcome>(count);
    const branches: Branch[] = [];
    let next = 0;
    // Branches that have failed, and whose issues wait for an earlier branch.
    let failures = 0;

    const merge = ({ index, run: branch }: Branch, outcome: Outcome): void => {
      outcomes[index] = outcome;
      branch.issues?.forEach((issue) => run.add(issue));
    };
    // A throw waits for its turn too, so that the call ends as a synchronous one would.
    const attempt = (index: number, own: Run): Outcome => {
      try {
        return checkOne(index, own);
      } catch (thrown) {
        if (branches.length === 0) throw thrown;
        next = count;
        return later(Promise.reject(thrown));
      }
    };
    const launch = (): void => {
      while (next < count && failures < run.room && branches.length - failures < this.concurrency + PARTS_AHEAD) {
        const own = run.branch(depth, run.room);
        const branch = { index: next, run: own, outcome: attempt(next++, own) };
        const waits = isLater(branch.outcome) || (branch.outcome === FAILED && branches.length > 0);
        if (!waits) merge(branch, branch.outcome);
        else if (branches.push(branch) && branch.outcome === FAILED) failures++;
      }
    };
    const drain = async (): Promise<[Outcome]> => {
      while (branches.length > 0 && run.room > 0) {
        const branch = branches[0]!;
        const [outcome] = await settled(branch.outcome);
        branches.shift();
        if (branch.outcome === FAILED) failures--;
        merge(branch, outcome);
        if (!this.#closed) launch();
      }
      return [run.room > 0 && !this.#closed ? outcomes : FAILED];
    };

    launch();
    if (branches.length > 0) return later(drain());
    return run.room > 0 ? outcomes : FAILED;
  }
}
