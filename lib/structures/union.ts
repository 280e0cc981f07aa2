import {
  buildElement,
  linkChain,
  noteChoice,
  prepare,
  scalarReader,
  then,
  type ChainNode,
  type CheckValue,
  type Outcome,
  type Part,
  type Report,
  type Site,
  type View,
} from '../engine';
import type { Issue } from '../errors/issue';
import { demand } from '../errors/mistake';
import type { ChainPlan, StructurePlan } from '../plan/chain-plan';
import { definitionsOf, splitArguments } from '../rules/core/chain';
import { ruleFactory } from '../rules/core/create';
import { FAILED, namesClass } from '../rules/core/definition';
import type { AcceptsOf, OutputOf, SiblingsOf, Variadic, VerdictOf } from '../rules/core/inference';
import type { ProofOf } from '../rules/core/proof';
import type { UnionFacts } from '../rules/core/structure-proof';
import type { Chain, MessageArgument, Rule } from '../rules/core/rule';
import { isAbsent, isObject } from '../support/objects';
import { structure } from './create';
import { partsOf } from './elements';

/** An instance belongs to the alternatives that name its class, however well another would fit. */
function candidatesFor(value: unknown, alternatives: readonly ChainNode[]): readonly ChainNode[] {
  if (!isObject(value)) return alternatives;
  const own = alternatives.filter(({ steps }) => steps.some(({ object }) => object && value instanceof object().model));
  return own.length > 0 ? own : alternatives;
}

const firstMatch =
  (alternatives: readonly ChainNode[], noMatch: Report, notesChoice: boolean): CheckValue =>
  (value, context, run, depth) => {
    const candidates = candidatesFor(value, alternatives);
    // A limit says more than "no match": the value might have had the right form.
    let limitIssue: Issue | undefined;
    const tryFrom = (index: number): Outcome => {
      const chain = candidates[index];
      if (!chain) return limitIssue ? run.add(limitIssue) : run.fail(noMatch, depth);
      const trial = run.branch(depth, 1);
      const built = buildElement(chain, value, trial, depth);
      if (isAbsent(built)) return tryFrom(index + 1);
      return then(chain.check(built, context, trial, depth), (outcome) => {
        if (outcome !== FAILED) return notesChoice ? noteChoice(outcome, chain.plan) : outcome;
        limitIssue ??= trial.issues?.find(({ code }) => code === 'too_large');
        return tryFrom(index + 1);
      });
    };
    return tryFrom(0);
  };

/** Other fields look before the union is decided, so they see the first reading that has an alternative's type. */
function previewOf(alternatives: readonly ChainNode[], site: Site): View {
  const readers = alternatives.map(({ plan }) => (site.mode.parsing ? scalarReader(plan, site) : undefined));
  return (value, run) => {
    for (const [index, { view, plan }] of alternatives.entries()) {
      const reading = isObject(value) ? value : (readers[index]?.(value) ?? value);
      if (plan.choices && !plan.choices.includes(reading)) continue;
      if (plan.structure?.type ? plan.structure.type.test(reading) : !view || view(reading, run) !== undefined)
        return reading;
    }
    return undefined;
  };
}

function linkUnion(site: Site, plan: StructurePlan, outer: ChainPlan): Part {
  const inner = outer.secret ? { ...site, trim: false } : site;
  const alternatives = partsOf<'chains'>(plan).chains.map((chain) => linkChain(chain, inner));
  return {
    rewrites: site.mode.parsing,
    build: (raw) => raw,
    check: firstMatch(alternatives, prepare(plan), site.mode.parsing && namesClass(outer.rules)),
    view: previewOf(alternatives, site),
  };
}

type Accepted<C> = C extends Chain ? AcceptsOf<C> : never;
type Produced<C> = C extends Chain
  ? C extends { readonly '~types'?: { output: { '~nullable': true } } }
    ? null
    : OutputOf<C>
  : never;

/** Passes with the first chain that does. No match is a single issue; `discriminated` gives better ones for classes. */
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
      message,
    });
  },
);
