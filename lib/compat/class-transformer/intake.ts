import {
  canGenerate,
  compileFields,
  remembered,
  sourceOf,
  type Build,
  type Intake,
  type ObjectNode,
  type Run,
} from '../../engine';
import { planOf, type Plan } from '../../plan/plan';
import { entryOf, isObject, isPlainObject, type Class, type Dictionary } from '../../support/objects';
import { draftOfInstance, draftsOf, type Draft } from './draft';
import { changesPlain, generateIntake } from './emit';
import { THREW } from './failure';
import { buildFromDraft } from './input';
import type { Reader } from './reader';

// The decorators are applied where the engine builds an object, so they reach whatever the rules reach: each member
// of a union gets its own, and a nested class needs no `@Type`.

/** There is none for a value of the wrong type, nor for an instance from the input or a default, which is kept. */
function draftFor(reader: Reader, node: ObjectNode, raw: Dictionary, run: Run, depth: number): Draft | undefined {
  const draft = run.call.tables && draftsOf(run).get(raw);
  if (raw instanceof node.model) return draft === true ? draftOfInstance(raw) : draft;
  // The rules chose another class than `@Type` did, and that one has decorators of its own.
  if (draft && draft !== true) return reader.read(node.model, draft.source, run, depth, draft.tag);
  return sourceOf(node, raw) && reader.read(node.model, raw, run, depth);
}

/** By built instance: the node of the subclass that built it, which must check it too. */
const buildersOf = ({ call }: Run): Map<object, ObjectNode> => call.tableOf(buildSubclass);

/** Builds the subclass that `@Type` chose in place of the class that the rules name. */
function buildSubclass(node: ObjectNode, model: Class, raw: object, run: Run, depth: number): unknown {
  const own = node.mode.readyNode(model, node.tag);
  if (own.traits!.asyncAt && !run.call.scheduler) {
    throw new TypeError(
      `${own.traits!.asyncAt} is async, so validatePlain() cannot check it; use validatePlainAsync()`,
    );
  }
  // A subclass can close a cycle that no plan shows.
  const built = entryOf(run.call.tableOf<object>(own.fields), raw, () => own.build(raw, run, depth) as object);
  buildersOf(run).set(built, own);
  return built;
}

const intakeOf = (reader: Reader): Intake => ({
  changesPlain: ({ model }) => changesPlain(reader.readingOf(model)),
  build(node, next) {
    compileFields(node.fields, node.mode);
    const isBypassed = !changesPlain(reader.readingOf(node.model));
    const interpreted: Build = (raw, run, depth) => {
      const draft = isObject(raw) && !(isBypassed && isPlainObject(raw)) && draftFor(reader, node, raw, run, depth);
      if (!draft) return next(raw, run, depth);
      return draft.model === node.model
        ? buildFromDraft(node, draft, run, depth)
        : buildSubclass(node, draft.model, raw, run, depth);
    };
    return canGenerate() ? generateIntake(reader, node, next, interpreted) : interpreted;
  },
  check: (node, next) => (object, run, depth) => {
    const own = (run.call.tables && buildersOf(run).get(object)) ?? node;
    if (own === node) return next(object, run, depth);
    return own.traits!.recursive ? own.check(object, run, depth) : remembered(own, own.check, object, run, depth);
  },
});

/** The plan of a class, with class-transformer's decorators in it. */
export function planWith(reader: Reader, model: Class): Plan & { readonly intake: Intake } {
  const plan = planOf(model);
  const { properties } = reader.readingOf(model);
  const fields = plan.fields.map((field) => ({
    ...field,
    label: properties.find(({ name }) => name === field.name)!.accepted[0],
    setterFault: THREW,
  }));
  return { ...plan, fields, intake: intakeOf(reader) };
}
