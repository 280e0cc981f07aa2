import { inspect } from 'node:util';
import type fc from 'fast-check';

/** Counts a verdict, to show that a property has seen both. */
export type Tally = (accepted: boolean) => void;

export interface Property {
  name: string;
  /** How many cases one round tries: a second or two of work. */
  runs: number;
  make: (tally: Tally) => fc.IRawProperty<any>;
}

/** All that a value holds, as text. */
export const show = (value: unknown): string =>
  inspect(value, { depth: Infinity, breakLength: Infinity, maxArrayLength: null, maxStringLength: null });

export function demandSame(what: string, actual: unknown, expected: unknown) {
  const [left, right] = [show(actual), show(expected)];
  if (left !== right) throw new Error(`${what} differ:\n  ${left}\n  ${right}`);
}
