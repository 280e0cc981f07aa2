import { buildElement, histories, ifPassed, linkLater, KEEP, PARSE } from '../../engine';
import type { ChainNode, CheckValue, LinkContext, Step } from '../../engine';
import type { ChainPlan } from '../../plan/chain-plan';
import { namesClass } from '../../rules/core/definition';
import { isAbsent, isObject, type Dictionary } from '../../support/objects';
import { outputTestOf } from './output-test';
import { isOpen, routesOf } from './routes';

const building =
  (chain: () => ChainNode): CheckValue =>
  (value, object, run, depth) =>
    chain().check(buildElement(chain(), value, run, depth), object, run, depth);

/** The check for a value that none of the chain's transforms is known to have made. */
export function linkUnrecorded(
  plan: ChainPlan,
  context: LinkContext,
  last: readonly Step[],
  plain: ChainNode,
): CheckValue {
  const { mode, isPart } = context;
  const { groups, extra, partial } = mode;
  const parsing = {
    ...context,
    mode: mode.parsing ? mode : mode.variant((mode.action & ~KEEP) | PARSE, { groups, extra, partial }),
  };
  const asInput = building(linkLater(plan, parsing, last));
  const isOutput = outputTestOf(plan);
  if (isPart) {
    return (value, object, run, depth) => {
      if (!isAbsent(value) && isOutput(value)) return plain.check(value, object, run, depth);
      const start = histories.get(object)?.length;
      return ifPassed(asInput(value, object, run, depth), (outcome) =>
        // A kept instance changes only where a transform has run.
        mode.parsing || outcome === value || histories.get(object)?.length !== start
          ? outcome
          : plain.check(value, object, run, depth),
      );
    };
  }
  if (mode.parsing) return asInput;
  // A program has put the value into a kept instance, perhaps as an output. So it is not converted, but only tried.
  const tryAsInput = building(linkLater(plan, { ...parsing, isDry: true }));
  const routes = routesOf(plan);
  const mayBeInput = (value: unknown, object: Dictionary): boolean =>
    !(isObject(value) && namesClass(plan.rules)) &&
    routes.some((route) => route.ahead.findLast(({ type }) => type)?.type!.test(value) && isOpen(route, object));
  return (value, object, run, depth) =>
    ifPassed(mayBeInput(value, object) ? tryAsInput(value, object, run, depth) : value, () =>
      plain.check(value, object, run, depth),
    );
}
