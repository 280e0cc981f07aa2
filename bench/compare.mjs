import { fork } from 'node:child_process';
import { median } from './timing.mjs';

export const WORKLOADS = ['signup', 'order', 'invalid'];

export const LIBRARIES = {
  classvalid: { label: 'classvalid safeParse', builds: true },
  'classvalid-interpreted': { label: 'classvalid safeParse, interpreted', builds: true },
  'class-validator': { label: 'class-validator + plainToInstance', builds: true },
  zod: { label: 'zod', builds: true },
  'zod-compiled': { label: 'zod, compiled', builds: true },
  valibot: { label: 'valibot', builds: true },
  'straight-line': { label: 'straight-line code', builds: true },
  'classvalid-validate': { label: 'classvalid safeValidate', builds: false },
  arktype: { label: 'arktype', builds: false },
  ajv: { label: 'ajv', builds: false },
};

export const ROUNDS = 61;
export const ROUND_MS = 25;
export const WARM_UP_MS = 400;

/** The next message of a child process. */
export const replyOf = (child) =>
  new Promise((resolve, reject) => {
    const failed = (code) => reject(new Error(`${child.spawnargs.at(-1)} ended with code ${code}`));
    child.once('exit', failed).once('message', (message) => {
      child.off('exit', failed);
      resolve(message);
    });
  });

/**
 * Median nanoseconds per call, by name and workload, with a process of `file` for each name.
 * Rounds are interleaved, so that noise falls on all alike.
 */
export async function compare(file, names, workloads) {
  const children = new Map();
  const time = (name, workload, milliseconds) => {
    children.get(name).send({ workload, milliseconds });
    return replyOf(children.get(name));
  };
  const cells = workloads.flatMap((workload) => names.map((name) => ({ name, workload, samples: [] })));
  try {
    for (const name of names) {
      children.set(name, fork(new URL(file, import.meta.url), [name]));
      await replyOf(children.get(name));
    }
    for (const { name, workload } of cells) await time(name, workload, WARM_UP_MS);
    for (let round = 0; round < ROUNDS; round++) {
      for (const { name, workload, samples } of cells) samples.push(await time(name, workload, ROUND_MS));
    }
  } finally {
    children.forEach((child) => child.kill());
  }
  const times = Object.fromEntries(names.map((name) => [name, {}]));
  for (const { name, workload, samples } of cells) times[name][workload] = median(samples);
  return times;
}
