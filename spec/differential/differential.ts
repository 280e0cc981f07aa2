import fc from 'fast-check';
import { programsBy } from '../properties/programs/arbitrary';
import { drawProgram } from '../properties/programs/draw-program';
import { EVERYTHING } from '../properties/programs/everything';
import { printStep } from '../properties/programs/print';
import type { Step } from '../properties/programs/program';
import { comparable, observe, outcomesOf, withEngine, type Observation } from '../properties/programs/run';
import type { Property } from '../properties/property';
import { today as v } from '../properties/today';
import { CORRECTIONS } from './corrections';
import { differenceOf, type Difference } from './difference';
import { observeReleased } from './released';

/** How many steps were the same, and how many each correction has accounted for. */
export const counts: Record<string, number> = { same: 0 };

function report(step: Step, released: Observation, today: Observation): string {
  const lines = (['result', 'error', 'issues', 'calls'] as const).flatMap((part) => {
    const [before, now] = [released[part], today[part]].map((each) =>
      typeof each === 'string' ? each : JSON.stringify(each),
    );
    return before === now ? [] : [`${part}, released: ${before}`, `${part}, today:    ${now}`];
  });
  return lines.length === 0 ? '' : [printStep(step), ...lines].join('\n  ');
}

const correctionFor = (difference: Difference) =>
  Object.keys(CORRECTIONS).find((name) => CORRECTIONS[name]!(difference));

// Meetings are rare here, since a correction can hide another difference in the same step.
const programs = programsBy((dice) =>
  drawProgram(dice, { ...EVERYTHING, meetings: dice.pick([0, 0, 0, 0, 0, 0.02, 0.1]) }),
);

export const DIFFERENTIAL: Property = {
  name: 'today gives what the released commit gave, apart from the corrections',
  runs: 280,
  make: (tally) =>
    fc.asyncProperty(programs, fc.noShrink(fc.constantFrom(true, true, false)), async (program, jit) => {
      const observeToday = () => outcomesOf(v, program, observe);
      const sides = await Promise.all([observeReleased(program, jit), withEngine(v, jit, observeToday)]);
      program.steps.forEach((step, index) => {
        const [released, today] = sides.map((side) => comparable(side[index]!, step)) as [Observation, Observation];
        tally(today.error === undefined);
        const changes = report(step, released, today);
        const reason = changes ? correctionFor(differenceOf(program, step, released, today)) : 'same';
        if (reason === undefined) throw new Error(`With jit: ${jit}, no correction accounts for ${changes}`);
        counts[reason] = (counts[reason] ?? 0) + 1;
      });
    }),
};
