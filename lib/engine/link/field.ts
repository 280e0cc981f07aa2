import { alwaysRefuses, planChain, type ChainPlan } from '../../plan/chain-plan';
import { chainOf, coercedChainOf, hasNonNullDefault, isActive } from '../../plan/field-plan';
import { rulesIn, type FieldPlan, type Plan } from '../../plan/plan';
import { bringerOf, reachOf, type Definition } from '../../rules/core/definition';
import { entryOf, findDescriptor, once } from '../../support/objects';
import type { ChainNode, FieldNode, Findings, Mode } from '../runtime/nodes';
import { linkChain } from './chain';
import { completeAll } from './complete';
import { asItIs, contextFor, type LinkContext, type MayLeaveBareText } from './context';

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
  const chain =
    mode.parsing && context.coerce ? coercedChainOf(field, plan.model, mode.groups) : chainOf(field, mode.groups);
  const isPartial = field.partial || mode.partial;
  const added = mode.partial ? [] : field.addedRules?.(field, mode.groups);
  const { transforms } = chain;

  // A value that is not input needs the chain linked in another way. Few fields ever do, so that is put off.
  const relink = (other: LinkContext): ChainNode => {
    const variant = linkChain(chain, { ...other, trim: false, found: { children: [] } });
    completeAll(variant.found, mode);
    return variant;
  };
  const resumed = new Map<string, ChainNode>();
  const chainAfter = (done: readonly unknown[]): ChainNode => {
    const areDone = transforms.map((transform) => done.includes(transform));
    return entryOf(resumed, areDone.join(), () =>
      relink(areDone.every(Boolean) ? asItIs(context) : { ...context, done }),
    );
  };
  return {
    plan: field,
    name,
    where: context.where,
    keys: access !== 'readonly' && isActive(field, mode.groups) ? field.keys : [],
    label: mode.parsing ? (field.label ?? field.keys[0]) : name,
    chain: linkChain(chain, context, [], options.separator),
    ifMissing: isPartial ? linkChain(chainIfMissing(chain, added), context) : undefined,
    access,
    converters: mode.parsing ? [options.before, ...transforms, options.after].filter(Boolean) : [],
    contentsOf: mode.parsing ? bringerOf<MayLeaveBareText>(rulesIn(field), 'watch')?.watch(field, chain) : undefined,
    // A partial applies no defaults, so there a presence rule speaks for itself.
    refusesNull: once(
      () => !chain.nullable && hasNonNullDefault(field, plan.model) && !(isPartial && alwaysRefuses(chain, null)),
    ),
    defaultChain: once(() => relink(context)),
    chainAfter,
  };
}
