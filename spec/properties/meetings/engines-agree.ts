import fc from 'fast-check';
import { programsBy } from '../programs/arbitrary';
import { drawProgram } from '../programs/draw-program';
import { EVERYTHING } from '../programs/everything';
import { printStep } from '../programs/print';
import type { Profile } from '../programs/profile';
import type { Program } from '../programs/program';
import { comparable, errorOf, load, observe, withEngine, type Library, type Outcome } from '../programs/run';
import { SCREENED } from '../programs/screened';
import { demandSame, type Property } from '../property';

/** The list of issues and each object in it. */
const partsOf = (issues: any[]): object[] => [
  issues,
  ...issues.flatMap((issue) => [issue, issue.path, issue.params ?? []]),
];

/** Changes whatever can be changed, as careless code might. */
function tamperWith(issues: any[]) {
  const lists = issues.flatMap(({ params }) => Object.values(params ?? {}).filter(Array.isArray));
  for (const part of [...partsOf(issues), ...lists]) {
    for (const key of [...Object.keys(part), 'length' in part ? part.length : 'added'])
      Reflect.set(part, key as string, 'changed');
  }
}

function observeAndTamper(outcome: Outcome, program: Program, index: number) {
  const issues = errorOf(outcome)?.issues ?? [];
  const seen = { ...comparable(observe(outcome), program.steps[index]!), frozen: partsOf(issues).map(Object.isFrozen) };
  tamperWith(issues);
  return seen;
}

/** Each step runs twice, and the second time must show nothing of what was done to the first one's issues. */
async function observeTwice(v: Library, program: Program) {
  const observations = [];
  for (const [index, step] of load(v, program).entries()) {
    const first = observeAndTamper(await step(), program, index);
    const second = observeAndTamper(await step(), program, index);
    demandSame(`The first and second ${printStep(program.steps[index]!)}`, first, second);
    observations.push(first);
  }
  return observations;
}

const agreeOn = (v: Library, profile: Profile, name: string): Property => ({
  name,
  runs: 60,
  make: (tally) =>
    fc.asyncProperty(
      programsBy((dice) => drawProgram(dice, profile)),
      async (program) => {
        const generated = await withEngine(v, true, () => observeTwice(v, program));
        const interpreted = await withEngine(v, false, () => observeTwice(v, program));
        generated.forEach((seen, index) => {
          tally(seen.error === undefined);
          demandSame(`Generated and interpreted, for ${printStep(program.steps[index]!)},`, seen, interpreted[index]);
        });
      },
    ),
});

export const enginesAgree = (v: Library) =>
  agreeOn(v, EVERYTHING, 'both engines agree where features meet, frozen issues included');

export const screensAgree = (v: Library) =>
  agreeOn(v, SCREENED, 'both engines agree where generated code may leave out the second pass');
