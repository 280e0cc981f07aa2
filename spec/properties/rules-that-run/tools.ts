import fc from 'fast-check';
import * as v from '../../../lib';
import { Dice } from '../programs/dice';
import { show, type Property, type Tally } from '../property';

/** A rule with its source, so that a counterexample can be read. */
export interface Written {
  readonly text: string;
  readonly make: () => any;
}

const textOf = (arg: any): string => arg?.text ?? (Array.isArray(arg) ? `[${arg.map(textOf).join(', ')}]` : show(arg));
const made = (arg: any): unknown => (arg?.make ? arg.make() : Array.isArray(arg) ? arg.map(made) : arg);

/** `rule('each', rule('isEmail'))`. Each `make()` calls the factories anew, as two classes would. */
export const rule = (name: keyof typeof v, ...args: unknown[]): Written => ({
  text: `${name}(${args.map(textOf).join(', ')})`,
  make: () => (v[name] as any)(...args.map(made)),
});

export const classOf = (fields: Record<string, unknown[]>, parent: any = class {}): any =>
  v.decorate(
    class Drawn extends parent {},
    Object.fromEntries(Object.entries(fields).map(([name, args]) => [name, made(args)])) as any,
  );

export const printed = (fields: Record<string, unknown[]>): string =>
  Object.entries(fields)
    .map(([name, args]) => `${name}: ${textOf(args)}`)
    .join('; ');

/** A way to put a chain inside a structure. */
export interface Holder {
  readonly around: (chain: Written[]) => Written[];
  readonly hold: (parts: any[]) => unknown;
  readonly partsOf: (built: any) => any[];
  readonly add?: (built: any, part: unknown) => unknown;
}

const alone = { hold: ([part]: any[]) => part, partsOf: (built: any) => [built] };
const listed = { hold: (parts: any[]) => parts, partsOf: (built: any) => [...built] };
const keyed = { hold: (parts: any[]) => Object.fromEntries(parts.map((part, index) => [`k${index}`, part])) };

export const HOLDERS: Holder[] = [
  { around: (chain) => chain, ...alone },
  { around: (chain) => [rule('when', { on: true }, ...chain)], ...alone },
  { around: (chain) => [rule('anyOf', rule('isBoolean'), chain)], ...alone },
  { around: (chain) => [rule('tupleOf', chain)], ...listed, hold: ([part]) => [part] },
  { around: (chain) => [rule('each', ...chain)], ...listed, add: (list, part) => list.unshift(part) },
  {
    around: (chain) => [rule('each', rule('when', { on: true }, ...chain))],
    ...listed,
    add: (list, part) => list.push(part),
  },
  { around: (chain) => [rule('setOf', ...chain)], ...listed, add: (set, part) => set.add(part) },
  {
    around: (chain) => [rule('recordOf', ...chain)],
    ...keyed,
    partsOf: Object.values,
    add: (record, part) => (record.added = part),
  },
  {
    around: (chain) => [rule('mapOf', ...chain)],
    ...keyed,
    partsOf: (map) => [...map.values()],
    add: (map, part) => map.set('added', part),
  },
];

export const WORDS = ['a', 'AB', 'abc', 'Abcd', 'ab@c.de', 'ABCDEFGH', 'abcdefgh', 'b1'];

/** Rules for text, each of which passes some of `WORDS`. */
export const TEXT_RULES = [
  rule('isString'),
  rule('minLength', 2),
  rule('minLength', 3),
  rule('maxLength', 4),
  rule('maxLength', 7),
  rule('matchesRegex', /^a/),
  rule('matchesRegex', /^a/i),
  rule('not', rule('isIn', ['abc'])),
  rule('not', rule('isIn', ['AB'])),
  rule('custom', (text: unknown) => text !== 'Abcd'),
];

/** Whether each of the rules, called by itself, passes the word. No chain is involved. */
export const passesAll = (rules: readonly Written[], word: unknown): boolean => rules.every(({ make }) => make()(word));

export function demand(condition: unknown, complaint: () => string): asserts condition {
  if (!condition) throw new Error(complaint());
}

/** A property whose cases are drawn by dice. It runs on the engine that is configured. */
export const drawn = (
  name: string,
  runs: number,
  check: (dice: Dice, tally: Tally) => void | Promise<void>,
): Property => ({
  name,
  runs,
  make: (tally) =>
    fc.asyncProperty(fc.noShrink(fc.noBias(fc.integer())), async (seed) => {
      let state = seed >>> 0;
      // Mulberry32.
      const nextInt = (low: number, high: number) => {
        state = (state + 0x6d2b79f5) >>> 0;
        const mixed = Math.imul(state ^ (state >>> 15), state | 1);
        const more = mixed ^ (mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61));
        return low + (((more ^ (more >>> 14)) >>> 0) % (high - low + 1));
      };
      await check(new Dice({ nextInt } as fc.Random), tally);
    }),
});
