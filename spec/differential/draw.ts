// The programs that both releases are given. They use only what the released one has.
import type { Dice } from '../properties/programs/dice';
import { drawProgram } from '../properties/programs/draw-program';
import { EVERYTHING } from '../properties/programs/everything';
import { OTHER_ENTRIES } from '../properties/programs/leaves';
import type { Profile } from '../properties/programs/profile';
import { isWrapped, type Program, type Route, type Step } from '../properties/programs/program';
import { drawMoved } from './draw-moved';
import type { Via } from './entries';

const PROFILE: Profile = {
  ...EVERYTHING,
  leaves: [...EVERYTHING.leaves, ...OTHER_ENTRIES],
  callOptions: {
    ...EVERYTHING.callOptions,
    messages: [...EVERYTHING.callOptions.messages!, 'v.es', 'v.es'],
    omitUnset: ['true'],
  },
  separators: 0.1,
};

const PARSERS: Via[] = [
  'settings',
  'nestBody',
  'nestQuery',
  'expressBody',
  'expressForm',
  'expressQuery',
  'fastify',
  'graphqlPartial',
];
const IN_PLACE_OF: Partial<Record<Route, Via[]>> = {
  parse: PARSERS,
  safeParse: PARSERS,
  dumpAs: ['returns'],
};

/** No request has one. */
const holdsInstance = ({ input }: Step) => isWrapped(input) || /h\.(parsed|holding)/.test(JSON.stringify(input));

/** Sends some of the steps through another entry. */
function rerouted(dice: Dice, step: Step): Step {
  if (step.route === 'toJsonSchema') {
    // The corrections to the output's schema go by field, so a chain is asked only for its input's.
    const options = { ...step.nextOptions, ...(step.chain && { io: "'input'" }) };
    return { ...step, via: step.chain || dice.chance(0.7) ? 'jsonSchema' : 'audit', options };
  }
  const choices = step.chain ? ['strict'] : IN_PLACE_OF[step.route];
  if (!choices || holdsInstance(step) || !dice.chance(0.4)) return step;
  // The adapters wait for async rules, and so promise no order between fields.
  return { ...step, via: dice.pick(choices), isAsync: true };
}

export function drawForBoth(dice: Dice): Program {
  if (dice.chance(0.15)) return drawMoved(dice);
  const { classes, steps } = drawProgram(dice, { ...PROFILE, meetings: dice.pick([0, 0.02, 0.1, 0.2]) });
  return { classes, steps: steps.map((step) => rerouted(dice, step)) };
}
