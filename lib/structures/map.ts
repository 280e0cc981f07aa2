import {
  checkElements,
  demandHashable,
  ifPassed,
  linkElement,
  prepare,
  type Entry,
  type Outcome,
  type LinkContext,
  type LinkedStructure,
  type Run,
} from '../engine';
import { labelOf } from '../rules/core/content-limits';
import { fault } from '../errors/messages';
import type { StructurePlan } from '../plan/chain-plan';
import { definitionsOf, splitArguments } from '../rules/core/chain';
import { ruleFactory } from '../rules/core/create';
import { FAILED } from '../rules/core/definition';
import type { ElementOf, ResultOf, SiblingsOf, Variadic, VerdictOf } from '../rules/core/inference';
import type { ProofOf } from '../rules/core/proof';
import type { CollectionFacts, ProvedElement } from '../rules/core/structure-proof';
import type { Chain, MessageArgument, Rule } from '../rules/core/rule';
import { MAP } from '../rules/core/value-types';
import { isAnyDate, isMap, isPlainObject } from '../support/objects';
import { structure } from './create';
import { buildAt, checkAt, partsOf, viewElements } from './elements';
import { forKeys, type KeyOptions } from './record';
import { isHashable } from '../support/value-map';

type Pair = readonly [key: unknown, value: unknown];

// With no rules for them, `[key, value]` pairs can hold keys of any type.
type KeyChain<Args> = Args extends readonly [...unknown[], { readonly keys: infer Keys }] ? Keys : [];

type KeyOf<Args> = Args extends readonly [...unknown[], { readonly keys: infer Keys extends Chain }]
  ? unknown extends ResultOf<Keys>
    ? string
    : ResultOf<Keys>
  : string;

const DUPLICATE_KEY = /* @__PURE__ */ prepare(/* @__PURE__ */ fault('duplicate_key', 'Means the same as another key'));

const entriesOf = (pairs: Iterable<Pair>): Entry[] =>
  Array.from(pairs, ([key, value], index) => ({ label: labelOf(key, index), key, value }));

function pairsIn(raw: unknown): Iterable<Pair> | undefined {
  if (isMap(raw)) return raw;
  if (isPlainObject(raw)) return Object.entries(raw);
  return Array.isArray(raw) && Array.from(raw).every((pair) => Array.isArray(pair) && pair.length === 2)
    ? raw
    : undefined;
}

/** Keys that were sent apart, such as `1` and `01`, may be read as one, and a value would be lost. */
function toMap(entries: readonly Entry[], pairs: readonly Pair[], run: Run, depth: number): Outcome {
  demandHashable(
    pairs.map(([key]) => key),
    run,
    depth,
  );
  const seen = new Set<unknown>();
  const repeat = pairs.findIndex(([key]) => seen.size === seen.add(isAnyDate(key) ? key.toJSON() : key).size);
  return repeat < 0 ? new Map(pairs) : run.failAt(DUPLICATE_KEY, depth, entries[repeat]!.label);
}

function linkMap(linking: LinkContext, plan: StructurePlan): LinkedStructure {
  const element = linkElement(partsOf<'element'>(plan).element, linking);
  const keys = linkElement(partsOf<'keys'>(plan).keys, forKeys(linking));
  const rewrites = element.rewrites || keys.rewrites;
  return {
    rewrites,
    build(raw, run, depth) {
      const pairs = pairsIn(raw);
      if (!pairs) return raw;
      run.enter(depth);
      const entries = entriesOf(pairs).map(({ label, key, value }) => ({
        label,
        key: buildAt(keys, key, label, run, depth),
        value: buildAt(element, value, label, run, depth),
      }));
      demandHashable(
        entries.map(({ key }) => key),
        run,
        depth,
      );
      const map = new Map(entries.map(({ key, value }) => [key, value]));
      if (map.size < entries.length || entries.some(({ label, key }) => label !== key))
        run.call.noteOn(map).entries = entries;
      return map;
    },
    check(map, context, run, depth) {
      const sent = run.call.notes?.get(map as object)?.entries;
      const entries = sent ?? entriesOf(map as Map<unknown, unknown>);
      const checkEntry = (index: number, branch: Run): Outcome => {
        const { label, key, value } = entries[index]!;
        return ifPassed(checkAt(keys, key, label, context, branch, depth), (checkedKey) =>
          ifPassed(checkAt(element, value, label, context, branch, depth), (checked) => [checkedKey, checked]),
        );
      };
      return checkElements(entries.length, run, depth, checkEntry, (pairs) => {
        const rebuilt = sent || rewrites ? toMap(entries, pairs as Pair[], run, depth) : map;
        return rewrites || rebuilt === FAILED ? rebuilt : map;
      });
    },
    view(map, run, context) {
      const [sentKeys, values] = [
        [...(map as Map<unknown, unknown>).keys()],
        [...(map as Map<unknown, unknown>).values()],
      ];
      const shownKeys = viewElements(() => keys, sentKeys, run, context);
      const shown = viewElements(() => element, values, run, context);
      if (shownKeys === sentKeys && shown === values) return map;
      return shown && shownKeys && isHashable(shownKeys)
        ? new Map(shownKeys.map((key, index) => [key, shown[index]]))
        : undefined;
    },
  };
}

/**
 * Requires a Map whose values all pass these rules. A last `{ keys: rules }` checks the keys. `parse` builds it from an
 * object, or from `[key, value]` pairs.
 *
 * A key is text in JSON, so it is always coerced, and never trimmed. For absent elements, the order of rules and
 * several structures on one field, see {@link each}.
 *
 * Issues are those of the rules, at the key. Two keys that would be read as one, such as `1` and `01`, would lose a
 * value, so they have the code `duplicate_key` and the default message `Means the same as another key`. A value that is
 * no Map, object or list of pairs has the code `type` and the message `Must be a map, or an object`.
 *
 * @example
 * ```ts
 * import { isInteger, isString, mapOf, parse } from 'classvalid';
 *
 * const names = mapOf(isString(), { keys: isInteger() });
 *
 * parse(names, { 1: 'Ann' }); // => new Map([[1, 'Ann']])
 * parse(names, [[2, 'Bob']]); // => new Map([[2, 'Bob']])
 * parse(names, { 1: 'Ann', '01': 'Bob' }); // throws Means the same as another key
 * ```
 *
 * @category Structures
 */
export const mapOf = /* @__PURE__ */ ruleFactory(
  'mapOf',
  <const Args extends Variadic<MessageArgument<KeyOptions>, Chain>>(
    ...args: Args
  ): Rule<
    ReadonlyMap<unknown, ElementOf<Args>>,
    SiblingsOf<Args>,
    Map<KeyOf<Args>, ResultOf<Args>>,
    VerdictOf<Args>,
    ProofOf<CollectionFacts<'map', Map<ProvedElement<KeyChain<Args>>, ProvedElement<Args>>, Args | KeyChain<Args>>>
  > => {
    const [written, { message, keys = [] }] = splitArguments<KeyOptions>(args, 'keys');
    const shape = { name: 'map', element: definitionsOf(written), keys: definitionsOf(keys) } as const;
    return structure({ code: 'map_of', type: MAP, shape, link: linkMap, message });
  },
);
