import type { Issue, PathKey } from '../../../errors/issue';
import { isObject, isSet, isThenable, type Dictionary } from '../../../support/objects';
import { isCollection } from '../core/constraint';
import { fieldsOf } from '../core/fields';
import type { Call, CheckObject } from './call';
import { classCheckOf, type ClassCheck } from './classes';
import { issuesOf } from './issues';
import type { Objection } from './objections';

/** An object that our engine reaches, with what else there is against it. */
interface Reached {
  readonly path: readonly PathKey[];
  readonly objections: readonly Objection[];
  /** Our engine judges it by the class that its field names, though it is no instance of a class with our rules. */
  readonly isStranger: boolean;
}

/** Our engine follows its `nested` rules by itself. This gives the objects on its way all that it does not do. */
function besideOwnRules(root: object, rootCheck: ClassCheck, call: Call): Reached[] {
  const reached: Reached[] = [];
  const path: PathKey[] = [];
  let seen: Set<object> | undefined;

  function visitObject(object: object, check: ClassCheck): void {
    const objections: Objection[] = [];
    const waiting = call.pending.length;
    (object === root ? check.atRoot : check.besideOwnRules)(object, call, objections);
    const isStranger = !check.isModel;
    if (objections.length > 0 || call.pending.length > waiting || isStranger)
      reached.push({ path: [...path], objections, isStranger });
    if (!rootCheck.ownRules) return;
    for (const { name, options } of fieldsOf(check.model).nested)
      visit((object as Dictionary)[name], name, !!options.verbatim);
  }

  function visit(value: unknown, key: PathKey, isClassic: boolean): void {
    if (!isObject(value) || (seen ??= new Set([root])).has(value)) return;
    seen.add(value);
    path.push(key);
    if (isCollection(value)) {
      (isSet(value) ? [...value] : (value as unknown[])).forEach((part, index) => visit(part, index, isClassic));
    } else {
      const check = classCheckOf(value, call.settings);
      if (check.isModel || isClassic) visitObject(value, check);
    }
    path.pop();
  }

  visitObject(root, rootCheck);
  return reached;
}

const isInside = (path: readonly PathKey[], outer: readonly PathKey[]): boolean =>
  path.length > outer.length && outer.every((key, index) => key === path[index]);

function issuesFrom(reached: readonly Reached[], own: readonly Issue[]): readonly Issue[] {
  if (reached.length === 0) return own;
  const strangers = reached.filter(({ isStranger }) => isStranger);
  return [
    ...reached.flatMap(({ objections, path }) => issuesOf(objections, path)),
    ...own.filter(({ path }) => !strangers.some((stranger) => isInside(path, stranger.path))),
  ];
}

function checkModel(holder: object, check: ClassCheck, call: Call, objections: Objection[]): void {
  const reached = besideOwnRules(holder, check, call);
  const found = check.ownRules?.(holder, call) ?? [];
  let own: readonly Issue[] = [];
  if (isThenable(found)) call.pending.push(found.then((issues) => (own = issues)));
  else if ((own = found).length === 0 && reached.length === 0) return;
  objections.push({ kind: 'model', holder, issues: () => issuesFrom(reached, own) });
}

/** Checks an object, whichever library's decorators its class has. */
export const checkObject: CheckObject = (object, call, objections) => {
  const check = classCheckOf(object, call.settings);
  if (check.isModel) checkModel(object, check, call, objections);
  else check.atRoot(object, call, objections);
};
