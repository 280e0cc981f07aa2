import type { Class } from '../../support/objects';
import { hasSamePins, type Declared } from '../style';
import { only, type Possibility, type Setting } from './possibilities';

/** A class that the rules allow in a place. */
export interface Candidate extends Declared {
  readonly setting: Setting;
}

const isRepeat = (candidate: Candidate, earlier: Candidate): boolean =>
  earlier.model === candidate.model &&
  hasSamePins(earlier, candidate) &&
  (candidate.setting.isReserve || earlier.setting.conditions.length === 0);

/** In the order that they were written. */
export function candidatesIn(possibilities: readonly Possibility[]): Candidate[] {
  const all = only('structure', possibilities).flatMap(
    ({ layout, setting }) => layout.classes?.().map((declared): Candidate => ({ ...declared, setting })) ?? [],
  );
  return all.filter((candidate, index) => !all.slice(0, index).some((earlier) => isRepeat(candidate, earlier)));
}

export const classesIn = (possibilities: readonly Possibility[]): Class[] => [
  ...new Set(candidatesIn(possibilities).map(({ model }) => model)),
];
