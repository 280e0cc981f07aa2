import { code, type Code } from '../codegen/code';
import { callCheck, depthOf, linkElement, newName, partOf, prepare } from '../engine';
import type { ChainNode, EmitContext, LinkContext, LinkedStructure } from '../engine';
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
import { emitBuilt, emitChecked } from './emit-elements';
import { joinCollections } from './join';

/** Writes `body` for each element of the array at `at`, which it is given in a variable. */
type ForElements = (at: EmitContext, body: (chain: ChainNode, element: EmitContext) => Code) => Code;

function linkArray(
  chainAt: (index: number) => ChainNode,
  rewrites: boolean,
  forElements: ForElements,
): LinkedStructure {
  /** Runs `work` on each element, and puts a new array of what has come of them in the old one's place. */
  const mapped: ForElements = (at, work) => {
    const copy = newName();
    return code`const ${copy} = new Array(${at.value}.length);
      ${forElements(at, (chain, element) => code`${work(chain, element)} ${copy}[${element.key}] = ${element.value};`)}
      ${at.value} = ${copy};`;
  };
  return {
    rewrites,
    build: (raw, run, depth) => (Array.isArray(raw) ? buildSequence(chainAt, raw, run, depth) : raw),
    emitBuild: (at, otherwise) => code`
      if (Array.isArray(${at.value}) && ${at.value}.length <= run.call.limits.maxItems) {
        run.enter(${depthOf(at)});
        ${mapped(at, emitBuilt)}
      } else ${otherwise}`,
    check: (list, context, run, depth) =>
      checkSequence(chainAt, list as unknown[], context, run, depth, (values) => (rewrites ? values : list)),
    emitCheck: (at, giveUp) => code`run.enter(${depthOf(at)});
      ${emitChecked((check) => (rewrites ? mapped : forElements)(at, (...element) => check(element)), giveUp)}`,
    view(list, run) {
      const values = list as unknown[];
      for (let index = 0; index < values.length; index++) if (!hasType(chainAt(index), values[index], run)) return;
      return list;
    },
  };
}

function linkList(context: LinkContext, plan: StructurePlan): LinkedStructure {
  const chain = linkElement(partsOf<'element'>(plan).element, context);
  const loop: ForElements = (at, body) => {
    const index = newName();
    const element = partOf(at, index);
    return code`for (let ${index} = 0; ${index} < ${at.value}.length; ${index}++) {
      let ${element.value} = ${at.value}[${index}];
      ${body(chain, element)}
    }`;
  };
  return linkArray(() => chain, chain.rewrites, loop);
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

function linkSet(linking: LinkContext, plan: StructurePlan): LinkedStructure {
  const element = linkElement(partsOf<'element'>(plan).element, linking);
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

function linkTuple(context: LinkContext, plan: StructurePlan): LinkedStructure {
  const chains = partsOf<'chains'>(plan).chains.map((chain) => linkElement(chain, context));
  const { message } = plan;
  const { length } = chains;
  const wrongLength = prepare({ ...fault('tuple_of', 'Must have exactly {length} items', { length }), message });
  const unrolled: ForElements = (at, body) =>
    code`${chains.map((chain, index) => {
      const element = partOf(at, code`${index}`);
      return code`let ${element.value} = ${at.value}[${index}]; ${body(chain, element)}`;
    })}`;
  const array = linkArray(
    (index) => chains[index]!,
    chains.some((chain) => chain.rewrites),
    unrolled,
  );
  const fits = (list: unknown): boolean => (list as unknown[]).length === length;
  const tuple: LinkedStructure = {
    rewrites: array.rewrites,
    build: (raw, run, depth) => (fits(raw) ? array.build(raw, run, depth) : raw),
    emitBuild: (at, otherwise) =>
      code`if (${fits}(${at.value})) { ${array.emitBuild!(at, otherwise)} } else ${otherwise}`,
    check: (list, object, run, depth) =>
      fits(list) ? array.check(list, object, run, depth) : run.fail(wrongLength, depth),
    emitCheck: (at, giveUp) =>
      code`if (${fits}(${at.value})) { ${array.emitCheck!(at, giveUp)} } else ${callCheck(tuple, at, giveUp)}`,
    view: (list, run) => (fits(list) ? array.view!(list, run) : undefined),
  };
  return tuple;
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
