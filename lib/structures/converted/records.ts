import { asItIs, gave, histories, historyOf, ifPassed, linkLater } from '../../engine';
import type { CheckValue, Conversion, Run, TransformLinker } from '../../engine';
import { entryOf, isMap, isObject, isSet, type Dictionary } from '../../support/objects';
import { ValueMap } from '../../support/value-map';
import { contentsOf } from '../made-by-parse';

// How transforms read and mend the history of an object.

function indexOf(history: readonly Conversion[], field: string): ValueMap<Conversion[]> {
  const index = new ValueMap<Conversion[]>();
  for (const conversion of history) {
    if (conversion.field === field && conversion.isPart) entryOf(index, conversion.output, () => []).push(conversion);
  }
  return index;
}

type Finder = (value: unknown, object: object, run: Run) => Conversion[];

/** One run of each function. */
const samplesOf = (runs: readonly Conversion[]): Conversion[] => [
  ...new Map(runs.map((each) => [each.by, each])).values(),
];

/** Gives the conversions that made a value. Elements may have been moved since, so they are found by their value. */
export function finderFor(field: string, isPart?: boolean): Finder {
  const find = (value: unknown, object: object, run: Run): Conversion[] => {
    const history = histories.get(object);
    if (!history) return [];
    if (!isPart) return history.filter((conversion) => gave(conversion, field, value));
    return (
      entryOf(run.call.tableOf<ValueMap<Conversion[]>>(find), history, () => indexOf(history, field)).get(value) ?? []
    );
  };
  return find;
}

/** An element that a further transform changes has still been through the earlier ones. */
export const handingOn =
  (check: CheckValue, madeBy: Finder): CheckValue =>
  (value, object, run, depth) =>
    ifPassed(check(value, object, run, depth), (output) => {
      if (output === value) return output;
      const made = madeBy(value, object, run);
      // The first of many equal elements hands on the runs of all.
      const rest = run.call.tableOf<Conversion[]>(check);
      for (const each of rest.get(made) ?? made) historyOf(object).push({ ...each, output });
      entryOf(rest, made, () => samplesOf(made));
      return output;
    });

/** Gives a function that takes back what is recorded of the field from now on, for an alternative that then fails. */
export function undoPoint(object: object, field: string): () => void {
  const start = histories.get(object)?.length;
  return () => {
    for (const each of histories.get(object)?.slice(start) ?? []) if (each.field === field) each.by = undefined;
  };
}

export const linkField: TransformLinker['linkField'] = (context, plan) => {
  const field = context.field!;
  const output = linkLater(plan, asItIs(context));
  return {
    takeAsOutput(instance, value) {
      const history = historyOf(instance);
      for (const { convert: by } of plan.transforms) {
        history.push({ field, by, output: value });
        for (const part of contentsOf(value).keys.slice(1)) history.push({ field, by, output: part, isPart: true });
      }
      return output().check;
    },
    recordReplaced(instance, value) {
      const history = historyOf(instance);
      const index = indexOf(history, field);
      const samples = samplesOf(index.keys.flatMap((key) => index.get(key)!));
      const replaced =
        samples.length > 0 ? contentsOf(value).keys.filter((part) => part !== value && !index.has(part)) : [];
      for (const sample of samples)
        for (const output of replaced) history.push({ ...sample, input: undefined, output });
    },
  };
};

function refill(collection: object, from: object): void {
  if (isSet(collection) || isMap(collection)) collection.clear();
  if (isSet(collection)) (from as Set<unknown>).forEach((part) => collection.add(part));
  else if (isMap(collection)) (from as Map<unknown, unknown>).forEach((part, key) => collection.set(key, part));
  else for (const [key, part] of Object.entries(from)) (collection as Dictionary)[key] = part;
}

/** The instance is the result, so an element that was added since is converted where it stands. */
export const linkKept: TransformLinker['linkKept'] = (field, check) => (value, object, run, depth) => {
  const start = histories.get(object)?.length;
  return ifPassed(check(value, object, run, depth), (outcome) => {
    const hasConverted = histories
      .get(object)
      ?.slice(start)
      .some((conversion) => conversion.field === field);
    if (hasConverted && outcome !== value && isObject(value)) refill(value, outcome as object);
    return value;
  });
};
