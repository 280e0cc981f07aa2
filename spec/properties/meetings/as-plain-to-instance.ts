import fc from 'fast-check';
import { programsBy } from '../programs/arbitrary';
import { printStep } from '../programs/print';
import { outcomesOf, withEngine, type Library, type Outcome } from '../programs/run';
import { demandSame, type Property } from '../property';
import { drawTransformed } from './draw-transformed';

const FIELDS = ['a', 'b', 'c'].flatMap((letter) => [0, 1, 2].map((index) => letter + index));

/** Classes and values. Neither side promises the order of keys, or a key that holds `undefined`. */
function contentOf(value: any): unknown {
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  if (Array.isArray(value)) return value.map(contentOf);
  const keys = [...new Set([...FIELDS, ...Object.keys(value)])].filter((key) => value[key] !== undefined).sort();
  return { [value.constructor.name]: Object.fromEntries(keys.map((key) => [key, contentOf(value[key])])) };
}

const read = ({ value, error, calls }: Outcome) => ({
  result: error ? `${error}` : contentOf(value),
  transforms: calls.filter((call) => call.startsWith('@Transform')).length,
});

export const asPlainToInstance = (v: Library): Property => ({
  name: 'validatePlain builds what plainToInstance does, and runs each @Transform as often',
  runs: 100,
  make: (tally) =>
    fc.asyncProperty(
      programsBy(drawTransformed, { keepsInput: true }),
      fc.noShrink(fc.boolean()),
      async (program, jit) => {
        const steps = program.steps.map((step) => ({ ...step, route: 'plainToInstance' as const }));
        const expected = await outcomesOf(v, { ...program, steps }, read);
        const actual = await withEngine(v, jit, () => outcomesOf(v, program, read));
        actual.forEach((seen, index) => {
          tally(seen.transforms > 0);
          demandSame(`${printStep(program.steps[index]!)} and plainToInstance`, seen, expected[index]);
        });
      },
    ),
});
