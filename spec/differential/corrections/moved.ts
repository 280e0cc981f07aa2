import type { Correction } from './correction';

const REFUSAL = 'Refusal: 400 ';

/** Sorts each list of errors. Other lists are the client's own. */
const sortingErrors = (key: string, part: unknown) =>
  Array.isArray(part) && (key === 'message' || key === 'children')
    ? part.toSorted((first, second) => JSON.stringify(first).localeCompare(JSON.stringify(second)))
    : part;

export const MOVED: Correction[] = [
  {
    was: "classic.isEmpty() says 'Must be '",
    is: "it says 'Must be empty'",
    amend: ({ released }) => ({ ...released, error: released.error?.replaceAll('Must be "', 'Must be empty"') }),
  },
  {
    was: "the error about an object with no rules has the property '_root'",
    is: 'it has no property',
    amend: ({ released }) => ({
      ...released,
      error: released.error?.replace(/"property":"_root",(?="constraints":\{"unknownValue")/g, ''),
    }),
  },
  {
    was: "a parent's errors come before its subclass's",
    is: "they come after them, in class-validator's order, which spec/compat holds against that library",
    reword: (text, { step, classes }) =>
      step.via?.startsWith('classic') && classes.some(({ base }) => base) && text.startsWith(REFUSAL)
        ? REFUSAL + JSON.stringify(JSON.parse(text.slice(REFUSAL.length), sortingErrors))
        : text,
  },
];
