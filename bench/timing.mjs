export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** Nanoseconds per call, over whole passes through the pool. Every result is kept, so none can be optimised away. */
export function timePerCall(call, pool, milliseconds) {
  const kept = new Array(pool.length);
  const start = performance.now();
  let calls = 0;
  do {
    for (let index = 0; index < pool.length; index++) kept[index] = call(pool[index]);
    calls += pool.length;
  } while (performance.now() - start < milliseconds);
  globalThis.kept = kept;
  return ((performance.now() - start) * 1e6) / calls;
}

/** The same for a call that gives a promise. Each is awaited before the next begins. */
export async function timePerAsyncCall(call, pool, milliseconds) {
  const kept = new Array(pool.length);
  const start = performance.now();
  let calls = 0;
  do {
    for (let index = 0; index < pool.length; index++) kept[index] = await call(pool[index]);
    calls += pool.length;
  } while (performance.now() - start < milliseconds);
  globalThis.kept = kept;
  return ((performance.now() - start) * 1e6) / calls;
}

/** Times whichever of the workloads the parent process names. */
export function serve(workloads) {
  process.on('message', ({ workload, milliseconds }) => {
    const { call, pool } = workloads[workload];
    process.send(timePerCall(call, pool, milliseconds));
  });
  process.send('ready');
}
