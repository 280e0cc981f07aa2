import { allRules } from '../../properties/programs/program';
import { optionsOf } from '../../properties/programs/resolve';
import { mentions, rulesOf } from '../difference';
import { confinedTo } from './confined';
import type { Correction } from './correction';

export const SECOND_PARSE: Correction[] = [
  {
    was: 'a parsed value is trusted by the next call, if the same function has converted it',
    is: "that field's remembered input is held against the rules that it has not passed, and nothing is converted again",
    amend: confinedTo((field, { call }) => {
      const { before, after } = optionsOf(field);
      return call.includes('h.parsed') && !!(before || after || mentions(rulesOf(field), 'transform'));
    }),
  },
  {
    was: 'validate judges what the transform of a when or a union has made by the rules for its input',
    is: 'it accepts what the parse has made',
    amend: confinedTo((field, { step }) => {
      const choices = allRules(rulesOf(field)).filter(({ is }) => is === 'anyOf' || is === 'when');
      return step.route === 'revalidate' && mentions(choices, 'transform');
    }),
  },
];
