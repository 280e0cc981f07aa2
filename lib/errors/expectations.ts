import { isPlainObject, type Dictionary } from '../support/objects';
import { demand, demandKnownKeys } from './mistake';

/** What the value of an option must be. */
export type Expectation = readonly [noun: string, test: (value: unknown) => boolean];

export const FLAG: Expectation = ['true or false', (value) => typeof value === 'boolean'];
export const FUNCTION: Expectation = ['a function', (value) => typeof value === 'function'];
export const OBJECT: Expectation = ['an object', isPlainObject];

/** Throws a mistake for an unknown option, or one of the wrong type. */
export function demandOptions(options: unknown, expectations: Readonly<Dictionary<Expectation>>): void {
  demand(isPlainObject(options), 'the options must be an object');
  demandKnownKeys(options, Object.keys(expectations));
  for (const [name, [noun, test]] of Object.entries(expectations)) {
    demand(options[name] === undefined || test(options[name]), `the option "${name}" must be ${noun}`);
  }
}
