import { code, type Code } from '../codegen/code';
import {
  branchOf,
  buildElement,
  callCheck,
  compiled,
  countLooseReading,
  emitBuildElement,
  holdsText,
  isExact,
  isLater,
  isLooseFor,
  isPresent,
  linkChain,
} from '../engine';
import { newName, prepare, screenChain } from '../engine';
import type { ChainNode, CheckValue, EmitContext, LinkContext, LinkedStructure, Outcome, Report, Run } from '../engine';
import type { Issue } from '../errors/issue';
import { demand } from '../errors/mistake';
import type { ChainPlan, StructurePlan } from '../plan/chain-plan';
import { definitionsOf, splitArguments } from '../rules/core/chain';
import { ruleFactory } from '../rules/core/create';
import { FAILED, namesClass, reachOf } from '../rules/core/definition';
import type { AcceptsOf, ResultOf, SiblingsOf, Variadic, VerdictOf } from '../rules/core/inference';
import type { ProofOf } from '../rules/core/proof';
import type { UnionFacts } from '../rules/core/structure-proof';
import { chainsIn } from '../rules/core/shape';
import type { Chain, MessageArgument, Rule } from '../rules/core/rule';
import { isAbsent, isObject, once } from '../support/objects';
import { structure } from './create';
import { undoPoint } from './converted/records';
import { inside } from './converted/routes';
import { firstCopyIn } from './copies';
import { withFirstIssues } from './first-issues';
import { noteChoice, watch } from './made-by-parse';
import { unionViewOf } from './preview';
import { besideTransforms } from './recheck';

/** The alternatives in the order in which they are tried. */
interface Alternatives {
  readonly forObjects: readonly ChainNode[];
  readonly forPrimitives: readonly ChainNode[];
}

/** An instance belongs to the alternatives that name its class, however well another would fit. */
function candidatesFor(value: unknown, { forObjects, forPrimitives }: Alternatives): readonly ChainNode[] {
  if (!isObject(value)) return forPrimitives;
  if (value.constructor === Object) return forObjects;
  const own = forObjects.filter(({ child }) => child && value instanceof child().model);
  return own.length > 0 ? own : forObjects;
}

/** What a parse must see to as it tries the alternatives. */
interface Trials {
  /** The field whose history their transforms add to. */
  readonly recordsIn?: string | undefined;
  readonly firstCopy?: ReturnType<typeof firstCopyIn> | undefined;
}

const firstMatch =
  (alternatives: Alternatives, noMatch: Report, notesChoice: boolean, { recordsIn, firstCopy }: Trials): CheckValue =>
  (given, context, run, depth) => {
    const value = firstCopy?.(given, run, depth) ?? given;
    const candidates = candidatesFor(value, alternatives);
    // A limit says more than "no match": the value might have had the right form.
    let limitIssue: Issue | undefined;
    let firstIssues: (Issue | undefined)[] | undefined;
    let takeLoose: (() => Outcome) | undefined;
    let undo: (() => void) | undefined;
    const take = (outcome: Outcome, { plan }: ChainNode): Outcome =>
      notesChoice ? noteChoice(outcome, plan) : outcome;
    const settle = (outcome: Outcome, chain: ChainNode, trial: Run): Outcome => {
      limitIssue ??= trial.issues?.find(({ code }) => code === 'too_large');
      if (outcome === FAILED) {
        (firstIssues ??= [])[alternatives.forObjects.indexOf(chain)] = trial.issues?.[0];
        undo?.();
        return outcome;
      }
      if (trial.trial!.looseReadings === 0) return take(outcome, chain);
      takeLoose ??= () => (countLooseReading(run), take(outcome, chain));
      return FAILED;
    };
    // A loop, unlike a call for each alternative, leaves the stack to deep input.
    const tryFrom = (start: number): Outcome => {
      for (let index = start; index < candidates.length; index++) {
        const chain = candidates[index]!;
        const trial = branchOf(run, depth, 1);
        trial.trial = { looseReadings: 0 };
        if (recordsIn !== undefined) undo = undoPoint(context, recordsIn);
        const built = buildElement(chain, value, trial, depth);
        const outcome = isAbsent(built) ? FAILED : chain.check(built, context, trial, depth);
        if (isLater(outcome)) {
          return outcome.chain((late) => ((late = settle(late, chain, trial)) === FAILED ? tryFrom(index + 1) : late));
        }
        const settled = settle(outcome, chain, trial);
        if (settled !== FAILED) return settled;
      }
      if (takeLoose) return takeLoose();
      return limitIssue ? run.add(limitIssue) : run.fail(withFirstIssues(noMatch, firstIssues, depth), depth);
    };
    return tryFrom(0);
  };

/** The first alternatives, as far as code can try them on a primitive with no run of their own. */
function quickAlternatives(alternatives: readonly ChainNode[], { coerce }: LinkContext): ChainNode[] {
  const needsParts = ({ type, rules, secret }: ChainPlan): boolean =>
    !coerce && !secret && (!!type?.collection || type?.name === 'object') && !reachOf(rules).runsUserCode;
  // A `before` validator may make an object of anything.
  const readsPrimitives = ({ found }: ChainNode): boolean => found.children.some((child) => child().before);
  const possible = alternatives.filter((chain) => !needsParts(chain.plan) || readsPrimitives(chain));
  const end = possible.findIndex((chain) => !isExact(chain));
  return end < 0 ? possible : possible.slice(0, end);
}

