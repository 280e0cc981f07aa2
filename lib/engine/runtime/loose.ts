import type { ValueType } from '../../rules/core/value-types';
import type { Run } from './run';

// A union takes an alternative that read a loose spelling, at any depth, only if no other passes. So each trial counts.

export const isLooseFor = (type: ValueType | undefined, value: unknown): boolean =>
  typeof value === 'string' && !!type?.isLoose?.(value.trim());

export const looseReadingsIn = (run: Run): number => run.trial?.looseReadings ?? 0;

export function countLooseReading({ trial }: Run): void {
  if (trial) trial.looseReadings++;
}
