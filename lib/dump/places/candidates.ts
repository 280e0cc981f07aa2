import type { Class } from '../../support/objects';
import type { Declared } from '../style';
import { only, type Reading, type Setting } from './readings';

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
export function candidatesIn(readings: readonly Reading[]): Candidate[] {
  const all = only('structure', readings).flatMap(({ shape, setting }): Candidate[] => {
    if (shape.name === 'object') return [{ model: shape.model(), setting }];
    if (shape.name !== 'tagged') return [];
    return [...shape.models].map(([value, model]) => ({ model: model(), tag: { key: shape.key, value }, setting }));
  });
  return all.filter((candidate, index) => !all.slice(0, index).some((earlier) => isRepeat(candidate, earlier)));
}

export const classesIn = (readings: readonly Reading[]): Class[] => [
  ...new Set(candidatesIn(readings).map(({ model }) => model)),
];
