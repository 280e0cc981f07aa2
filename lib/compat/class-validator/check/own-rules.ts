import { execute, executeAsync, modeFor, programFor, VALIDATE, WAITING, type Program } from '../../../engine';
import type { Issue } from '../../../errors/issue';
import { classOf, once, type Class, type Dictionary } from '../../../support/objects';
import { after, type MaybeLater } from '../core/later';
import { isSkipped, type ValidatorOptions } from '../core/settings';
import { DEFINED } from '../core/storage';
import type { Call } from './call';
import { foldedIn, unfolded } from './issues';

// Some issues are dropped afterwards, so a limit could hide one that counts.
const EVERY_ISSUE = /* @__PURE__ */ Object.freeze({ maxIssues: Number.MAX_SAFE_INTEGER });

const NONE: readonly Issue[] = [];

function isSpared(issue: Issue, root: object, settings: ValidatorOptions): boolean {
  if (issue.params.constraint === DEFINED || foldedIn(issue) || typeof issue.path.at(-1) !== 'string') return false;
  return isSkipped(
    issue.path.reduce<unknown>((holder, key) => (holder as Dictionary | undefined)?.[key], root),
    settings,
  );
}

/** What a class's `@Validated` fields find wrong with an object, and with those that `nested` rules reach. */
export type OwnRules = (object: object, call: Call) => MaybeLater<readonly Issue[]>;

export function ownRulesOf(model: Class, groups: readonly string[] | undefined): OwnRules {
  const modeOptions = { extra: 'allow', groups: groups?.slice() } as const;
  const direct = once((): Program => programFor(model, modeFor(VALIDATE, modeOptions)));
  const waiting = once((): Program => programFor(model, modeFor(VALIDATE, modeOptions, WAITING)));
  return (object, { settings, onAsync, meta, container }) => {
    const options = { meta, container, limits: EVERY_ISSUE };
    // For a body that is no object, Nest passes an array or a plain object whose `constructor` is the class.
    const instance = classOf(object) === model ? object : Object.assign(Object.create(model.prototype), object);
    const result =
      onAsync === 'wait'
        ? executeAsync(waiting(), instance, options)
        : execute(direct(), instance, options, 'safeValidate');
    return after(result, ({ issues }) =>
      issues ? unfolded(issues.filter((issue) => !isSpared(issue, object, settings))) : NONE,
    );
  };
}
