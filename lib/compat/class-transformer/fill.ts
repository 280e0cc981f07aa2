import { copyContent, prepare, type Run } from '../../engine';
import type { Issue } from '../../errors/issue';
import { fault } from '../../errors/messages';
import { located } from '../../errors/mistake';
import { isActive } from '../../plan/field-plan';
import { refusePromise } from '../../rules/core/verdict';
import {
  classOf,
  findDescriptor,
  isPlainObject,
  isRecordLike,
  readKey,
  setOwn,
  type Dictionary,
} from '../../support/objects';
import { convert } from './convert';
import { holderOf } from './decorators';
import { newDraft, type Draft } from './draft';
import { recordLevelsOf } from './records';
import type { Route } from './routes';
import type { Transformation } from './transformation';

const THREW = /* @__PURE__ */ prepare(/* @__PURE__ */ fault('transform', 'Could not be converted'));

/** Carries the issue for a throw up to a field that can report it. What was thrown is let go: it may quote the value. */
export class Failure {
  constructor(readonly issue: Issue) {}
}

export const failureAt = (run: Run, depth: number): Failure => new Failure(run.issue(THREW, run.pathTo(depth)));

/** class-transformer skips a key that names a method or `constructor`, and throws on one that names a getter. */
function isAssignable(instance: object, name: string): boolean {
  const existing = findDescriptor(instance, name);
  if (name === '__proto__' || name === 'constructor') return false;
  return !existing || !!existing.set || (!!existing.writable && typeof existing.value !== 'function');
}

/** The guard has copied plain data, but not what other objects hold. */
function ownData(source: Dictionary, routes: readonly Route[], run: Run, depth: number): Dictionary {
  if (isPlainObject(source)) return source;
  const data: Dictionary = Object.fromEntries(Object.entries(source));
  for (const key of routes.flatMap(({ accepted }) => accepted)) setOwn(data, key, readKey(source, key));
  return copyContent(data, false, run, depth) as Dictionary;
}

/** Applies one property's decorators. `view` is the `obj` that they see. */
function fillProperty(
  work: Transformation,
  draft: Draft,
  view: Dictionary,
  route: Route,
  run: Run,
  depth: number,
): void {
  const { name, key } = route;
  const value = readKey(view, key);
  if (!isAssignable(draft.instance, name)) return void draft.values.set(name, value);
  const holder = holderOf(work.library, draft.model);
  const metadata = work.library.storage.findTypeMetadata(holder, name);
  // Most keys have no decorator, and copying them here takes a fraction of the time.
  if (!metadata && !work.mayChange(holder, name) && !findDescriptor(draft.instance, name)?.set) {
    return void draft.values.set(name, (draft.instance[name] = value));
  }
  // A discriminator deletes its key from what it is shown.
  if (metadata?.options?.discriminator && isRecordLike(value)) setOwn(view, key, { ...value });
  run.path[depth] = draft.labels.get(name) ?? key;
  const records = metadata && route.field && recordLevelsOf(route.field);
  const { result, threw } = work.operator.apply(holder, draft.instance, view, key, (type, arrayType, isMap) =>
    convert(work, value, { type, metadata, arrayType, isMap, records }, run, depth + 1),
  );
  if (threw) throw failureAt(run, depth + 1);
  if (result?.isNew) {
    located(`${draft.model.name}.${name}`, () => refusePromise(result.value, 'its @Transform must not be async'));
    work.noteProduct(result.value, run, depth + 1);
  }
  draft.values.set(name, result ? result.value : value);
}

/** The properties to fill, in order. It also notes the keys that they were sent under, and the strays. */
function selectRoutes(work: Transformation, draft: Draft, routes: readonly Route[], view: Dictionary): Route[] {
  const { source, labels, model } = draft;
  const { partial, groups } = work.mode;
  const holder = holderOf(work.library, model);
  const accepted = new Set(routes.flatMap((route) => route.accepted));
  const reserved = new Set(routes.flatMap(({ name, key }) => [name, key]));
  const others = Object.keys(source).filter((key) => !accepted.has(key) && key !== draft.tag);
  const selected = work.operator.select(holder, [...routes.map(({ key }) => key), ...others]);
  const exposed = work.operator.select(holder, []);

  const chosen = routes.filter(({ name, key, accepted: keys, field }) => {
    const sentKey = keys.find((candidate) => readKey(source, candidate) !== undefined);
    if (sentKey !== undefined) setOwn(view, key, readKey(source, sentKey));
    else delete view[key];
    labels.set(name, sentKey ?? keys[0]!);
    if (sentKey !== undefined) return selected.has(key);
    return exposed.has(key) && !(field && (partial || field.partial || !isActive(field, groups)));
  });
  for (const key of others) {
    if (!selected.has(key)) continue;
    if (reserved.has(key) || !isAssignable(draft.instance, key)) draft.strays.push(key);
    else chosen.push({ name: key, key, accepted: [key] });
  }
  return chosen;
}

/** Fills a new instance as `plainToInstance` would. A throw in one property does not stop the others. */
export function fill(
  work: Transformation,
  instance: Dictionary,
  input: Dictionary,
  run: Run,
  depth: number,
  tag?: string,
): Draft {
  run.enter(depth);
  const model = classOf(instance);
  const routes = work.routesOf(model);
  const draft = newDraft(model, instance, ownData(input, routes, run, depth));
  draft.tag = tag;
  const view = { ...draft.source };
  const chosen = selectRoutes(work, draft, routes, view);
  // class-transformer would take such an object for a promise.
  if (typeof view.then === 'function') view.then = true;
  for (const route of chosen) {
    try {
      fillProperty(work, draft, view, route, run, depth);
    } catch (thrown) {
      if (!(thrown instanceof Failure)) throw thrown;
      draft.failures.set(route.name, thrown.issue);
    }
  }
  return draft;
}
