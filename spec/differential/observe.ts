import { Logger } from '@nestjs/common';
import type { Program } from '../properties/programs/program';
import { comparable, observe, outcomesOf, withEngine, type Library } from '../properties/programs/run';

// What is logged is no part of a result.
Logger.overrideLogger(false);

/** What each step of a program gives with this copy of the package. */
export async function observeOn(v: Library, program: Program, jit: boolean) {
  const observations = await withEngine(v, jit, () => outcomesOf(v, program, observe));
  return observations.map((seen, index) => comparable(seen, program.steps[index]!));
}
