// Whether calls, or classes that are no longer used, leave anything behind. Run with --expose-gc.
import { setImmediate } from 'node:timers/promises';
import { safeParse } from 'classvalid';
import { SignUp, usedModels } from './models.mjs';
import { POOL_SIZE, pools } from './workloads.mjs';

async function heapInMegabytes() {
  for (let pass = 0; pass < 8; pass++) {
    await setImmediate();
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed / 1e6;
}

/** The first run compiles code and grows tables, so only what a second one leaves would be a leak. */
async function growthFrom(work) {
  work('A');
  const before = await heapInMegabytes();
  work('B');
  return (await heapInMegabytes()) - before;
}

process.send({
  'after a million calls': await growthFrom(() => {
    for (let call = 0; call < 1e6; call++)
      safeParse(SignUp, (call % 2 ? pools.signup : pools.invalid)[call % POOL_SIZE]);
  }),
  'after 5,000 classes are used and dropped': await growthFrom((prefix) => void usedModels(5000, prefix)),
});
