const waiting = /* @__PURE__ */ new WeakMap<AbortSignal, Set<() => void>>();

function tellAll({ target }: Event): void {
  for (const listener of [...waiting.get(target as AbortSignal)!]) listener();
}

/**
 * Calls `listener` on an abort, until the returned function is called.
 * All listeners share one on the signal, since Node warns of a leak from the eleventh on.
 */
export function onAbort(signal: AbortSignal | undefined, listener: () => void): () => void {
  if (!signal) return () => {};
  const listeners = waiting.get(signal) ?? new Set();
  waiting.set(signal, listeners.add(listener));
  if (listeners.size === 1) signal.addEventListener('abort', tellAll);
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) signal.removeEventListener('abort', tellAll);
  };
}
