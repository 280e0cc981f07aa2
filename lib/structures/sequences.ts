import { code, type Code } from '../codegen/code';
import { callCheck, demandHashable, depthOf, linkElement, newName, partOf, prepare } from '../engine';
import type { ChainNode, EmitContext, LinkContext, LinkedStructure } from '../engine';
import { fault } from '../errors/messages';
import { demand } from '../errors/mistake';
import type { StructurePlan } from '../plan/chain-plan';
import { definitionsOf, splitArguments } from '../rules/core/chain';
import { ruleFactory } from '../rules/core/create';
import type { ElementOf, ResultOf, SiblingsOf, Variadic, VerdictOf } from '../rules/core/inference';
import type { ProofOf } from '../rules/core/proof';
import type { CollectionFacts, ProvedElement } from '../rules/core/structure-proof';
import type { Chain, MessageArgument, Rule } from '../rules/core/rule';
import { ARRAY, SET } from '../rules/core/value-types';
import { isSet } from '../support/objects';
import { withoutBlanks } from './blank-elements';
import { structure } from './create';
import { buildSequence, checkSequence, partsOf, viewElements } from './elements';
import { emitBuilt, emitChecked } from './emit-elements';
import { isHashable } from '../support/value-map';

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
    isScreenedByBuild: true,
    check: (list, context, run, depth) =>
      checkSequence(chainAt, list as unknown[], context, run, depth, (values) => (rewrites ? values : list)),
    emitCheck: (at, giveUp) => code`run.enter(${depthOf(at)});
      ${emitChecked((check) => (rewrites ? mapped : forElements)(at, (...element) => check(element)), giveUp)}`,
    view: (list, run, context) => viewElements(chainAt, list as unknown[], run, context),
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
  return withoutBlanks(
    linkArray(() => chain, chain.rewrites, loop),
    chain,
    context,
    (values) => values,
  );
}

/**
 * Requires an array whose elements all pass these rules. An element must be present, unless {@link nullable} is among
 * them. Structures nest freely, and any of them can be the target of a call.
 *
 * The whole value is converted before any rule runs, and the elements are checked where the structure stands in the
 * chain. So put cheap limits such as {@link maxItems} before it, and your own rules that read elements after it. That
 * matters most where {@link anyOf} or {@link when} converts the elements, which they do only when their turn comes.
 *
 * Several structure rules on a field all apply, whether in one decorator or in several of the same class. An element
 * may then be `null` only if each of them says `nullable()`.
 *
 * - Beside {@link tupleOf}, the result is the tuple. Of `each` and {@link setOf}, or of `recordOf` and `mapOf`, the later
 *   gives the result's type.
 * - Two that no value could pass, such as `each` and `recordOf`, are a `TypeError`.
 * - A subclass's replace its parent's, with a warning, unless {@link Configuration.strictInheritance} is set.
 * - Of those in different groups, those of the groups that the call names apply.
 *
 * Where a transform changes the elements, the built-in rules ahead of the structure check the result too.
 *
 * Issues are those of the rules, at the element's index, and an absent element has the code `required`. A value of
 * another type has the code `type` and the default message `Must be an array`.
 *
 * @example
 * ```ts
 * import { each, isEmail, maxLength, parse, safeParse } from 'classvalid';
 *
 * const recipients = each(isEmail(), maxLength(100));
 *
 * parse(recipients, ['ann@example.com']); // => ['ann@example.com']
 * safeParse(recipients, ['ann@example.com', 'bob', null]).error?.validations;
 * // => { 1: 'Invalid email format', 2: 'This field is required' }
 * ```
 *
 * @category Structures
 */
export const each = /* @__PURE__ */ ruleFactory(
  'each',
  <const Rules extends Variadic<MessageArgument, Chain>>(
    ...rules: Rules
  ): Rule<
    readonly ElementOf<Rules>[],
    SiblingsOf<Rules>,
    ResultOf<Rules>[],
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
      message,
    });
  },
);

