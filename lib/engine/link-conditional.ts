import { planChain, type ChainPlan, type ConditionalPlan } from '../plan/chain-plan';
import { namesClass } from '../rules/core/definition';
import { isObject } from '../support/objects';
import { copyContent } from './content';
import { buildElement } from './link-build';
import { linkChain, validatingSite } from './link-chain';
import type { Site, Step } from './nodes';
import { ifPassed } from './outcome';
import { noteChoice } from './provenance';
import { inOrder } from './steps';

// A condition can be asked only once every field is built, so the rules of a `when` convert as they check.

export function conditionalStep(group: ConditionalPlan, outer: ChainPlan, site: Site): Step {
  const { condition, chain: plan } = group;
  const converts = site.mode.parsing && group.converts;
  const chain = linkChain(plan, converts ? { ...site, trim: site.trim && !outer.secret } : validatingSite(site));
  const { holds } = condition;
  const notesChoice = converts && namesClass(outer.rules);
  return {
    seesAbsent: true,
    rewrites: converts,
    check(value, context, run, depth) {
      if (!holds(context)) return value;
      const outcome = chain.check(converts ? buildElement(chain, value, run, depth) : value, context, run, depth);
      return notesChoice ? noteChoice(outcome, plan) : outcome;
    },
  };
}

/** Runs the steps. Content that no `when` among them has converted is free-form after all, and is copied as such. */
export function copyingUnclaimed(steps: readonly Step[], { rules }: ChainPlan, { trim }: Site): Step {
  const check = inOrder(steps);
  const freeForm = namesClass(rules) && planChain([]);
  return {
    seesAbsent: true,
    rewrites: true,
    check: (value, context, run, depth) =>
      ifPassed(check(value, context, run, depth), (outcome) => {
        if (outcome !== value || !isObject(value)) return outcome;
        const copy = copyContent(value, trim, run, depth);
        return freeForm ? noteChoice(copy, freeForm) : copy;
      }),
  };
}
