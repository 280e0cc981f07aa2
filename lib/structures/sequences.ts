import { linkElement, prepare, type ChainNode, type Part, type Site } from '../engine';
import { fault } from '../errors/messages';
import { demand } from '../errors/mistake';
import type { StructurePlan } from '../plan/chain-plan';
import { definitionsOf, splitArguments } from '../rules/core/chain';
import { ruleFactory } from '../rules/core/create';
import type { ElementOf, OutputOf, SiblingsOf, Variadic, VerdictOf } from '../rules/core/inference';
import type { ProofOf } from '../rules/core/proof';
import type { CollectionFacts, ProvedElement } from '../rules/core/structure-proof';
import type { Chain, MessageArgument, Rule } from '../rules/core/rule';
import { ARRAY, SET } from '../rules/core/value-types';
import { isSet } from '../support/objects';
import { structure } from './create';
import { buildSequence, checkSequence, hasType, partsOf } from './elements';
import { joinCollections } from './join';

function arrayPart(chainAt: (index: number) => ChainNode, rewrites: boolean): Part {
  return {
    rewrites,
    build: (raw, run, depth) => (Array.isArray(raw) ? buildSequence(chainAt, raw, run, depth) : raw),
    check: (list, context, run, depth) =>
      checkSequence(chainAt, list as unknown[], context, run, depth, (values) => (rewrites ? values : list)),
    view: (list, run) =>
      Array.from(list as unknown[]).every((value, index) => hasType(chainAt(index), value, run)) ? list : undefined,
  };
}

function linkList(site: Site, plan: StructurePlan): Part {
  const element = linkElement(partsOf<'element'>(plan).element, site);
  return { ...arrayPart(() => element, element.rewrites), element };
}

/** An array whose elements pass these rules. They must be present, unless `nullable()` is among the rules. */
export const each = /* @__PURE__ */ ruleFactory(
  'each',
  <const Rules extends Variadic<MessageArgument, Chain>>(
    ...rules: Rules
  ): Rule<
    readonly ElementOf<Rules>[],
    SiblingsOf<Rules>,
    OutputOf<Rules>[],
    VerdictOf<Rules>,
    ProofOf<CollectionFacts<'list', ProvedElement<Rules>[], Rules>>
  > => {
    const [written, { message }] = splitArguments(rules);
    const element = definitionsOf(written);
    return structure({
      code: 'each',
      type: ARRAY,
      shape: { name: 'list', element },
      link: linkList,
      join: joinCollections,
      message,
    });
  },
);

function linkSet(site: Site, plan: StructurePlan): Part {
  const element = linkElement(partsOf<'element'>(plan).element, site);
  const chainAt = (): ChainNode => element;
  const { rewrites } = element;
  return {
    rewrites,
    build(raw, run, depth) {
      if (!Array.isArray(raw) && !isSet(raw)) return raw;
      const sent = buildSequence(chainAt, [...raw], run, depth);
      const set = new Set(sent);
      // Repeats fall away, but an issue's index must still point into the input.
      if (set.size < sent.length) run.call.noteOn(set).elements = sent;
      return set;
    },
    check(set, context, run, depth) {
      const elements = run.call.notes?.get(set as object)?.elements ?? [...(set as Set<unknown>)];
      return checkSequence(chainAt, elements, context, run, depth, (values) => (rewrites ? new Set(values) : set));
    },
    view: (set, run) => ([...(set as Set<unknown>)].every((value) => hasType(element, value, run)) ? set : undefined),
  };
}

/** A Set whose elements pass these rules. `parse` builds it from an array. */
export const setOf = /* @__PURE__ */ ruleFactory(
  'setOf',
  <const Rules extends Variadic<MessageArgument, Chain>>(
    ...rules: Rules
  ): Rule<
    ReadonlySet<ElementOf<Rules>>,
    SiblingsOf<Rules>,
    Set<OutputOf<Rules>>,
    VerdictOf<Rules>,
    ProofOf<CollectionFacts<'set', Set<ProvedElement<Rules>>, Rules>>
  > => {
    const [written, { message }] = splitArguments(rules);
    const element = definitionsOf(written);
    return structure({
      code: 'set_of',
      type: SET,
      shape: { name: 'set', element },
      link: linkSet,
      join: joinCollections,
      message,
    });
  },
);

function linkTuple(site: Site, plan: StructurePlan): Part {
  const elements = partsOf<'chains'>(plan).chains.map((chain) => linkElement(chain, site));
  const { message } = plan;
  const { length } = elements;
  const wrongLength = prepare({ ...fault('tuple_of', 'Must have exactly {length} items', { length }), message });
  const part = arrayPart(
    (index) => elements[index]!,
    elements.some((element) => element.rewrites),
  );
  const fits = (list: unknown): boolean => (list as unknown[]).length === length;
  return {
    rewrites: part.rewrites,
    build: (raw, run, depth) => (fits(raw) ? part.build(raw, run, depth) : raw),
    check: (list, context, run, depth) =>
      fits(list) ? part.check(list, context, run, depth) : run.fail(wrongLength, depth),
    view: (list, run) => (fits(list) ? part.view!(list, run) : undefined),
  };
}

type ChainsIn<Args> = Args extends readonly [...infer Chains, infer Last] ? (Last extends Chain ? Args : Chains) : Args;
type Elements<Chains> = { -readonly [Index in keyof Chains]: ElementOf<Chains[Index]> };
type Outputs<Chains> = { -readonly [Index in keyof Chains]: OutputOf<Chains[Index]> };
type Proved<Chains> = { -readonly [Index in keyof Chains]: ProvedElement<Chains[Index]> };

/** An array with exactly one element for each chain. */
export const tupleOf = /* @__PURE__ */ ruleFactory(
  'tupleOf',
  <const Chains extends Variadic<MessageArgument, Chain>>(
    ...args: Chains
  ): Rule<
    Readonly<Elements<ChainsIn<Chains>>>,
    SiblingsOf<Chains>,
    Outputs<ChainsIn<Chains>>,
    VerdictOf<Chains>,
    ProofOf<CollectionFacts<'tuple', Proved<ChainsIn<Chains>>, Chains[number]>>
  > => {
    const [written, { message }] = splitArguments(args);
    demand(written.length > 0, 'give it a chain for each element');
    const chains = written.map(definitionsOf);
    return structure({
      code: 'tuple_of',
      type: ARRAY,
      shape: { name: 'tuple', chains },
      link: linkTuple,
      join: joinCollections,
      message,
    });
  },
);
