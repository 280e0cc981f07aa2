import { NO_PARAMS, type Issue, type PathKey } from '../errors/issue';
import { messageFor } from '../errors/messages';
import { demand } from '../errors/mistake';
import { FAILED } from '../rules/core/definition';
import { refusal } from '../rules/core/refusal';
import type { Scope } from '../rules/core/rule';
import { configuration, limitsFor } from './configure';
import { tooDeep, type Report } from './faults';
import type { Visit } from './memo';
import type { Note, ObjectNode } from './nodes';
import type { CallOptions, Container, Limits } from './options';
import type { Outcome } from './outcome';
import type { Scheduler } from './scheduler';

const LIMIT = /* @__PURE__ */ Symbol.for('classvalid.limit');
const NO_OPTIONS: CallOptions = {};

/** The one issue of a call that a limit has ended, if this is what was thrown. */
export const limitIssueOf = (thrown: unknown): Issue | undefined => (thrown as { [LIMIT]?: Issue } | null)?.[LIMIT];

/** What all the branches of one call share. */
export class Call {
  options = NO_OPTIONS;
  limits: Limits = configuration.limits;
  hasCatalogue = false;
  root: unknown = undefined;
  /** What building found out about an object, for the check that follows. */
  notes: Map<object, Note> | undefined = undefined;
  /** By class and object, and only for recursive classes. */
  built: Map<ObjectNode, Map<object, unknown>> | undefined = undefined;
  visits: Map<ObjectNode, Map<object, Visit>> | undefined = undefined;
  scheduler: Scheduler | undefined = undefined;
  /** All that has been built so far is known to pass. See generator/screening.ts. */
  isSure = false;
  /** How deep it has gone on paths other than the first run's. */
  branchDepth = 0;

  noteOn(object: object): Note {
    this.isSure = false;
    let note = (this.notes ??= new Map()).get(object);
    if (!note) this.notes.set(object, (note = {}));
    return note;
  }
}

class CallScope implements Scope {
  readonly root: unknown;
  readonly meta: Scope['meta'];
  readonly signal: AbortSignal | undefined;
  readonly #container: Container | undefined;

  constructor(
    readonly path: readonly PathKey[],
    { root, options }: Call,
  ) {
    this.root = root;
    this.meta = options.meta ?? NO_PARAMS;
    this.signal = options.signal;
    this.#container = options.container;
  }

  get fail(): Scope['fail'] {
    return refusal;
  }

  // A getter, so that `({ get }) => get(Service)` works.
  get get(): Scope['get'] {
    return (token) => {
      demand(this.#container, 'scope.get() needs a call with the container option');
      return this.#container.get(token as never) as never;
    };
  }
}

/**
 * One line of work within a call. The first `depth` keys of `path` lead to the value at hand: each caller writes
 * its key before it descends, so no path is built until an issue needs one.
 */
export class Run {
  issues: Issue[] | undefined = undefined;
  /** How many more issues it may find. At 0, it ends. */
  room = 0;
  /** The call's limit, nearer at hand: every object is held against it. */
  maxDepth = 0;
  /** The object of a recursive class that is being checked. */
  visit: Visit | undefined = undefined;
  /** What it has built, and async `before` validators have yet to fill. */
  filling: Outcome[] | undefined = undefined;

  constructor(
    readonly call: Call,
    readonly path: PathKey[],
  ) {}

  begin(options: CallOptions | undefined): this {
    const { call } = this;
    call.options = options ?? NO_OPTIONS;
    call.limits = limitsFor(options?.limits);
    this.maxDepth = call.limits.maxDepth;
    call.hasCatalogue = options?.messages !== undefined || configuration.messages !== undefined;
    this.room = options?.abortEarly ? 1 : call.limits.maxIssues + 1;
    options?.signal?.throwIfAborted();
    return this;
  }

  /** Lets go of the call's data, so that the run can serve another call. */
  clear(): void {
    const { call } = this;
    call.options = NO_OPTIONS;
    call.isSure = false;
    this.issues = call.root = call.notes = call.built = call.visits = undefined;
  }

  /** A run with its own issues, for work that is concurrent or that may be thrown away. */
  branch(depth: number, room: number): Run {
    const { call } = this;
    if (call.scheduler) call.branchDepth = Math.max(call.branchDepth, depth);
    const branch = new Run(call, call.scheduler ? this.path.slice(0, depth) : this.path);
    branch.room = room;
    branch.maxDepth = this.maxDepth;
    branch.visit = this.visit;
    return branch;
  }

  scope(depth: number): Scope {
    return new CallScope(this.pathTo(depth), this.call);
  }

  pathTo(depth: number): PathKey[] {
    const { path } = this;
    return depth === 1 ? [path[0]!] : path.slice(0, depth);
  }

  issue(report: Report, path: readonly PathKey[]): Issue {
    const { hasCatalogue, options } = this.call;
    const prepared = hasCatalogue ? undefined : report.text;
    const message = prepared ?? messageFor(report, path, options.messages, configuration.messages);
    return { path, code: report.code, message, params: report.params };
  }

  add(issue: Issue): typeof FAILED {
    if (this.room-- > 0) (this.issues ??= []).push(issue);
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
}

export const newRun = (): Run => new Run(new Call(), []);
