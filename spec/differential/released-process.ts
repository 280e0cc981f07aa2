// Runs programs on the released build. Two copies of the package in one realm would share their state through
// `Symbol.for`, so this is a process of its own, and it imports nothing from lib/.
import { createRequire } from 'node:module';
import type { Program } from '../properties/programs/program';
import { libraryOf } from './entries';
import { observeOn } from './observe';

const v = libraryOf(createRequire(__filename)(process.argv[2]!));

export interface Request {
  programs: Program[];
  jit: boolean;
}

process.on('message', async ({ programs, jit }: Request) => {
  const observations = [];
  for (const program of programs) observations.push(await observeOn(v, program, jit));
  process.send!(observations);
});
