import { NO_PARAMS, type PathKey } from '../../errors/issue';
import { demand } from '../../errors/mistake';
import { refusal } from './refusal';
import type { Scope } from './rule';

/** The options of a call that a user's function is told of. */
interface ScopeOptions {
  readonly meta?: Scope['meta'] | undefined;
  readonly signal?: AbortSignal | undefined;
  readonly container?: { get(token: never): unknown } | undefined;
}

/** What a user's function is told of the call that it runs in. */
export class CallScope implements Scope {
  readonly meta: Scope['meta'];
  readonly signal: AbortSignal | undefined;
  readonly #container: ScopeOptions['container'];

  constructor(
    readonly path: readonly PathKey[],
    readonly root: unknown,
    options: ScopeOptions,
  ) {
    this.meta = options.meta ?? NO_PARAMS;
    this.signal = options.signal;
    this.#container = options.container;
  }

  /** For a caller that can do without a service. `get` throws where there is none, which is slow. */
  static containerOf(scope: Scope): ScopeOptions['container'] {
    return #container in scope ? scope.#container : scope;
  }

  get fail(): Scope['fail'] {
    return refusal;
  }

  // It is a getter, so that `({ get }) => get(Service)` works.
  get get(): Scope['get'] {
    return (token) => {
      demand(this.#container, 'scope.get() needs a call with the container option');
      return this.#container.get(token as never) as never;
    };
  }
}

/** The scope of a rule that is called on its own. */
export const loneScope = (root: unknown): Scope => new CallScope([], root, {});
