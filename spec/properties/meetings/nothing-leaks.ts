import fc from 'fast-check';
import { programsBy } from '../programs/arbitrary';
import type { Dice } from '../programs/dice';
import { drawClasses } from '../programs/draw-classes';
import { SCALARS, SECRETS } from '../programs/leaves';
import { printStep } from '../programs/print';
import { DUMP_OPTIONS, type Profile } from '../programs/profile';
import type { Program, Step } from '../programs/program';
import { outcomesOf, withEngine, type Library } from '../programs/run';
import { snapshot } from '../programs/snapshot';
import type { Property } from '../property';
import { drawEntity, MARK } from './draw-entity';

const PROFILE: Profile = {
  leaves: [...SCALARS.slice(0, 4), ...SECRETS],
  routes: ['dumpAs'],
  meetings: 0.3,
  fieldOptions: { after: ['(value) => value'], before: ['(value) => value'] },
  callOptions: {},
  distinctNames: true,
};

function drawDumps(dice: Dice): Program {
  const classes = drawClasses({ dice, profile: PROFILE, hasAsync: false, hasTransformer: false }, false);
  const steps = dice.times(12, 12, (): Step => {
    const { name } = dice.chance(0.7) ? classes.at(-1)! : dice.pick(classes);
    const input = drawEntity(dice, classes, name, 2);
    return { route: 'dumpAs', name, input, options: {}, nextOptions: dice.options(0.1, DUMP_OPTIONS) };
  });
  return { classes, steps };
}

/** The mark as text, as bytes, and as the base64 of those bytes. */
const SPELLINGS = [MARK, [...Buffer.from(MARK)].join(', '), Buffer.from(MARK).toString('base64')];

export const nothingLeaks = (v: Library): Property => ({
  name: 'dump with `as` writes no undeclared key and no secret',
  runs: 150,
  make: (tally) =>
    fc.asyncProperty(programsBy(drawDumps, { keepsRules: true }), fc.noShrink(fc.boolean()), async (program, jit) => {
      const outcomes = await withEngine(v, jit, () => outcomesOf(v, program, (outcome) => outcome));
      outcomes.forEach(({ value, error }, index) => {
        const step = printStep(program.steps[index]!);
        const written = error ? `${error}` : snapshot(value);
        // Both verdicts occur: a dump that had a secret or a nested class to deal with, and one that had neither.
        tally(!error && /\*{10}|\{.*\{/.test(written));
        if (error && !/^TypeError: dump\(\)/.test(written)) throw new Error(`${step} throws ${written}`);
        if (SPELLINGS.some((mark) => written.includes(mark))) throw new Error(`${step} gives ${written}`);
      });
    }),
});
