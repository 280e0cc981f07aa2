import { newInstance, sourceOf } from '../engine/build-object';
import { checkObject } from '../engine/check-object';
import { linkChain } from '../engine/link-chain';
import { siteOf } from '../engine/link-object';
import { validating, type Mode } from '../engine/mode';
import type { ChainNode, FieldNode, ObjectNode, Program } from '../engine/nodes';
import { completeAll, readyNode } from '../engine/object-nodes';
import { keepOutput, readField, readKey } from '../engine/read-field';
import type { Run } from '../engine/run';
import { readUnknownKeys } from '../engine/unknown-keys';
import { refusing } from '../engine/validate';
import { reachOf } from '../rules/definition';
import { MODEL } from '../rules/value-types';
import { classOf, isAbsent, setOwn, type Dictionary } from '../support/objects';

/** The rules of an unchanged field that must look again when `changed` fields change. */
function dependentChain(node: ObjectNode, field: FieldNode, changed: readonly string[]): ChainNode {
  const site = siteOf(field.plan, node.plan, validating(node.mode), { children: [] });
  const { plan } = field.chain;
  const rules = plan.rules.filter((rule) => {
    const { siblings, dependsOnAll } = reachOf([rule]);
    return dependsOnAll || siblings.some((name) => changed.includes(name));
  });
  const structure = rules.find((rule) => rule.kind === 'structure');
  const chain = linkChain({ ...plan, rules, structure, impliedTypeFault: undefined }, site);
  completeAll(site.found, site.mode);
  return chain;
}

interface Revision {
  /** Reads and checks the changed fields, and runs again what depends on them. */
  readonly node: ObjectNode;
  readonly changed: readonly FieldNode[];
}

/** @param keyOf The key under which the changes hold a field, if they do. */
function revise(base: ObjectNode, keyOf: (field: FieldNode) => string | undefined): Revision {
  const names = base.fields.filter((field) => keyOf(field) !== undefined).map(({ name }) => name);
  const fields = base.fields.map((field): FieldNode => {
    const key = keyOf(field);
    if (key !== undefined) return { ...field, keys: [key], label: key };
    const chain = dependentChain(base, field, names);
    return { ...field, keys: [], label: field.name, chain, unsent: undefined, plan: { ...field.plan, options: {} } };
  });
  const node: ObjectNode = {
    ...base,
    fields,
    known: new Set(fields.flatMap(({ keys }) => keys)),
    watched: fields.filter(({ name, chain }) => chain.view && base.watched.some((field) => field.name === name)),
    hooks: undefined,
  };
  return { node, changed: fields.filter(({ keys }) => keys.length > 0) };
}

/** A program's own value has the field's type, which for a transformed field is not that of the input. */
function isOutput({ chain }: FieldNode, value: unknown): boolean {
  const { type, transform } = chain.plan;
  return !isAbsent(value) && !!transform?.output.type?.test(value) && !!type && !type.test(value);
}

/** The changes are tried on a second instance, so that the first never holds a value that has not passed. */
function tryOnDraft({ node, changed }: Revision, instance: Dictionary, changes: Dictionary, run: Run): unknown {
  const draft = (run.call.root = newInstance(node));
  for (const key of Object.keys(draft)) if (!changed.some(({ name }) => name === key)) delete draft[key];
  for (const key of Object.keys(instance)) {
    if (!changed.some(({ name }) => name === key)) setOwn(draft, key, instance[key]);
  }
  for (const field of node.fields) {
    if (field.access === 'setter' && field.keys.length === 0) draft[field.name] = instance[field.name];
  }
  for (const field of changed) {
    const value = readKey(changes, field.label);
    if (isOutput(field, value)) {
      draft[field.name] = value;
      keepOutput(node, field, draft, run);
    } else readField(node, field, changes, draft, run, 0);
  }
  readUnknownKeys(node, changes, draft, run, 0);
  return checkObject(node, draft, run, 0);
}

/** Gives a program whose result is a copy of the instance with the changes made, and the names of those fields. */
export interface Change {
  readonly program: Program;
  readonly fields: readonly string[];
}

const toChange = (revision: Revision, instance: object): Change => ({
  fields: revision.changed.map(({ name }) => name),
  program: {
    ...revision.node.traits!,
    name: revision.node.plan.name,
    run: (changes, run) => tryOnDraft(revision, instance as Dictionary, changes as Dictionary, run),
  },
});

const assignments = new WeakMap<FieldNode, Revision>();

/** For `instance[name] = value`, whose changes are `{ [name]: value }`. */
export function assignmentOf(instance: object, name: string, mode: Mode): Change {
  const base = readyNode(classOf(instance), mode);
  const field = base.fields.find((each) => each.name === name)!;
  if (!assignments.has(field))
    assignments.set(
      field,
      revise(base, (each) => (each === field ? name : undefined)),
    );
  return toChange(assignments.get(field)!, instance);
}

/** For `update(changes)`, where a field goes by its name or by an alias. */
export function updateOf(instance: object, changes: unknown, mode: Mode): Change {
  const base = readyNode(classOf(instance), mode);
  const source = sourceOf(base, changes);
  if (!source) return { program: { ...refusing(MODEL), name: base.plan.name }, fields: [] };
  const isAlias = (key: string): boolean => !base.fields.some(({ name }) => name === key);
  const keyOf = ({ name, keys }: FieldNode): string | undefined =>
    keys.length > 0 ? [name, ...keys.filter(isAlias)].find((key) => Object.hasOwn(source, key)) : undefined;
  return toChange(revise(base, keyOf), instance);
}
