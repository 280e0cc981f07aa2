import { judgesAbsence } from '../../plan/chain-plan';
import { FAILED, namesClass, withParts, type Definition } from '../../rules/core/definition';
import { once } from '../../support/objects';
import { inOrder } from '../interpret/steps';
import type { Findings } from '../runtime/nodes';
import { then } from '../runtime/outcome';
import type { Step } from '../runtime/steps';
import { reachableFrom } from './complete';

/** The rules after a type rule, a presence rule or a structure rely on its having passed. */
export const isReliedOn = (rule: Definition): boolean =>
  rule.kind === 'check'
    ? !!rule.declares || (judgesAbsence(rule) && !rule.walksContent)
    : withParts([rule]).some((part) => part.kind === 'structure' || (part.kind === 'check' && part.declares));

const isAsync = (rule: Definition): boolean =>
  withParts([rule]).some((part) => part.kind === 'check' && (part.async || part.asyncTest));

/** Gives each step that may fail alone the steps that still run then. A value that passes meets none of this. */
export function reportingAll(steps: readonly Step[], found: Findings): Step[] {
  const hasCostlyClass = once(() =>
    reachableFrom(found).some((node) => node.found.asyncAt || node.fields.some(({ converters }) => converters.length)),
  );
  const all = [...steps];
  let rest: Step[] = [];
  for (let index = all.length; index--;) {
    const { rule, rewrites } = all[index]!;
    const later = rest;
    if (rule && !rewrites && !isReliedOn(rule) && later.length > 0) {
      const check = once(() => {
        const end = hasCostlyClass() ? later.findIndex((step) => step.rule && namesClass([step.rule])) : -1;
        return inOrder(end < 0 ? later : later.slice(0, end));
      });
      all[index] = {
        ...all[index]!,
        afterFailure: (value, context, run, depth) =>
          run.issuesLeft > 0 ? then(check()(value, context, run, depth), () => FAILED) : FAILED,
      };
    }
    if (!rewrites && !(rule && isAsync(rule))) rest = [all[index]!, ...later];
    else if (rewrites || isReliedOn(rule!)) rest = [];
  }
  return all;
}
