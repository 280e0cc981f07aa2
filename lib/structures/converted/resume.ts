import { asItIs, branchOf, checkingBy, ifPassed, inOrder, linkChain, linkLater } from '../../engine';
import { then } from '../../engine';
import type { CheckValue, Conversion, LinkContext, Outcome, Run, Step, TransformLinker } from '../../engine';
import { FAILED } from '../../rules/core/definition';
import type { Dictionary } from '../../support/objects';
import { linkOwedRules, type OwedRules } from './owed-rules';
import { finderFor, handingOn } from './records';
import { isOpen, routesOf, type Route } from './routes';
import { linkUnrecorded } from './unrecorded';

// A chain with a transform asks of each value whether an earlier parse has made it. If so, it runs the rules that are
// owed on the remembered input, and the output rules on the value. The input itself never reaches a result.

interface LinkedRoute extends Route {
  readonly owed: OwedRules;
  readonly checkOutput: CheckValue;
}

function linkRoute(route: Route, context: LinkContext): LinkedRoute {
  const steps = route.behind.map((plan): Step => {
    // A transform further on has not run yet.
    const chain = linkLater(plan, { ...(routesOf(plan).length > 0 ? context : asItIs(context)), ahead: [] });
    return { seesAbsent: true, check: (...args) => chain().check(...args) };
  });
  return { ...route, owed: linkOwedRules(route.ahead, context), checkOutput: inOrder(steps) };
}

/** The routes by which the value has come: those to the last of the chain's transforms that has run on it. */
function routesTaken(routes: readonly LinkedRoute[], made: readonly Conversion[], object: Dictionary): LinkedRoute[] {
  const open = routes.filter((route) => made.some(({ by }) => by === route.convert) && isOpen(route, object));
  return open.filter(({ convert }) => convert === open.at(-1)!.convert);
}

/**
 * Equal outputs cannot be told apart, so the inputs of all of them must pass. Where several alternatives end in one
 * function, it is enough that they pass one.
 */
function firstPassed(
  [route, ...others]: readonly LinkedRoute[],
  runs: readonly Conversion[],
  object: Dictionary,
  run: Run,
  depth: number,
): Outcome {
  const trial = others.length > 0 ? branchOf(run, depth, 1) : run;
  const steps = runs.map((each): Step => ({
    check: () => route!.owed.check(each, object, trial, depth),
    seesAbsent: true,
  }));
  return then(inOrder(steps)(undefined, object, trial, depth), (outcome) => {
    if (outcome !== FAILED) return route;
    return others.length > 0 ? firstPassed(others, runs, object, run, depth) : outcome;
  });
}

export const linkResumed: TransformLinker['linkResumed'] = (outer, plan, last) => {
  const { field, isPart, resumes, mode } = outer;
  if (field === undefined || outer.ahead || (mode.parsing && !resumes)) return undefined;
  // `validate` runs the rules ahead of a `when` or a union, though these were meant for the input of its transform.
  const found = resumes || !plan.transform ? routesOf(plan) : [];
  if (found.length === 0) return undefined;
  const context = { ...outer, ahead: [] };
  const routes = found.map((route) => linkRoute(route, context));
  const plain = linkChain(plan, asItIs(context), last);
  const otherwise = resumes ? linkUnrecorded(plan, context, last, plain) : plain.check;
  const madeBy = finderFor(field, isPart);
  if (mode.waiting && resumes) outer.found.mayWait = plain.found.mayWait = true;

  const check: CheckValue = (value, object, run, depth) => {
    const made = madeBy(value, object, run);
    if (made.length === 0) return otherwise(value, object, run, depth);
    const verdicts = run.call.tableOf<CheckValue>(routes);
    const known = verdicts.get(made);
    if (known) return known(value, object, run, depth);
    const taken = routesTaken(routes, made, object);
    const runs = made.filter(({ by }) => by === taken[0]?.convert);
    const settled = taken.find(({ owed }) => runs.some((each) => owed.of(each, object).length === 0));
    const proceed = (route: unknown): Outcome => {
      const next = (route as LinkedRoute | undefined)?.checkOutput ?? otherwise;
      // Many elements may be equal, and one verdict serves them all.
      verdicts.set(made, next);
      return next(value, object, run, depth);
    };
    const isOwing = resumes && !settled && taken.length > 0;
    return isOwing ? ifPassed(firstPassed(taken, runs, object, run, depth), proceed) : proceed(settled);
  };
  return checkingBy(plain, isPart && resumes ? handingOn(check, madeBy) : check, !!resumes);
};
