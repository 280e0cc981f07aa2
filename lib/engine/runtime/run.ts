import type { Issue, PathKey } from '../../errors/issue';
import type { ChainPlan } from '../../plan/chain-plan';
import { FAILED } from '../../rules/core/definition';
import type { Scope } from '../../rules/core/rule';
import { CallScope } from '../../rules/core/scope';
import { entryOf, sizeOf, type Dictionary } from '../../support/objects';
import { configuration, limitsFor } from './configure';
import { tooDeep, tooLarge, type Report } from './faults';
import type { FieldNote, Note, Visit } from './notes';
import type { CallOptions, Limits } from './options';
import type { Outcome } from './outcome';
import { wordIssue } from './wording';

/** `context` is the object that the value belongs to, as its rules see it. */
export type CheckValue = (value: unknown, context: Dictionary, run: Run, depth: number) => Outcome;

export type CheckPart = (index: number, run: Run) => Outcome;

export type Next = (outcome: Outcome) => Outcome;

/** What only an async call has. */
export interface Scheduler {
  /** Runs a user's async function, once the call's `concurrency` allows. The outcome is what that gives. */
  start(task: () => unknown): Outcome;
  /** Checks the parts of a value concurrently, and hands their issues to `run` in order. See `checkAll`. */
  together(count: number, run: Run, depth: number, checkPart: CheckPart): Outcome;
  /** Does the `work` of checking an object of a recursive class, and gives its outcome to `finish`. */
  visit(visit: Visit, traits: { waits: boolean }, run: Run, depth: number, work: () => Outcome, finish: Next): Outcome;
  /** Waits for an earlier visit, unless that would close a circle in which nobody ever finishes. */
  revisit(visit: Visit, run: Run, verdict: () => Outcome): Outcome;
  /** No rule may see an instance that an async `before` validator has yet to fill. Waits for the run's, and the note's. */
  whenFilled<Args extends unknown[]>(
    run: Run,
    note: Note<CheckValue> | undefined,
    next: (...args: Args) => Outcome,
    ...args: Args
  ): Outcome;
}

const LIMIT = /* @__PURE__ */ Symbol.for('classvalid.limit');
const NO_OPTIONS: CallOptions = {};

/** The one issue of a call that a limit has ended, if this is what was thrown. */
export const limitIssueOf = (thrown: unknown): Issue | undefined => (thrown as { [LIMIT]?: Issue } | null)?.[LIMIT];

/** What all the branches of one call share. */
export class Call {
  options = NO_OPTIONS;
  limits: Limits = configuration.limits;
  /** Messages may be looked up, so none that was worked out ahead will do. */
  isTranslated = false;
  /** Leads from a path to its label. */
  target: ChainPlan | undefined = undefined;
  root: unknown = undefined;
  /** In `new Model(data)`: the instance under construction, which is filled in place of a new one. */
  rootInstance: Record<string, unknown> | undefined = undefined;
  notes: Map<object, Note<CheckValue>> | undefined = undefined;
  tables: Map<object, Map<object, unknown>> | undefined = undefined;
  scheduler: Scheduler | undefined = undefined;
  /** The paths of the option `only`, as interpret/named-paths.ts keeps them. */
  named: string[] | undefined = undefined;
  /** How deep the call has gone on paths other than the first run's. */
  branchDepth = 0;

  noteOn(object: object): Note<CheckValue> {
    return entryOf((this.notes ??= new Map()), object, () => ({}));
  }

  noteOnField(object: object, name: string): FieldNote<CheckValue> {
    return entryOf((this.noteOn(object).fields ??= new Map()), name, () => ({}));
  }

  /** What `owner`, which may be any object, remembers of the objects in this call. */
  tableOf<T>(owner: object): Map<object, T> {
    return entryOf((this.tables ??= new Map()), owner, () => new Map());
  }
}

/**
 * One line of work within a call. The first `depth` keys of `path` lead to the value at hand: each caller writes
 * its key before it descends, so no path is built until an issue needs one.
 */
