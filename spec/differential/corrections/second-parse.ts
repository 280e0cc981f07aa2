import { allRules } from '../../properties/programs/program';
import { optionsOf, type ResolvedField } from '../../properties/programs/resolve';
import { mentions, namesClass, rulesOf, type Setting } from '../difference';
import { accepted, calledLess, calledMore, confinedTo, rebuilt, refused } from './confined';
import type { Correction } from './correction';

function isParsedAgain(field: ResolvedField, { call, step }: Setting): boolean {
  const { before, after } = optionsOf(field);
  // A dump by a class parses nothing, so there the second parse must be in its data.
  const parses = call.split('h.parsed').length - (step.route === 'dumpAs' ? 1 : 0);
  return parses > 1 && !!(before || after || mentions(rulesOf(field), 'transform'));
}

const hasSetter = ({ declarations }: ResolvedField) =>
  declarations.some(({ storage }) => /accessor|Setter/.test(`${storage}`));

export const SECOND_PARSE: Correction[] = [
  {
    was: 'a parsed value is trusted by the next call, if the same function has converted it',
    is: "that field's remembered input is held against the rules that it has not passed, and is trimmed and converted",
    amend: confinedTo(isParsedAgain, refused, rebuilt),
  },
  {
    was: "the next call gives a converted value to the field's setter once",
    is: 'it gives it again, once the elements that were added since are converted',
    amend: confinedTo((field, setting) => isParsedAgain(field, setting) && hasSetter(field), calledMore(/^set\(/)),
  },
  {
    was: "the next call checks a converted field's objects, or tries its alternatives, once",
    is: 'it may do so again, for the remembered input',
    amend: confinedTo(
      (field, setting) => {
        const rules = rulesOf(field);
        return isParsedAgain(field, setting) && (namesClass(rules) || allRules(rules).some(({ is }) => is === 'anyOf'));
      },
      calledMore(/^(rule|when|requiredWhen|whole|early|waiting)\(/),
    ),
  },
  {
    was: 'validate judges what the transform of a when or a union has made by the rules for its input',
    is: 'it accepts what the parse has made, and does not ask those rules',
    amend: confinedTo(
      (field, { step }) => {
        const choices = allRules(rulesOf(field)).filter(({ is }) => is === 'anyOf' || is === 'when');
        return step.route === 'revalidate' && mentions(choices, 'transform');
      },
      accepted(/^(type|any_of)$/),
      calledLess(/^rule\(/),
    ),
  },
];
