import { pathToKey, type Issue } from '../../../errors/issue';
import type { CheckSpec } from '../../../rules/core/create';
import type { Test } from '../../../rules/core/definition';
import type { Scope } from '../../../rules/core/rule';
import type { Found } from '../calls/found';
import type { Subject } from '../calls/judge';
import { propertyAt } from '../core/constraint';
import { afterAll, type Call } from '../core/settings';

function verdictOf(issues: readonly Issue[], scope: Scope): unknown {
  const [first] = issues;
  if (!first) return true;
  const text = first.path.length > 0 ? `${pathToKey(first.path)}: ${first.message}` : first.message;
  const isWhole = issues.length === 1 && first.path.length === 0;
  // The message is a function, because braces in the text are no placeholders of ours.
  return scope.fail(() => text, isWhole ? first.params : { ...first.params, folded: issues });
}

/**
 * A check that asks `find` for the issues of its value. It cannot be known ahead whether a constraint will return a
 * promise, so the check waits in an async call, and works without waiting in any other.
 */
export function bridgedCheck(code: string, find: (subject: Subject, call: Call) => Found): CheckSpec<unknown> {
  const testThat =
    (waits: boolean): Test =>
    (value, object, scope) => {
      const found = find({ value, object, property: propertyAt(scope.path) }, { scope, waits });
      return afterAll([found], ([issues]) => verdictOf(issues!, scope));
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
