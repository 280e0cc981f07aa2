import { isThenable } from '../../../support/objects';

export type MaybeLater<T> = T | PromiseLike<T>;

/** Goes on at once unless the result is a promise, so that one function serves sync and async calls. */
export const after = <T, Next>(result: MaybeLater<T>, next: (result: T) => MaybeLater<Next>): MaybeLater<Next> =>
  isThenable(result) ? (result as PromiseLike<T>).then(next) : next(result);
