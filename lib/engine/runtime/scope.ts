import { NO_PARAMS, type PathKey } from '../../errors/issue';
import { demand } from '../../errors/mistake';
import { refusal } from '../../rules/core/refusal';
import type { Scope } from '../../rules/core/rule';
import type { CallOptions, Container } from './options';

/** What a user's function is told of the call that it runs in. */
export class CallScope implements Scope {
  readonly meta: Scope['meta'];
  readonly signal: AbortSignal | undefined;
  readonly #container: Container | undefined;

  constructor(
    readonly path: readonly PathKey[],
    readonly root: unknown,
    options: CallOptions,
  ) {
    this.meta = options.meta ?? NO_PARAMS;
    this.signal = options.signal;
    this.#container = options.container;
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
