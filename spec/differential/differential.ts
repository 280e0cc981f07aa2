import { createRequire } from 'node:module';
import fc from 'fast-check';
import sources from '../../scripts/entries.json';
import { programsBy } from '../properties/programs/arbitrary';
import { printStep } from '../properties/programs/print';
import type { Step } from '../properties/programs/program';
import type { Observation } from '../properties/programs/run';
import type { Property } from '../properties/property';
import type { Correction } from './corrections/correction';
import { drawForBoth } from './draw';
import { libraryOf } from './entries';
import { judgeOf, type Judge } from './judge';
import { observeOn } from './observe';
import { observeReleased } from './released';

const load = createRequire(__filename);
const v = libraryOf(
  Object.fromEntries(Object.entries(sources).map(([name, source]) => [name, load(`../../lib/${source}`)])),
);

/** A step that has passed the comparison. */
export interface Compared {
  step: Step;
  released: Observation;
  today: Observation;
  /** What today's code gives for the step before it, or for the last one. */
  neighbour: Observation;
  corrections: Correction[];
  judge: Judge;
}

function report(step: Step, released: Observation, today: Observation): string {
  const lines = (['result', 'error', 'issues', 'calls'] as const).flatMap((part) => {
    const [before, now] = [released[part], today[part]].map((each) =>
      typeof each === 'string' ? each : JSON.stringify(each),
    );
    return before === now ? [] : [`${part}, released: ${before}`, `${part}, today:    ${now}`];
  });
  return [printStep(step), ...lines].join('\n  ');
}

export const differential = (onCompared?: (compared: Compared) => Promise<void>): Property => ({
  name: 'today gives what the released commit gave, apart from the corrections',
  runs: 280,
  make: (tally) =>
    fc.asyncProperty(programsBy(drawForBoth), fc.noShrink(fc.constantFrom(true, true, false)), async (program, jit) => {
      const [[before], now] = await Promise.all([observeReleased([program], jit), observeOn(v, program, jit)]);
      for (const [index, step] of program.steps.entries()) {
        const [released, today] = [before![index]!, now[index]!];
        tally(today.error === undefined);
        const judge = judgeOf({ classes: program.classes, steps: [step] }, released, jit);
        const corrections = await judge(today);
        if (!corrections)
          throw new Error(`With jit: ${jit}, no correction accounts for ${report(step, released, today)}`);
        await onCompared?.({ step, released, today, neighbour: now.at(index - 1)!, corrections, judge });
      }
    }),
});