function linkSet(linking: LinkContext, plan: StructurePlan): LinkedStructure {
  const element = linkElement(partsOf<'element'>(plan).element, linking);
  const chainAt = (): ChainNode => element;
  const { rewrites } = element;
  const linked: LinkedStructure = {
    rewrites,
    build(raw, run, depth) {
      if (!Array.isArray(raw) && !isSet(raw)) return raw;
      const sent = buildSequence(chainAt, [...raw], run, depth);
      const set = new Set(demandHashable(sent, run, depth));
      // Repeats fall away, but an issue's index must still point into the input.
      if (set.size < sent.length) run.call.noteOn(set).elements = sent;
      return set;
    },
    check(set, context, run, depth) {
      const elements = run.call.notes?.get(set as object)?.elements ?? [...(set as Set<unknown>)];
      return checkSequence(chainAt, elements, context, run, depth, (values) => {
        if (!rewrites) return set;
        // A transform may make two objects of a repeat, which must still fall away.
        const unseen = new Set(set as Set<unknown>);
        const kept = values.filter((_, index) => unseen.delete(elements[index]));
        return new Set(demandHashable(kept, run, depth));
      });
    },
    view(set, run, context) {
      const elements = [...(set as Set<unknown>)];
      const shown = viewElements(chainAt, elements, run, context);
      return shown === elements ? set : shown && isHashable(shown) ? new Set(shown) : undefined;
    },
  };
  return withoutBlanks(linked, element, linking, (values, run, depth) => new Set(demandHashable(values, run, depth)));
}

/**
 * Requires a Set whose elements all pass these rules. `parse` builds it from an array.
 *
 * Repeats fall away, and the index in an issue still points into the input. To refuse repeats, use {@link each} with
 * {@link uniqueItems}. For absent elements, the order of rules and several structures on one field, see {@link each}.
 *
 * Issues are those of the rules. A value of another type has the code `type` and the default message
 * `Must be a set, or an array`. More than 256 texts of one length above 16,383 characters, or as many bigints beyond 64
 * bits whose lowest 64 bits are equal, end the call with `too_large`: a Set of them takes quadratic time. The keys of
 * {@link mapOf} have the same limit.
 *
 * @example
 * ```ts
 * import { isIn, parse, setOf } from 'classvalid';
 *
 * const roles = setOf(isIn(['read', 'write']));
 *
 * parse(roles, ['read', 'read', 'write']); // => new Set(['read', 'write'])
 * parse(roles, ['read', 'own']); // throws 1: Must be one of: read, write
 * ```
 *
 * @category Structures
 */
export const setOf = /* @__PURE__ */ ruleFactory(
  'setOf',
  <const Rules extends Variadic<MessageArgument, Chain>>(
    ...rules: Rules
  ): Rule<
    ReadonlySet<ElementOf<Rules>>,
    SiblingsOf<Rules>,
    Set<ResultOf<Rules>>,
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
    isScreenedByBuild: true,
    check: (list, object, run, depth) =>
      fits(list) ? array.check(list, object, run, depth) : run.fail(wrongLength, depth),
    emitCheck: (at, giveUp) =>
      code`if (${fits}(${at.value})) { ${array.emitCheck!(at, giveUp)} } else ${callCheck(tuple, at, giveUp)}`,
    view: (list, run, context) => (fits(list) ? array.view!(list, run, context) : undefined),
  };
  return tuple;
}

type ChainsIn<Args> = Args extends readonly [...infer Chains, infer Last] ? (Last extends Chain ? Args : Chains) : Args;
type Elements<Chains> = { -readonly [Index in keyof Chains]: ElementOf<Chains[Index]> };
type Outputs<Chains> = { -readonly [Index in keyof Chains]: ResultOf<Chains[Index]> };
type Proved<Chains> = { -readonly [Index in keyof Chains]: ProvedElement<Chains[Index]> };

/**
 * Requires an array with exactly one element for each chain. A chain is a rule, or an array of rules.
 *
 * For absent elements, the order of rules and several structures on one field, see {@link each}.
 *
 * Issues are those of the chains. An array of another length has the code `tuple_of`, the param `length` and the
 * default message `Must have exactly {length} items`.
 *
 * @example
 * ```ts
 * import { isInteger, isString, minValue, parse, tupleOf } from 'classvalid';
 *
 * const line = tupleOf(isString(), [isInteger(), minValue(1)]);
 *
 * parse(line, ['A1', 2]); // => ['A1', 2]
 * parse(line, ['A1']); // throws Must have exactly 2 items
 * ```
 *
 * @category Structures
 */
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
      message,
    });
  },
);
