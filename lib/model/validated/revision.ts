import {
  checkingBy,
  checkObject,
  inOrder,
  completeAll,
  linkChain,
  contextFor,
  modeFor,
  SKIP_ASYNC,
  type ChainNode,
  type CheckValue,
  type FieldNode,
  type ObjectNode,
  type LinkContext,
} from '../../engine';
import { planChain, withRules, type ChainPlan, type RulePlan } from '../../plan/chain-plan';
import { reachOf, withParts, type Definition } from '../../rules/core/definition';
import { once } from '../../support/objects';
import type { Given } from './given';

/** A class, linked for a change to some of its fields. */
export interface Revision {
  /** Reads and checks the changed fields, and runs again what depends on them. */
  readonly node: ObjectNode;
  readonly changed: readonly FieldNode[];
  /** The names of those whose new value is no input, and is stored as it is. */
  readonly kept: readonly string[];
  /** Checks what the change may still have broken, if there is any such thing. */
  readonly aftermath: ObjectNode | undefined;
}

/** What is left of a chain with only some of its rules. */
function partOf(plan: ChainPlan, keeps: (rule: RulePlan) => boolean): ChainPlan {
  return {
    ...withRules(plan, plan.rules.filter(keeps)),
    transform: plan.transform && { ...plan.transform, output: partOf(plan.transform.output, keeps) },
    impliedTypeFault: undefined,
  };
}

/** Whether a rule must look again when the `changed` fields change. */
function dependsOn(rule: RulePlan, changed: readonly string[]): boolean {
  const { siblings, dependsOnAll } = reachOf([rule]);
  return dependsOnAll || siblings.some((name) => changed.includes(name));
}

// A function's `length` leaves out a rest parameter, and one with a default.
const UNCOUNTED_PARAMETER = /^[^)>]*(?:\.\.\.|=[^>])/;

/** A user's function is given the other fields as its second argument. */
const mayReadContext = (rule: Definition): boolean =>
  rule.kind === 'check' &&
  !!rule.runsUserCode &&
  !rule.async &&
  (rule.test.length > 1 || UNCOUNTED_PARAMETER.test(String(rule.test)));

/** The built-in rules that name other fields. They take a value of any type, so they can judge an output too. */
const crossFieldRules = (rules: readonly RulePlan[]): RulePlan[] =>
  rules.flatMap((rule): RulePlan[] => {
    if (rule.kind !== 'group') return rule.kind === 'check' && rule.siblings && !rule.runsUserCode ? [rule] : [];
    const inner = crossFieldRules(rule.chain.rules);
    return inner.length > 0 ? [{ ...rule, rules: inner, chain: { ...planChain([]), rules: inner } }] : [];
  });

/** The input of a transform is gone, so its output stands in for the rules that name other fields. */
const crossFieldCheck = ({ transform, rules }: ChainPlan, linking: LinkContext): CheckValue =>
  linkChain({ ...planChain([]), rules: transform ? crossFieldRules(rules) : [] }, linking).check;

const heldChain = (plan: ChainPlan, linking: LinkContext): ChainNode =>
  linkChain(plan, linking, plan.transform && [{ check: crossFieldCheck(plan, linking) }]);

const heldContext = (node: ObjectNode, field: FieldNode): LinkContext =>
  contextFor(field.plan, node.plan, node.mode.validating(), { children: [] });

/** The field, checking a converted value by what `select` leaves of its chains. */
function heldField(node: ObjectNode, field: FieldNode, select: (plan: ChainPlan) => ChainPlan): FieldNode {
  const linking = heldContext(node, field);
  const link = ({ plan }: ChainNode): ChainNode => heldChain(select(plan), linking);
  const chains = { chain: link(field.chain), ifMissing: field.ifMissing && link(field.ifMissing) };
  completeAll(linking.found, linking.mode);
  return { ...field, ...chains };
}

function unchangedField(node: ObjectNode, field: FieldNode, changed: readonly string[]): FieldNode {
  // A getter may give another value after any change.
  if (field.access === 'readonly') return field;
  return {
    ...heldField(node, field, (plan) => partOf(plan, (rule) => dependsOn(rule, changed))),
    keys: [],
    label: field.name,
  };
}

function changedField(node: ObjectNode, field: FieldNode, { key, form }: Given): FieldNode {
  // The parse that converted a value did not see this model's other fields.
  const resumedChain = once(() => {
    const chain = field.resumedChain();
    const beside = crossFieldCheck(field.chain.plan, heldContext(node, field));
    return checkingBy(chain, inOrder([{ check: chain.check, seesAbsent: true }, { check: beside }]));
  });
  const linked = form === 'input' ? field : heldField(node, field, (plan) => plan);
  return { ...linked, keys: [key], label: key, resumedChain };
}

/** Checks the outcome of a change as `validate` would, by just those rules that the change itself does not settle. */
function aftermathOf(parsing: ObjectNode, changed: readonly FieldNode[]): ObjectNode | undefined {
  const names = changed.map(({ name }) => name);
  const isContextual = (rule: RulePlan): boolean => !dependsOn(rule, names) && withParts([rule]).some(mayReadContext);
  const { groups, partial } = parsing.mode;
  const base = modeFor(SKIP_ASYNC, { groups, partial, extra: 'ignore' }).readyNode(parsing.model);
  const fields = base.fields.flatMap((field) => {
    const change = changed.find(({ name }) => name === field.name);
    // Rules ahead of a conversion have not seen its result. That of `after`, such as a hash, is not meant to pass them.
    if (change) return change.chain.rewrites && !field.plan.options.after ? [field] : [];
    const readsContext = field.plan.ruleSets.some(({ rules }) => withParts(rules).some(mayReadContext));
    return readsContext ? [heldField(base, field, (plan) => partOf(plan, isContextual))] : [];
  });
  const check: ObjectNode['check'] = (object, run, depth) => checkObject(node, object, run, depth);
  const node: ObjectNode = { ...base, fields, after: undefined, check };
  return fields.length > 0 ? node : undefined;
}

function revise(base: ObjectNode, givens: readonly (Given | undefined)[]): Revision {
  const namesWhere = (holds: (given: Given) => boolean): string[] =>
    base.fields.filter((_, index) => givens[index] && holds(givens[index])).map(({ name }) => name);
  const names = namesWhere(() => true);
  const fields = base.fields.map((field, index) =>
    givens[index] ? changedField(base, field, givens[index]) : unchangedField(base, field, names),
  );
  const viewedAmong = (others: readonly FieldNode[]): FieldNode[] =>
    fields.filter(({ name, chain }) => chain.view && others.some((field) => field.name === name));
  const node: ObjectNode = {
    ...base,
    fields,
    known: new Set(fields.flatMap((field) => field.keys)),
    watched: viewedAmong(base.watched),
    conditional: viewedAmong(base.conditional),
    converting: fields.filter(({ name }) => names.includes(name) && base.converting.some((each) => each.name === name)),
    hooks: undefined,
  };
  const kept = namesWhere(({ form }) => form !== 'input');
  const changed = fields.filter(({ name }) => names.includes(name));
  return { node, changed, kept, aftermath: aftermathOf(base, changed) };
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
