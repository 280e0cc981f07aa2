import fc from 'fast-check';
import { programsBy } from '../programs/arbitrary';
import type { Dice } from '../programs/dice';
import { drawProgram } from '../programs/draw-program';
import { EVERYTHING } from '../programs/everything';
import { printStep } from '../programs/print';
import { PLAIN_CALL_OPTIONS, type Profile } from '../programs/profile';
import { isWrapped, type Program } from '../programs/program';
import { outcomesOf, withEngine, type Library } from '../programs/run';
import { snapshot } from '../programs/snapshot';
import { demandSame, type Property } from '../property';

// An assignment skips async rules, and no call runs the rules of a group that it does not name.
const PROFILE: Profile = {
  ...EVERYTHING,
  routes: ['update', 'update', 'assign'],
  meetings: 0.25,
  callOptions: {
    ...PLAIN_CALL_OPTIONS,
    extra: ["'ignore'", "'allow'"],
    emptyAsAbsent: ['true'],
    fromAttributes: ['true'],
  },
  async: 0,
  transformer: 0,
  withoutGroups: true,
};

/** Makes some updates clear the fields that they do not change. */
function withClearing(dice: Dice, program: Program): Program {
  for (const step of program.steps) {
    if (isWrapped(step.input) || isWrapped(step.changes) || !dice.chance(0.2)) continue;
    const cleared = Object.fromEntries(Object.keys(step.input).map((key) => [key, undefined]));
    step.changes = { ...cleared, ...step.changes };
  }
  return program;
}

export const staysValid = (v: Library): Property => ({
  name: 'a valid model stays valid through any update',
  runs: 100,
  make: (tally) =>
    fc.asyncProperty(
      programsBy((dice) => withClearing(dice, drawProgram(dice, PROFILE))),
      fc.noShrink(fc.boolean()),
      async (program, jit) => {
        const changes = await withEngine(v, jit, () => outcomesOf(v, program, ({ value }) => value));
        changes.forEach((change, index) => {
          if (!change || change.issuesBefore) return;
          const step = program.steps[index]!;
          // To assign `__proto__` is to give the object another class, which no field's guard can see.
          if (step.route === 'assign' && !(change.model instanceof v.ValidatedModel)) return;
          const after = snapshot(change.model);
          tally(!change.error);
          if (change.issuesAfter)
            throw new Error(`${printStep(step)} leaves ${after}, with ${snapshot(change.issuesAfter)}`);
          if (change.error && step.route === 'update')
            demandSame(`Around the refused ${printStep(step)}, the models`, change.before, after);
        });
      },
    ),
});
