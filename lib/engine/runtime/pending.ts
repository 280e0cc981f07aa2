import { isLater, LATER, type Later, type Outcome } from './outcome';

type Listener = (outcome: Outcome, threw: boolean) => void;

// Listeners are called from one loop, so that a long line of them cannot overflow the stack.
const due: Pending[] = [];

/** A `Later` that goes on as soon as it has its outcome. A promise would cost a turn of the event loop at each step. */
export class Pending implements Later {
  isSettled = false;
  threw = false;
  /** Once it is settled: the outcome, or what was thrown. */
  outcome: Outcome = undefined;
  #listeners: Listener[] = [];
  declare readonly [LATER]: true;

  constructor() {
    // A bundler keeps any class that has a member with such a key.
    this[LATER] = true;
  }

  listen(listener: Listener): void {
    if (this.isSettled) listener(this.outcome, this.threw);
    else this.#listeners.push(listener);
  }

  settle(outcome: Outcome, threw: boolean): this {
    this.isSettled = true;
    this.outcome = outcome;
    this.threw = threw;
    if (this.#listeners.length === 0 || due.push(this) > 1) return this;
    try {
      for (const pending of due) for (const listener of pending.#listeners) listener(pending.outcome, pending.threw);
    } finally {
      due.length = 0;
    }
    return this;
  }

  /** Takes the outcome that `work` gives, now or later, or what it throws. */
  follow(work: (argument: Outcome) => Outcome, argument?: Outcome): this {
    let outcome: Outcome;
    try {
      outcome = work(argument);
    } catch (thrown) {
      return this.settle(thrown, true);
    }
    if (!isLater(outcome)) return this.settle(outcome, false);
    // Work that is done in rounds gives this very object until the last.
    if (outcome !== this) (outcome as Pending).listen((result, threw) => this.settle(result, threw));
    return this;
  }

  chain(next: (outcome: Outcome) => Outcome): Pending {
    const result = new Pending();
    this.listen((outcome, threw) => (threw ? result.settle(outcome, true) : result.follow(next, outcome)));
    return result;
  }
}
