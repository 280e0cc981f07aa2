import { createHash } from 'node:crypto';

// `ClassicPipe` goes around the `transform` of Nest's pipe, which differs between releases, even between patches.

/** What that `transform` does with an object, beyond what Nest 10 does. */
export interface Habits {
  /** Errors have no `target` unless the options ask for it. */
  readonly hidesTarget: boolean;
  /** It refuses bytes in a nested field, drops the `value` of an error with children, and takes its `constructor` back. */
  readonly isHardened: boolean;
  /** It closes the gaps in the arrays that class-transformer has made. */
  readonly closesBuiltGaps: boolean;
}

/** A release as `[minor, patch]`. */
type Release = readonly [number, number];

interface Major extends Partial<Record<keyof Habits, Release>> {
  readonly newestTested: Release;
  /** Of its `transform`. A later patch that has the same is as good as tested. */
  readonly fingerprint: string;
}

const MAJORS: Readonly<Record<number, Major>> = {
  10: { newestTested: [4, 22], fingerprint: 'd47c2498a18f' },
  11: { newestTested: [2, 14], fingerprint: '6bc3ac47df7d', hidesTarget: [2, 8], isHardened: [2, 10] },
  12: {
    newestTested: [7, 2],
    fingerprint: 'd83fc296bda6',
    hidesTarget: [2, 0],
    isHardened: [5, 0],
    closesBuiltGaps: [7, 0],
  },
};

const fingerprintOf = (source: string): string => createHash('sha256').update(source).digest('hex').slice(0, 12);

/**
 * It is `undefined` for a release that was not tested.
 *
 * @param source The text of its `transform`.
 */
export function habitsOf(version: string | undefined, source: string): Habits | undefined {
  const [, major = NaN, minor = NaN, patch = NaN] = /^(\d+)\.(\d+)\.(\d+)$/.exec(version ?? '')?.map(Number) ?? [];
  const known = MAJORS[major];
  if (!known) return undefined;
  const isFrom = (first: Release | undefined): boolean => !!first && (minor - first[0] || patch - first[1]) >= 0;
  const [newestMinor, newestPatch] = known.newestTested;
  const isNewer = isFrom([newestMinor, newestPatch + 1]);
  if (isNewer && (minor > newestMinor || fingerprintOf(source) !== known.fingerprint)) return undefined;
  return {
    hidesTarget: isFrom(known.hidesTarget),
    isHardened: isFrom(known.isHardened),
    closesBuiltGaps: isFrom(known.closesBuiltGaps),
  };
}
