import { linkChain } from '../engine/link-chain';
import { siteOf } from '../engine/link-object';
import { validating } from '../engine/mode';
import type { ChainNode, FieldNode, ObjectNode } from '../engine/nodes';
import { completeAll } from '../engine/object-nodes';
import type { ChainPlan } from '../metadata/chain-plan';
import { reachOf } from '../rules/definition';

/** A class, linked for a change to some of its fields. */
export interface Revision {
  /** Reads and checks the changed fields, and runs again what depends on them. */
  readonly node: ObjectNode;
  readonly changed: readonly FieldNode[];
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

function unchangedField(node: ObjectNode, field: FieldNode, changed: readonly string[]): FieldNode {
  // A getter may give another value after any change.
  if (field.access === 'readonly') return field;
  const site = siteOf(field.plan, node.plan, validating(node.mode), { children: [] });
  const narrow = ({ plan }: ChainNode): ChainNode => linkChain(dependentPart(plan, changed), site);
  const chains = { chain: narrow(field.chain), unsent: field.unsent && narrow(field.unsent) };
  completeAll(site.found, site.mode);
  // Without its options, its `after` does not run a second time.
  return { ...field, ...chains, keys: [], label: field.name, plan: { ...field.plan, options: {} } };
}

function revise(base: ObjectNode, keys: readonly (string | undefined)[]): Revision {
  const names = base.fields.filter((_, index) => keys[index] !== undefined).map(({ name }) => name);
  const fields = base.fields.map((field, index): FieldNode => {
    const key = keys[index];
    return key === undefined ? unchangedField(base, field, names) : { ...field, keys: [key], label: key };
  });
  const node: ObjectNode = {
    ...base,
    fields,
    known: new Set(fields.flatMap((field) => field.keys)),
    watched: fields.filter(({ name, chain }) => chain.view && base.watched.some((field) => field.name === name)),
    hooks: undefined,
  };
  return { node, changed: fields.filter(({ name }) => names.includes(name)) };
}

// The keys of an update may come from a request, so the number of revisions needs a bound.
const MOST_REVISIONS = 200;

const revisions = /* @__PURE__ */ new WeakMap<ObjectNode, Map<string, Revision>>();

/** @param keyOf The key under which the changes hold a field, if they do. */
export function revisionOf(base: ObjectNode, keyOf: (field: FieldNode) => string | undefined): Revision {
  const keys = base.fields.map(keyOf);
  const id = JSON.stringify(keys);
  let known = revisions.get(base);
  if (!known || known.size > MOST_REVISIONS) revisions.set(base, (known = new Map()));
  if (!known.has(id)) known.set(id, revise(base, keys));
  return known.get(id)!;
}
