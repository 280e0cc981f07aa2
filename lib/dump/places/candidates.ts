import type { Class } from '../../support/objects';
import type { Declared } from '../style';
import { only, type Possibility, type Setting } from './possibilities';

/** A class that the rules allow in a place. */
export interface Candidate extends Declared {
  readonly setting: Setting;
}

const isRepeat = ({ model, tag, setting }: Candidate, earlier: Candidate): boolean =>
  earlier.model === model &&
  earlier.tag?.key === tag?.key &&
  earlier.tag?.value === tag?.value &&
  (setting.isReserve || earlier.setting.conditions.length === 0);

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
