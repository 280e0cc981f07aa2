import { demand } from '../../errors/mistake';
import { isSet } from '../../support/objects';

export function demandCount(count: unknown, name: string): void {
  demand(Number.isSafeInteger(count) && (count as number) >= 0, `${name} must be a whole number, 0 or more`);
}

export function demandField(field: unknown): void {
  demand(typeof field === 'string' && field !== '', 'name the other field with a string');
}

export type Quantity = number | bigint;

export const isQuantity = (value: unknown): value is Quantity => Number.isFinite(value) || typeof value === 'bigint';

export const isPrimitive = (value: unknown): boolean => Object(value) !== value;

/** A frozen copy without repeats, so that neither its owner nor the reader of an issue can change a rule. */
export function listOf<T>(list: Iterable<T>, fits: (item: T) => boolean, noun: string): readonly T[] {
  demand((Array.isArray(list) || isSet(list)) && [...list].every(fits), `give it a list of ${noun}`);
  return Object.freeze([...new Set<T>(list)]);
}
