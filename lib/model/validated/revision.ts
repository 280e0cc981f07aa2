import {
  completeAll,
  linkChain,
  contextFor,
  type ChainNode,
  type FieldNode,
  type ObjectNode,
  type LinkContext,
} from '../../engine';
import { planChain, type ChainPlan, type RulePlan } from '../../plan/chain-plan';
import { reachOf } from '../../rules/core/definition';
import type { Given } from './given';

/** A class, linked for a change to some of its fields. */
export interface Revision {
  /** Reads and checks the changed fields, and runs again what depends on them. */
  readonly node: ObjectNode;
  readonly changed: readonly FieldNode[];
  /** The names of those whose new value is no input, and is stored as it is. */
  readonly kept: readonly string[];
}

/** The rules of a chain that must look again when the `changed` fields change. */
function dependentPart(plan: ChainPlan, changed: readonly string[]): ChainPlan {
  const rules = plan.rules.filter((rule) => {
    const { siblings, dependsOnAll } = reachOf([rule]);
    return dependsOnAll || siblings.some((name) => changed.includes(name));
  });
  return {
    ...plan,
    rules,
    structure: rules.find((rule) => rule.kind === 'structure'),
    transform: plan.transform && { ...plan.transform, output: dependentPart(plan.transform.output, changed) },
    impliedTypeFault: undefined,
  };
}

/** The built-in rules that name other fields. They take a value of any type, so they can judge an output too. */
const crossFieldRules = (rules: readonly RulePlan[]): RulePlan[] =>
  rules.flatMap((rule): RulePlan[] => {
    if (rule.kind !== 'group') return rule.kind === 'check' && rule.siblings && !rule.runsUserCode ? [rule] : [];
    const inner = crossFieldRules(rule.chain.rules);
    return inner.length > 0 ? [{ ...rule, rules: inner, chain: { ...planChain([]), rules: inner } }] : [];
  });

/** Links a chain for a value that is converted already. The input of a transform is gone, so its output stands in. */
function heldChain(plan: ChainPlan, linking: LinkContext): ChainNode {
  if (!plan.transform) return linkChain(plan, linking);
  const { check } = linkChain({ ...planChain([]), rules: crossFieldRules(plan.rules) }, linking);
  return linkChain(plan, linking, [{ check }]);
}

/** The field, checking a converted value by what `select` leaves of its chains. */
function heldField(node: ObjectNode, field: FieldNode, select: (plan: ChainPlan) => ChainPlan): FieldNode {
  const linking = contextFor(field.plan, node.plan, node.mode.validating(), { children: [] });
  const link = ({ plan }: ChainNode): ChainNode => heldChain(select(plan), linking);
  const chains = { chain: link(field.chain), unsent: field.unsent && link(field.unsent) };
  completeAll(linking.found, linking.mode);
  // Without its options, its `after` does not run a second time.
  return { ...field, ...chains, plan: { ...field.plan, options: {} } };
}

function unchangedField(node: ObjectNode, field: FieldNode, changed: readonly string[]): FieldNode {
  // A getter may give another value after any change.
  if (field.access === 'readonly') return field;
  return { ...heldField(node, field, (plan) => dependentPart(plan, changed)), keys: [], label: field.name };
}

function changedField(node: ObjectNode, field: FieldNode, { key, form }: Given): FieldNode {
  const linked = form === 'input' ? field : heldField(node, field, (plan) => plan);
  return { ...linked, keys: [key], label: key, plan: form === 'final' ? linked.plan : field.plan };
}

function revise(base: ObjectNode, givens: readonly (Given | undefined)[]): Revision {
  const namesWhere = (holds: (given: Given) => boolean): string[] =>
    base.fields.filter((_, index) => givens[index] && holds(givens[index])).map(({ name }) => name);
  const names = namesWhere(() => true);
  const fields = base.fields.map((field, index) =>
    givens[index] ? changedField(base, field, givens[index]) : unchangedField(base, field, names),
  );
  const node: ObjectNode = {
    ...base,
    fields,
    known: new Set(fields.flatMap((field) => field.keys)),
    watched: fields.filter(({ name, chain }) => chain.view && base.watched.some((field) => field.name === name)),
    hooks: undefined,
  };
  const kept = namesWhere(({ form }) => form !== 'input');
  return { node, changed: fields.filter(({ name }) => names.includes(name)), kept };
}

// The keys of an update may come from a request, so the number of revisions needs a bound.
const MOST_REVISIONS = 200;

const revisions = /* @__PURE__ */ new WeakMap<ObjectNode, Map<string, Revision>>();

/** @param givenOf How the changes hold a field, if they do. */
export function revisionOf(base: ObjectNode, givenOf: (field: FieldNode) => Given | undefined): Revision {
  const givens = base.fields.map(givenOf);
  const id = JSON.stringify(givens);
  let known = revisions.get(base);
  if (!known || known.size > MOST_REVISIONS) revisions.set(base, (known = new Map()));
  if (!known.has(id)) known.set(id, revise(base, givens));
  return known.get(id)!;
}
