import { Observable } from 'rxjs';

/** `map`, which also waits for a promise. Only a stream gives one, and `mergeMap` would slow every small response. */
export const mapSettled = (source: Observable<unknown>, change: (value: unknown) => unknown): Observable<unknown> =>
  new Observable((subscriber) => {
    const error = (thrown: unknown): void => subscriber.error(thrown);
    const complete = (): void => subscriber.complete();
    let waiting: Promise<unknown> | undefined;
    function next(value: unknown): void {
      try {
        const changed = change(value);
        if (!waiting && !(changed instanceof Promise)) return subscriber.next(changed);
        waiting = Promise.all([changed, waiting]).then(([settled]) => subscriber.next(settled), error);
      } catch (thrown) {
        error(thrown);
      }
    }
    return source.subscribe({ next, error, complete: () => (waiting ? void waiting.then(complete) : complete()) });
  });
