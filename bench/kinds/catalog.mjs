import { formats, model, partial, query, signup } from './flat.mjs';
import { asyncFlat, asyncOrder, hooks, transform, type } from './functions.mjs';
import { anyOf, discriminated, dump, order, record, tree } from './structures.mjs';

/**
 * The kinds of DTO that applications have. Each holds:
 * - `must`: the most that our time divided by zod's may be.
 * - `pool` and `refuse`: the inputs to time, and one bad input for each check.
 * - `expected(input)`: the data that both sides must give, where that is not the input itself.
 * - `classvalid({ v, define })`: a call that gives a result, or `{ throwing, prepare }` for one that gives the data.
 * - `zod(z)`: a schema, which is compiled unless `compiles` is false.
 */
export const KINDS = {
  signup,
  order,
  query,
  formats,
  discriminated,
  anyOf,
  record,
  tree,
  hooks,
  partial,
  model,
  type,
  transform,
  dump,
  asyncFlat,
  asyncOrder,
};