/** Runs `onMatch`, with the variable that holds the reading, for the first that takes a primitive. Else `otherwise`. */
function emitTrials(
  alternatives: readonly ChainNode[],
  at: EmitContext,
  onMatch: (reading: Code, chain: ChainNode) => Code,
  otherwise: Code,
): Code {
  const done = newName();
  const trials = alternatives.map((chain) => {
    const [label, value] = [newName(), newName()];
    const trial = { ...at, value };
    return code`${label}: {
      let ${value} = ${at.value};
      ${!!chain.plan.type?.isLoose && code`if (${isLooseFor}(${chain.plan.type}, ${value})) break ${label};`}
      ${emitBuildElement(chain, trial)}
      if (!${isPresent(value)}) break ${label};
      ${screenChain(chain, trial, code`break ${label};`)}
      ${onMatch(value, chain)}
      break ${done};
    }`;
  });
  return code`${done}: { if (typeof ${at.value} !== 'object') { ${trials} } ${otherwise} }`;
}

/** A form's text is read as something else only if no alternative takes it as it is. */
const textFirst = (alternatives: readonly ChainNode[]): ChainNode[] => {
  const takesText = ({ plan }: ChainNode): boolean =>
    holdsText(plan) || (!!plan.type?.fromJson && !plan.type.collection);
  return [...alternatives.filter(takesText), ...alternatives.filter((chain) => !takesText(chain))];
};

function linkUnion(linking: LinkContext, plan: StructurePlan, outer: ChainPlan): LinkedStructure {
  const { mode } = linking;
  const inner = { ...inside(linking, outer, plan), trim: linking.trim && !outer.secret };
  const forObjects = chainsIn(plan.parts).map((chain) => compiled(linkChain(chain, inner), mode));
  const alternatives = { forObjects, forPrimitives: mode.form && !mode.coerce ? textFirst(forObjects) : forObjects };
  const notesChoice = mode.parsing && namesClass(outer.rules);
  const recordsIn = mode.parsing && plan.hasTransform && !linking.isPart ? linking.field : undefined;
  const children = forObjects.flatMap(({ found }) => found.children);
  const firstCopy = mode.parsing && children.length > 0 ? firstCopyIn({ children }) : undefined;
  const match = firstMatch(alternatives, prepare(plan), notesChoice, { recordsIn, firstCopy });
  // The classes that the alternatives name are not known until code is emitted.
  const quick = once((): ChainNode[] =>
    union.check === match ? quickAlternatives(alternatives.forPrimitives, linking) : [],
  );
  const union: LinkedStructure = {
    rewrites: mode.parsing,
    build: (raw) => raw,
    check: besideTransforms(match, linking, plan, outer),
    emitCheck(at, giveUp) {
      const take = (reading: Code, chain: ChainNode): Code =>
        code`${at.value} = ${notesChoice ? code`${noteChoice}(${reading}, ${chain.plan})` : reading};`;
      return emitTrials(quick(), at, take, callCheck(union, at, giveUp));
    },
    emitScreen: forObjects.some(isExact)
      ? (at, giveUp) => emitTrials(quick(), at, (reading) => code`if (${reading} !== ${at.value}) ${giveUp}`, giveUp)
      : undefined,
    view: unionViewOf(forObjects, alternatives.forPrimitives),
  };
  return union;
}

type Accepted<C> = C extends Chain ? AcceptsOf<C> : never;
type Produced<C> = C extends Chain
  ? C extends { readonly '~types'?: { output: { '~nullable': true } } }
    ? null
    : ResultOf<C>
  : never;

/**
 * Requires a value that passes one of several chains, and gives what the first that passes makes of it. A chain is a
 * rule, or an array of rules.
 *
 * Where it alone gives the field's type, it runs ahead of all but the presence rules. For classes,
 * {@link discriminated} is faster and reports each field.
 *
 * When no chain passes there is one issue, with the code `any_of` and the default message
 * `Does not match any of the allowed forms`. Its param `issues` holds the first issue of each alternative, with a path
 * that starts at this value. An `any_of` among those has no such param. For an instance, only the alternatives that name
 * its class are tried.
 *
 * @example
 * ```ts
 * import { anyOf, isInteger, isPositive, isUuid, parse } from 'classvalid';
 *
 * const id = anyOf([isInteger(), isPositive()], isUuid());
 *
 * parse(id, 42); // => 42
 * parse(id, 'abc'); // throws Does not match any of the allowed forms
 * ```
 *
 * @category Structures
 */
export const anyOf = /* @__PURE__ */ ruleFactory(
  'anyOf',
  <const Chains extends Variadic<MessageArgument, Chain>>(
    ...args: Chains
  ): Rule<
    Accepted<Chains[number]>,
    SiblingsOf<Chains>,
    Produced<Chains[number]>,
    VerdictOf<Chains>,
    ProofOf<UnionFacts<Chains[number]>>
  > => {
    const [written, { message }] = splitArguments(args);
    const chains = written.map(definitionsOf);
    demand(
      chains.length > 0 && chains.every((rules) => rules.length > 0),
      'give it a rule, or a list of rules, for each alternative',
    );
    return structure({
      code: 'any_of',
      template: 'Does not match any of the allowed forms',
      type: undefined,
      shape: { name: 'union', chains },
      link: linkUnion,
      watch,
      message,
    });
  },
);