export class Run {
  issues: Issue[] | undefined = undefined;
  /** How many more issues it may find. At 0, it ends. */
  issuesLeft = 0;
  /** All that has been built so far is known to pass. Only generated code reads it: see generate/screening.ts. */
  isSure = false;
  /** The call's limit, nearer at hand: every object is held against it. */
  maxDepth = 0;
  /** In an async call: the object of a recursive class that is being checked. */
  visit: Visit | undefined = undefined;
  /** Comes once async `before` validators have filled all that it has built. */
  filling: Outcome = undefined;
  /** In a union: the alternative that is being tried, which counts the text that it reads from a loose spelling. */
  trial: { looseReadings: number } | undefined = undefined;

  constructor(
    readonly call: Call,
    readonly path: PathKey[],
  ) {}

  begin(options: CallOptions | undefined, target?: ChainPlan): this {
    const { call } = this;
    call.options = options ?? NO_OPTIONS;
    call.limits = limitsFor(options?.limits);
    this.maxDepth = call.limits.maxDepth;
    call.target = target;
    call.isTranslated = (options?.messages ?? options?.translate ?? configuration.messages) !== undefined;
    this.issuesLeft = options?.abortEarly ? 1 : call.limits.maxIssues + 1;
    options?.signal?.throwIfAborted();
    return this;
  }

  /** Lets go of the call's data, so that the run can serve another call. */
  clear(): void {
    const { call } = this;
    this.isSure = false;
    call.options = NO_OPTIONS;
    this.issues = call.root = call.rootInstance = call.notes = call.tables = call.named = undefined;
  }

  scope(depth: number): Scope {
    return new CallScope(this.pathTo(depth), this.call.root, this.call.options);
  }

  pathTo(depth: number): PathKey[] {
    const { path } = this;
    return depth === 1 ? [path[0]!] : path.slice(0, depth);
  }

  issue(report: Report, path: readonly PathKey[]): Issue {
    const prepared = this.call.isTranslated ? undefined : report.text;
    const message = prepared ?? wordIssue(report, path, this.call);
    return { path, code: report.code, message, params: report.params };
  }

  add(issue: Issue): typeof FAILED {
    if (this.issuesLeft-- > 0) (this.issues ??= []).push(issue);
    return FAILED;
  }

  /** Takes over issues whose paths start at depth `from` of some other place. */
  adopt(issues: readonly Issue[], depth: number, from = 0): typeof FAILED {
    for (const issue of issues) this.add({ ...issue, path: [...this.pathTo(depth), ...issue.path.slice(from)] });
    return FAILED;
  }

  fail(report: Report, depth: number): typeof FAILED {
    return this.add(this.issue(report, this.pathTo(depth)));
  }

  /** Fails one key of the value at hand. */
  failAt(report: Report, depth: number, key: PathKey): typeof FAILED {
    return this.add(this.issue(report, depth === 0 ? [key] : [...this.pathTo(depth), key]));
  }

  /** Ends the whole call, with this as its only issue. */
  abort(report: Report, depth: number): never {
    throw { [LIMIT]: this.issue(report, this.pathTo(depth)) };
  }

  /** To be called before looking inside an object or a collection. */
  enter(depth: number): void {
    if (depth >= this.maxDepth) this.abort(tooDeep(this.maxDepth), depth);
  }

  /** As `enter`, for content whose size no rule has checked. */
  enterWithinLimits(container: object, depth: number): void {
    const { maxItems } = this.call.limits;
    this.enter(depth);
    if (sizeOf(container) > maxItems) this.abort(tooLarge(maxItems), depth);
  }
}

export const newRun = (): Run => new Run(new Call(), []);

/** A run with its own issues, for work that is concurrent or that may be thrown away. */
export function branchOf({ call, path, maxDepth, visit, trial }: Run, depth: number, issuesLeft: number): Run {
  if (call.scheduler) call.branchDepth = Math.max(call.branchDepth, depth);
  const branch = new Run(call, call.scheduler ? path.slice(0, depth) : path);
  branch.issuesLeft = issuesLeft;
  branch.maxDepth = maxDepth;
  branch.visit = visit;
  branch.trial = trial;
  return branch;
}
