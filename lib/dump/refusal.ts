import { pathToKey, type PathKey } from '../errors/issue';

// A dump keeps no path while all goes well. A refusal gathers its own on the way out.

/** A value that `dump` will not write. */
export class Refusal {
  /** The objects that lead to the value, the outermost first, each with the key at which the way goes on. */
  readonly way: { readonly holder: object; readonly key: PathKey | undefined }[] = [];

  /** @param repeated The object that was met inside itself, if that is the reason. */
  constructor(
    readonly reason: string,
    readonly repeated?: object,
  ) {}
}

export const unawaited = (): Refusal => new Refusal('holds a promise; await it first');

/** Adds a step to the way of a refusal. What a user's function threw passes as it is. */
export function within(error: unknown, holder: object, key?: PathKey): unknown {
  if (error instanceof Refusal) error.way.unshift({ holder, key });
  return error;
}

/** The error that the caller is given. */
export function reported(error: unknown): unknown {
  if (!(error instanceof Refusal)) return error;
  const { way, reason, repeated } = error;
  // A cycle is noticed only after some rounds, and the path should end where it first closed.
  const seen = new Set<object>();
  const end = repeated ? way.findIndex(({ holder }) => seen.size === seen.add(holder).size) : -1;
  const path = (end < 0 ? way : way.slice(0, end)).flatMap(({ key }) => key ?? []);
  return new TypeError(`dump(): ${pathToKey(path)} ${reason}`);
}

/**
 * Cycles are looked for only below this depth. That spares ordinary data the cost, and lets an entity come again
 * inside itself under a class that goes no further, such as the author of an author's book.
 */
export const UNWATCHED_DEPTH = 32;

/** The state of one call. */
export interface Trail {
  readonly audience: readonly string[] | undefined;
  /** The objects below `UNWATCHED_DEPTH` that are being written. */
  ancestors: Set<object> | undefined;
}

/** Whether a field with this `visibleTo` is written in the call. */
export const isVisible = (visibleTo: readonly string[], { audience }: Trail): boolean =>
  audience !== undefined && visibleTo.some((name) => audience.includes(name));

export function watching<T>(value: object, trail: Trail, write: () => T): T {
  const ancestors = (trail.ancestors ??= new Set());
  if (ancestors.has(value)) throw new Refusal('closes a cycle; exclude that field', value);
  ancestors.add(value);
  const written = write();
  ancestors.delete(value);
  return written;
}
