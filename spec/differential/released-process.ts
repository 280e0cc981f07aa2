// Runs programs on the released build. Two copies of the package in one realm would share their state through
// `Symbol.for`, so this is a process of its own, and it imports nothing from lib/.
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { meetingsOf } from '../properties/meetings';
import type { Program } from '../properties/programs/program';
import { observe, outcomesOf, withEngine, type Library } from '../properties/programs/run';

const v: Library = createRequire(__filename)(process.argv[2]!);

/** The names of the properties that find no fault in the release, though it is known to have one for each. */
async function toothlessProperties(seed: number): Promise<string[]> {
  const names = [];
  for (const { name, runs, make } of meetingsOf(v)) {
    const { failed } = await fc.check(
      make(() => {}),
      { seed, numRuns: runs, endOnFailure: true },
    );
    if (!failed) names.push(name);
  }
  return names;
}

export type Request = { program: Program; jit: boolean } | { seed: number };

process.on('message', async (request: Request) => {
  if ('seed' in request) process.send!(await toothlessProperties(request.seed));
  else process.send!(await withEngine(v, request.jit, () => outcomesOf(v, request.program, observe)));
});
