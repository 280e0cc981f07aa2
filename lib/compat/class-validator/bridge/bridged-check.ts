import { pathToKey, type Issue } from '../../../errors/issue';
import type { CheckSpec } from '../../../rules/core/create';
import type { Test } from '../../../rules/core/definition';
import type { Scope } from '../../../rules/core/rule';
import { CallScope } from '../../../rules/core/scope';
import { outerCallOf, whenSettled, type Call } from '../check/call';
import { checkValue } from '../check/fields';
import { issuesOfValue } from '../check/issues';
import type { ToValue } from '../check/objections';
import { checkObject } from '../check/objects';
import type { Field } from '../check/plan';
import { propertyAt } from '../core/constraint';
import type { ValidatorOptions } from '../core/settings';
import { watchStorage } from '../core/storage';

/** The decorators for the field of this name. */
export type FieldOf = (name: string, object: object, settings: ValidatorOptions) => Field | undefined;

const NO_SETTINGS: ValidatorOptions = {};

function callIn(scope: Scope, waits: boolean): Call {
  watchStorage();
  const outer = outerCallOf(scope);
  return {
    settings: outer?.settings ?? NO_SETTINGS,
    onAsync: waits ? 'wait' : outer?.onAsync === 'skip' ? 'skip' : 'throw',
    meta: scope.meta,
    container: CallScope.containerOf(scope),
    checkObject,
    pending: [],
  };
}

function verdictOf(issues: readonly Issue[], scope: Scope): unknown {
  const [first] = issues;
  if (!first) return true;
  const text = first.path.length > 0 ? `${pathToKey(first.path)}: ${first.message}` : first.message;
  const isWhole = issues.length === 1 && first.path.length === 0;
  // The message is a function, because braces in the text are no placeholders of ours.
  return scope.fail(() => text, isWhole ? first.params : { ...first.params, folded: issues });
}

/**
 * A check that runs class-validator's decorators. It cannot be known ahead whether a constraint will return a promise,
 * so the check waits in an async call, and works without waiting in any other.
 */
export function bridgedCheck(code: string, fieldOf: FieldOf): CheckSpec<unknown> {
  const testThat =
    (waits: boolean): Test =>
    (value, object, scope) => {
      const call = callIn(scope, waits);
      const field = fieldOf(propertyAt(scope.path), object, call.settings);
      const objections: ToValue[] = [];
      if (field) checkValue({ field, object, value }, call, objections);
      const [objection] = objections;
      return !objection || whenSettled(call, () => verdictOf(issuesOfValue(objection, []), scope));
    };
  return {
    code,
    template: 'Is not valid',
    runsUserCode: true,
    dependsOnAll: true,
    test: testThat(false),
    asyncTest: testThat(true),
  };
}
