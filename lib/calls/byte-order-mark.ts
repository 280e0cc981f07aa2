import { planOf } from '../plan/plan';
import { modelsOf, planTarget } from '../plan/target';
import { isObject, isPlainObject, once } from '../support/objects';

/** A reader of CSV that leaves the mark on a header also leaves its quotes, since they were not at its start. */
const MARKED = /^\uFEFF("?)(.*)\1$/s;

/** The first header is the first key, but for those that look like indexes, which an object puts ahead of it. */
function markedKeyOf(row: object): string | undefined {
  for (const key in row) {
    if (key[0] === '\uFEFF') return key;
    if (key[0]! > '9' || !/^\d+$/.test(key)) break;
  }
  return undefined;
}

/** Gives a function that takes a byte order mark off the first key of a row. The row itself is not changed. */
export function unmarkingFor(target: unknown): (row: unknown) => unknown {
  // A program may have put the mark in an alias.
  const declared = once(() =>
    modelsOf(planTarget(target)).flatMap((model) => planOf(model).fields.flatMap(({ keys }) => keys)),
  );
  return (row) => {
    const marked = isObject(row) && markedKeyOf(row);
    if (!marked || !isPlainObject(row) || declared().includes(marked)) return row;
    const name = marked.replace(MARKED, '$2');
    if (Object.hasOwn(row, name)) return row;
    return Object.fromEntries(Object.entries(row).map(([key, value]) => [key === marked ? name : key, value]));
  };
}
