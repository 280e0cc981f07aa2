import { FAILED } from '../../rules/core/definition';
import { isThenable } from '../../support/objects';
import type { Note, Visit } from './notes';
import { isLater, then, type Outcome } from './outcome';
import { Pending } from './pending';
import { branchOf, type CheckPart, type CheckValue, type Next, type Run, type Scheduler } from './run';

// The parts of a value are started this many ahead of the limit, and no more, so that a long list costs little memory.
const PARTS_AHEAD = 64;

// So many objects are checked inside one another before the check goes on from an empty stack.
const MOST_NESTED = 16;

// Each level copies its path, so under a raised `maxDepth` it is left to the stack to end the call.
const DEEPEST_RESUMED = 1024;

interface Branch {
  readonly index: number;
  readonly run: Run;
  readonly outcome: Outcome;
}

/** Makes `waiter` one of those that wait for `visit`, unless `visit` waits for it already. */
function join(visit: Visit, waiter: Visit | undefined): boolean {
  if (!waiter) return true;
  const blocked = new Set([waiter]);
  for (const each of blocked) each.waiters?.forEach((next) => blocked.add(next));
  if (blocked.has(visit)) return false;
  visit.waiters!.push(waiter);
  return true;
}

function attempted(task: () => unknown): Promise<unknown> {
  try {
    return Promise.resolve(task());
  } catch (thrown) {
    return Promise.reject(thrown);
  }
}

/** Runs the async rules of one call, a limited number at once. */
export class LimitedScheduler implements Scheduler {
  #running = 0;
  #nested = 0;
  #closed = false;
  #queue: ((() => void) | undefined)[] = [];
  #head = 0;

  constructor(private readonly concurrency: number) {}

  /** Once the call has its answer, no rule that is still waiting is started. */
  close(): void {
    this.#closed = true;
  }

  start(task: () => unknown): Outcome {
    if (this.#closed) return new Pending();
    if (this.#running >= this.concurrency) {
      const pending = new Pending();
      this.#queue.push(() => this.#closed || this.#follow(attempted(task), pending));
      return pending;
    }
    // A bridged constraint may be async, but most answer at once, and then nothing has to wait.
    const result = task();
    if (!isThenable(result)) return result;
    this.#running++;
    return this.#follow(Promise.resolve(result), new Pending());
  }

  #follow(promise: Promise<unknown>, pending: Pending): Pending {
    const finish = (result: unknown, threw = false): void => {
      pending.settle(result, threw);
      this.#release();
    };
    promise.then(finish, (thrown) => finish(thrown, true));
    return pending;
  }

  #release(): void {
    const next = this.#queue[this.#head];
    if (!next) {
      this.#running--;
      if (this.#head > 0) this.#queue.length = this.#head = 0;
      return;
    }
    this.#queue[this.#head++] = undefined;
    next();
  }

  whenFilled<Args extends unknown[]>(
    run: Run,
    note: Note<CheckValue> | undefined,
    next: (...args: Args) => Outcome,
    ...args: Args
  ): Outcome {
    const { filling } = run;
    run.filling = undefined;
    const proceed = (): Outcome => {
      if (note) note.filled = undefined;
      return next(...args);
    };
    return then(filling, () => then(note?.filled, proceed));
  }

  visit(
    visit: Visit,
    { waits }: { waits: boolean },
    run: Run,
    depth: number,
    work: () => Outcome,
    finish: Next,
  ): Outcome {
    const parent = run.visit;
    visit.waiters = parent ? [parent] : [];
    run.visit = visit;
    return (visit.pending = then(waits ? this.#descend(depth, work) : work(), (outcome) => {
      run.visit = parent;
      visit.waiters = undefined;
      return finish(outcome);
    }));
  }

  revisit(visit: Visit, run: Run, verdict: () => Outcome): Outcome {
    return visit.waiters && join(visit, run.visit) ? then(visit.pending, verdict) : verdict();
  }

  /** Goes on from a new stack if this one has grown deep. */
  #descend(depth: number, work: () => Outcome): Outcome {
    if (this.#nested >= MOST_NESTED && depth < DEEPEST_RESUMED) {
      const pending = new Pending();
      void Promise.resolve().then(() => void (this.#closed || pending.follow(work)));
      return pending;
    }
    this.#nested++;
    try {
      return work();
    } finally {
      this.#nested--;
    }
  }

  together(count: number, run: Run, depth: number, checkPart: CheckPart): Outcome {
    if (count === 1) return then(checkPart(0, run), (outcome) => (run.issuesLeft > 0 ? [outcome] : FAILED));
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
        return checkPart(index, own);
      } catch (thrown) {
        if (branches.length === 0) throw thrown;
        next = count;
        return new Pending().settle(thrown, true);
      }
    };
    const mayLaunch = (): boolean =>
      !this.#closed && failures < run.issuesLeft && branches.length - failures < this.concurrency + PARTS_AHEAD;
    const launch = (): void => {
      while (next < count && mayLaunch()) {
        const own = branchOf(run, depth, run.issuesLeft);
        const branch = { index: next, run: own, outcome: attempt(next++, own) };
        const waits = isLater(branch.outcome) || (branch.outcome === FAILED && branches.length > 0);
        if (!waits) merge(branch, branch.outcome);
        else if (branches.push(branch) && branch.outcome === FAILED) failures++;
      }
    };
    let result: Pending | undefined;
    const resume = (): void => void result!.follow(drain);
    const drain = (): Outcome => {
      for (launch(); branches.length > 0 && run.issuesLeft > 0; launch()) {
        const branch = branches[0]!;
        const pending = branch.outcome === FAILED ? undefined : (branch.outcome as Pending);
        if (pending && !pending.isSettled) {
          pending.listen(resume);
          return (result ??= new Pending());
        }
        if (pending?.threw) throw pending.outcome;
        if (!pending) failures--;
        merge(branches.shift()!, pending ? pending.outcome : FAILED);
      }
      return run.issuesLeft > 0 && !this.#closed ? outcomes : FAILED;
    };
    return drain();
  }
}
