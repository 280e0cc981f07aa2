// A side is `call`, which is timed, `prepare`, which is not, and `dataOf`, which gives undefined for a refused input.
import { definer } from './define.mjs';

const giveResults = (call) => ({ call, prepare: (input) => input, dataOf: async (input) => (await call(input)).data });

async function zodSide({ zod, compiles = true, isAsync }) {
  const { z } = await import('zod');
  // Without `strict`, zod falls back to its slower parser and does not say so.
  const schema = compiles ? z.compile(zod(z), { strict: true }) : zod(z);
  return giveResults(isAsync ? (input) => schema.safeParseAsync(input) : (input) => schema.safeParse(input));
}

async function classvalidSide(kind, style) {
  const v = await import('classvalid');
  const made = await kind.classvalid({ v, define: definer(v, style) });
  if (typeof made === 'function') return giveResults(made);
  const { throwing: call, prepare = (input) => input } = made;
  function dataOf(input) {
    try {
      return call(prepare(input));
    } catch (error) {
      if (!(error instanceof v.ValidationException)) throw error;
    }
  }
  return { call, prepare, dataOf };
}

/** Loads only the library that the side needs. `name` is "zod" or a class style. */
export const sideOf = (kind, name) => (name === 'zod' ? zodSide(kind) : classvalidSide(kind, name));
