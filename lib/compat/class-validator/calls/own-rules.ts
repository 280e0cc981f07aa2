import { safeValidate, safeValidateAsync } from '../../../calls/validate';
import type { Issue } from '../../../errors/issue';
import { classOf, type Class, type Dictionary } from '../../../support/objects';
import { fieldsOf } from '../core/fields';
import { afterAll, isSkipped, settingsOf, type Call, type Settings } from '../core/settings';
import { DEFINED } from '../core/storage';
import { foldedIn, unfolded, type Found } from './found';

// Some issues are dropped afterwards, so a limit could hide one that counts.
const EVERY_ISSUE = { maxIssues: Number.MAX_SAFE_INTEGER };

/** In class-validator, a call that names groups runs no decorator that has none, and those are the ones that move. */
export const runsOwnRules = (model: Class, { groups, always }: Settings): boolean =>
  !groups?.length || !!always || !fieldsOf(model).isClassic;

function isSpared(issue: Issue, root: object, settings: Settings): boolean {
  if (issue.params.constraint === DEFINED || foldedIn(issue) || typeof issue.path.at(-1) !== 'string') return false;
  return isSkipped(
    issue.path.reduce<unknown>((holder, key) => (holder as Dictionary | undefined)?.[key], root),
    settings,
  );
}

/** What the class's `@Validated` fields find wrong with an object, and with those that `nested` rules reach. */
export function byOwnRules(object: object, model: Class, call: Call): Found {
  const settings = settingsOf(call);
  const skips = isSkipped(null, settings) || isSkipped(undefined, settings);
  const { scope, waits } = call;
  const options = {
    extra: 'allow',
    groups: settings.groups,
    meta: scope.meta,
    container: scope,
    limits: EVERY_ISSUE,
  } as const;
  // For a body that is no object, Nest passes an array or a plain object whose `constructor` is the class.
  const instance = classOf(object) === model ? object : Object.assign(Object.create(model.prototype), object);
  return afterAll([waits ? safeValidateAsync(instance, options) : safeValidate(instance, options)], ([result]) => {
    const { issues } = result!;
    if (!issues) return [];
    return unfolded(skips ? issues.filter((issue) => !isSpared(issue, object, settings)) : issues);
  });
}
