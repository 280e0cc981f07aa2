import fc from 'fast-check';
import { programsBy } from '../programs/arbitrary';
import { drawProgram } from '../programs/draw-program';
import { SCALARS } from '../programs/leaves';
import { printStep } from '../programs/print';
import { PLAIN_CALL_OPTIONS, PLAIN_FIELD_OPTIONS, type Profile } from '../programs/profile';
import { outcomesOf, withEngine, type Library } from '../programs/run';
import { snapshot } from '../programs/snapshot';
import type { Property } from '../property';
import { unmetRules } from './unmet-rules';

// Nothing here replaces a value once it is checked, so the result must still pass every rule.
const PROFILE: Profile = {
  leaves: SCALARS,
  routes: ['parse', 'parse', 'parse', 'validatePlain', 'construct'],
  meetings: 0.3,
  fieldOptions: PLAIN_FIELD_OPTIONS,
  callOptions: { ...PLAIN_CALL_OPTIONS, extra: ["'allow'"] },
  async: 0.15,
  withoutOwnInstances: true,
};

export const noRuleSkipped = (v: Library): Property => ({
  name: 'no rule that was written is skipped',
  runs: 100,
  make: (tally) =>
    fc.asyncProperty(
      programsBy((dice) => drawProgram(dice, PROFILE)),
      fc.noShrink(fc.boolean()),
      async (program, jit) => {
        const outcomes = await withEngine(v, jit, () => outcomesOf(v, program, (outcome) => outcome));
        outcomes.forEach(({ value, error }, index) => {
          const step = program.steps[index]!;
          tally(!error);
          // The setters throw only on what the field's rules refuse, so that must come out as an issue.
          if (error && !error.issues && !/ is async[,;] /.test(error.message))
            throw new Error(`${printStep(step)} throws ${error}`);
          if (error || step.chain) return;
          const unmet = unmetRules({ v, classes: program.classes, groups: step.options.groups }, value);
          if (unmet.length > 0)
            throw new Error(`${printStep(step)} gives ${snapshot(value)}, against ${unmet.join('; ')}`);
        });
      },
    ),
});
