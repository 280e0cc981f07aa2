import fc from 'fast-check';
import { ENGINE } from './engine';
import { JSON_SCANNER } from './json';
import { meetingsOf } from './meetings';
import { asPlainToInstance } from './meetings/as-plain-to-instance';
import { screensAgree } from './meetings/engines-agree';
import { PARSERS } from './parsers';
import type { Property } from './property';
import { QUICK_READINGS } from './quick-readings';
import { RULES_THAT_RUN } from './rules-that-run';
import { today } from './today';

export const PROPERTIES = [
  ...ENGINE,
  ...meetingsOf(today),
  screensAgree(today),
  asPlainToInstance(today),
  ...RULES_THAT_RUN,
  ...PARSERS,
  ...QUICK_READINGS,
  JSON_SCANNER,
];

/** The seed of `npm test`. */
export const SEED = 20240229;

/** Throws with a shrunk counterexample, or counts the verdicts. A seed always gives the same cases. */
export async function runRound({ make, runs }: Property, seed: number) {
  const verdicts = { accepted: 0, refused: 0 };
  const property = make((accepted) => verdicts[accepted ? 'accepted' : 'refused']++);
  // Many drawn classes earn a warning, which would bury a counterexample.
  const { warn } = console;
  console.warn = () => {};
  try {
    await fc.assert(property, { seed, numRuns: runs, includeErrorInReport: true });
  } finally {
    console.warn = warn;
  }
  return verdicts;
}
