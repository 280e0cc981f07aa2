import { allRules } from '../../properties/programs/program';
import type { ResolvedField } from '../../properties/programs/resolve';
import { addedCalls, namesClass, partsOf, rulesOf } from '../difference';
import type { Correction } from './correction';

/** These calls end with the fields `a` and `b` of their context. */
const WITH_CONTEXT = /^(when|requiredWhen|rule)\((.*)\)$/s;

/** Leaves out what a function sees of these siblings. */
const inSiblings =
  (isChanged: (field: ResolvedField, all: ResolvedField[]) => boolean): Correction['reword'] =>
  (text, { fields }) => {
    const [, name, list] = WITH_CONTEXT.exec(text) ?? [];
    const changed = ['a', 'b'].map(
      (key) => name && fields.some((field) => field.name === key && isChanged(field, fields)),
    );
    if (!changed.includes(true)) return text;
    const parts = partsOf(list!);
    return `${name}(${[...parts.slice(0, -2), ...parts.slice(-2).map((part, at) => (changed[at] ? '_' : part))].join(', ')})`;
  };

const convertsLate = (field: ResolvedField) =>
  allRules(rulesOf(field)).some(({ is }) => is === 'when' || is === 'anyOf');

const isCondition = (call: string) => call.startsWith('when(');

export const CONTEXT: Correction[] = [
  {
    was: 'a function sees a sibling as it was sent, or not at all, where a when or a union converts it',
    is: 'it sees what that sibling will become',
    reword: inSiblings((field, all) => (namesClass(rulesOf(field)) ? all : [field]).some(convertsLate)),
  },
  {
    was: 'a function sees no sibling that is not enumerable, once another has the wrong type',
    is: 'it sees that sibling',
    reword: inSiblings(({ declarations }) => declarations.some(({ storage }) => storage === 'hidden')),
  },
  {
    was: "a when's function is asked once for each value",
    is: 'it is also asked to tell what the other fields see',
    amend({ released, today }) {
      const others = (calls: string[]) => calls.filter((call) => !isCondition(call)).join();
      const fits = others(released.calls) === others(today.calls) && addedCalls(released, today);
      return fits && { ...released, calls: today.calls };
    },
  },
];
