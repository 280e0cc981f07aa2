import type { Tag } from '../../plan/tagged';
import type { RulePlan } from '../../plan/chain-plan';
import { isAbsent, type Dictionary } from '../../support/objects';
import { shared } from '../../support/shared';
import { newStamp } from '../../support/stamp';
import type { LinkOptions } from './option-table';

// What a parse did, where its result does not show that. It is kept in a private field, which no dump or log can read.

/** One run of a user's `before`, `transform` or `after`. To run it on its own output would hash a hash. */
export interface Conversion {
  readonly field: string;
  /** The function. A record that has none only says what the parse left in the field. */
  by?: unknown;
  readonly output: unknown;
  /** The output is an element of the field's value, and not the whole of it. */
  readonly isPart?: boolean | undefined;
  /** What the function was given. A secret is not kept. */
  readonly input?: unknown;
  /** The rules that the input passed, and the call in which it did. No rule is owed for an output that has none. */
  readonly passed?: readonly RulePlan[] | undefined;
  readonly mode?: LinkOptions;
  /** See `FieldNode.contentsOf`. */
  readonly contents?: { has(part: unknown): boolean } | undefined;
}

export const histories = /* @__PURE__ */ shared('history', /* @__PURE__ */ newStamp<Conversion[]>());

/** The object's history, to be added to. */
export function historyOf(object: object): Conversion[] {
  let history = histories.get(object);
  if (!history) histories.set(object, (history = []));
  return history;
}

/** Whether a conversion gave this value as the whole of the field. */
export const gave = ({ field, isPart, output }: Conversion, name: string, value: unknown): boolean =>
  field === name && !isPart && output === value && !isAbsent(value);

/** What a parse did to the value that `source` holds under `key`. It is forgotten once another value is put there. */
export const conversionOf = (source: object, key: string): Conversion | undefined =>
  histories.get(source)?.find((conversion) => gave(conversion, key, (source as Dictionary)[key]));

/** Lets `copy` share the history of `original`, and returns it. */
export function withConversionsOf<T extends object>(original: object, copy: T): T {
  const history = histories.get(original);
  if (history) histories.set(copy, history);
  return copy;
}

/** For an instance that a tagged union built: the key of a tag that its class does not declare. */
export const undeclaredTags = /* @__PURE__ */ shared('tags', /* @__PURE__ */ newStamp<Tag>());

/** Whether a parse has left this value in the field, where `dump` would mask or refuse that of an entity. */
export const isLeftBare = (instance: object, name: string, text: unknown): boolean =>
  !!histories.get(instance)?.some(({ field, contents }) => field === name && contents?.has(text));
