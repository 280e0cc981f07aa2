import type { ChainPlan } from '../plan/chain-plan';
import { chainOf } from '../plan/field-plan';
import { outputFieldsOf } from '../plan/output-fields';
import { namesClass, type JsonSchema } from '../rules/core/definition';
import { classesIn } from '../rules/core/shape';
import { isAmong, MODEL } from '../rules/core/value-types';
import type { Class } from '../support/objects';
import { union } from './keywords';
import { isAlwaysWritten, sideOf } from './sides';
import type { View } from './view';

/** Whether what `later` writes always lacks, or contradicts, a field that `earlier` requires. */
function isToldFrom(later: Class, earlier: Class, view: View): boolean {
  const choicesOf = (field: Parameters<typeof chainOf>[0]): readonly unknown[] | undefined =>
    field.options.after || field.options.serialize ? undefined : sideOf(chainOf(field, view.groups), view).choices;
  return outputFieldsOf(earlier).some((field) => {
    if (!isAlwaysWritten(field, view)) return false;
    const namesake = outputFieldsOf(later).find(({ name }) => name === field.name);
    return !namesake || choicesOf(namesake)?.some((choice) => choicesOf(field)?.includes(choice) ?? true) === false;
  });
}

/** Whether the schema of `earlier` may pass a value of `later`, and know only some of its keys. */
function mayBeTakenFor(later: ChainPlan, earlier: ChainPlan, view: View): boolean {
  if (!namesClass(earlier.rules)) return false;
  if (later.type ? !later.type.collection && !isAmong(later.type, [MODEL]) : later.choices) return false;
  const isList = ({ type }: ChainPlan): boolean => type?.collection === 'sequence';
  if (later.type && earlier.type && isList(later) !== isList(earlier)) return false;
  const [own = [], others = []] = [later, earlier].map(({ structure }) => structure && classesIn(structure.parts));
  if (own.length === 0 || others.length === 0) return true;
  return !own.every((model) => others.every((other) => isToldFrom(model, other, view)));
}

/**
 * A serializer such as fast-json-stringify takes the first alternative that passes, and drops the keys which that one
 * lacks. So where one may pass another's value, exact copies of them all come first. They change no verdict.
 */
export const withExactFirst = (describe: (view: View) => JsonSchema[], view: View): JsonSchema =>
  union([
    ...(view.referExact ? describe({ ...view, refer: view.referExact, referExact: undefined }) : []),
    ...describe(view),
  ]);

/** Passes what any of the chains does. */
export function alternativesSchema(
  chains: readonly ChainPlan[],
  describe: (chain: ChainPlan, view: View) => JsonSchema,
  view: View,
): JsonSchema {
  const sides = chains.map((chain) => sideOf(chain, view));
  const overlap = (): boolean =>
    sides.some((later, index) => sides.slice(0, index).some((earlier) => mayBeTakenFor(later, earlier, view)));
  const describeAll = (each: View): JsonSchema[] => chains.map((chain) => describe(chain, each));
  return view.referExact && overlap() ? withExactFirst(describeAll, view) : union(describeAll(view));
}
