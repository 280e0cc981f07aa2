import { located } from '../../errors/mistake';
import { alwaysRefuses, planChain, type ChainPlan } from '../../plan/chain-plan';
import { chainOf, coercedChainOf, hasNonNullDefault, isActive, warnOfLosses } from '../../plan/field-plan';
import { rulesIn, type FieldPlan, type Plan } from '../../plan/plan';
import { reachOf, withParts, type Definition } from '../../rules/core/definition';
import { findDescriptor, once } from '../../support/objects';
import type { FieldNode, Findings, Mode } from '../runtime/nodes';
import { KEEP } from '../runtime/options';
import { linkChain, linkLater } from './chain';
import { asItIs, contextFor, transformLinkerOf, type MayLeaveBareText } from './context';
import { afterRecorder, keptChain, linkResumedField } from './resumed-field';

/** For a field that a partial lacks: each rule that names another field, should that one have been sent. */
function chainIfMissing({ rules, nullable }: ChainPlan, added: readonly Definition[] = []): ChainPlan {
  const dependent = rules.flatMap((rule) => {
    const { siblings, ifAnySet } = reachOf([rule]);
    return ifAnySet && rule.kind !== 'structure' ? (ifAnySet(siblings, rule) as typeof rule) : [];
  });
  const own = planChain(added);
  return { ...own, rules: [...dependent, ...own.rules], impliedTypeFault: undefined, nullable };
}

export function linkField(field: FieldPlan, plan: Plan, mode: Mode, found: Findings): FieldNode {
  const { name, options } = field;
  const descriptor = findDescriptor(plan.model.prototype, name);
  const access = descriptor?.set ? 'setter' : descriptor?.get ? 'readonly' : 'data';
  const forInput = contextFor(field, plan, mode, found);
  // What a getter gives was not built from input, and is not ours to change.
  const context = access === 'readonly' ? asItIs(forInput) : forInput;
  const chain = located(context.where, () =>
    mode.parsing && context.coerce ? coercedChainOf(field, plan.model, mode.groups) : chainOf(field, mode.groups),
  );
  warnOfLosses(field, chain, context.where);
  const isPartial = field.partial || mode.partial;
  const added = mode.partial ? [] : field.addedRules?.(field, mode.groups);
  const after = access !== 'readonly' && options.after;
  const converters = [...chain.transforms.map(({ convert }) => convert), ...(after ? [after] : [])];
  const fresh = linkChain(chain, context, [], options.separator);
  const resumedChain = once(() => linkResumedField(chain, context, after));
  const isKept = mode.action & KEEP && !mode.parsing && access !== 'readonly' && converters.length > 0;
  const { parsing } = context.mode;
  const watcher = (withParts(rulesIn(field)) as Partial<MayLeaveBareText>[]).find(({ watch }) => watch);
  return {
    plan: field,
    name,
    where: context.where,
    keys: access !== 'readonly' && isActive(field, mode.groups) ? field.keys : [],
    label: mode.parsing ? (field.label ?? field.keys[0]) : name,
    chain: isKept ? keptChain(fresh, resumedChain, context) : fresh,
    ifMissing: isPartial ? linkChain(chainIfMissing(chain, added), context) : undefined,
    access,
    converters: parsing ? converters : [],
    recordAfter: parsing && after ? afterRecorder(after, chain, name) : undefined,
    transformed: parsing ? transformLinkerOf(chain)?.linkField(context, chain) : undefined,
    contentsOf: mode.parsing ? watcher?.watch!(field, chain) : undefined,
    // A partial applies no defaults, so there a presence rule speaks for itself.
    refusesNull: once(
      () => !chain.nullable && hasNonNullDefault(field, plan.model) && !(isPartial && alwaysRefuses(chain, null)),
    ),
    defaultChain: linkLater(chain, { ...context, trim: false }),
    resumedChain,
  };
}
