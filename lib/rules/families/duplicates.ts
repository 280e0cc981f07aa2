import type { Cause } from '../../errors/messages';
import { demand } from '../../errors/mistake';
import { isAbsent, isObject } from '../../support/objects';
import { contentKeys } from '../core/content-key';
import type { Check } from '../core/definition';
import { refusePromise } from '../core/verdict';

type Sequence = readonly unknown[] | ReadonlySet<unknown>;

export const NO_DUPLICATES = 'Must not contain duplicates';

// Up to here, comparing every pair costs less than building keys.
const SHORT_LIST = 16;
// The list comes from input, and an issue must stay small.
const MOST_REPEATS = 100;

const isPlainlyDistinct = (items: Sequence): boolean =>
  Array.isArray(items) &&
  items.length <= SHORT_LIST &&
  items.every((item, index) => !isObject(item) && !items.includes(item, index + 1)) &&
  // `every` skips holes, and two of those are duplicates.
  !items.includes(undefined);

/** The indexes of each value that comes more than once. */
function duplicatesIn(values: Sequence, skipsAbsent: boolean): number[][] {
  const keyOf = contentKeys();
  const firstIndexes = new Map<string, number>();
  const groups = new Map<number, number[]>();
  let index = -1;
  let repeats = 0;
  for (const value of values) {
    index++;
    if (skipsAbsent && isAbsent(value)) continue;
    const key = keyOf(value);
    const first = firstIndexes.get(key);
    if (first === undefined) firstIndexes.set(key, index);
    else {
      groups.set(first, [...(groups.get(first) ?? [first]), index]);
      if (++repeats === MOST_REPEATS) break;
    }
  }
  return [...groups.values()];
}

function readerOf(key: unknown): (item: unknown) => unknown {
  demand(typeof key === 'string' || typeof key === 'function', 'the key must be a property name or a function');
  return (item) => {
    if (typeof key === 'string') return isObject(item) ? item[key] : undefined;
    return isAbsent(item) ? undefined : refusePromise(key(item), 'the key of uniqueItems() must not be a promise');
  };
}

/** Compares elements whole, or by `key`. */
export function distinctness(key?: unknown): Pick<Check<Sequence>, 'test' | 'explain'> {
  const read = key === undefined ? undefined : readerOf(key);
  // The test leaves what it found, so that a user's function is not called again for the issue.
  const findings = new WeakMap<object, Cause>();
  return {
    test(items) {
      const values = read ? Array.from(items, read) : items;
      const duplicates = isPlainlyDistinct(values) ? undefined : duplicatesIn(values, !!read);
      if (!duplicates?.length) return true;
      findings.set(items, { template: NO_DUPLICATES, params: { duplicates } });
      return false;
    },
    explain: (items) => findings.get(items as object),
  };
}
