import type { Issue } from '../../../errors/issue';
import { Mistake } from '../../../errors/mistake';
import { isThenable } from '../../../support/objects';
import { argumentsOf, partsOf, wordMessage } from '../core/constraint';
import { afterAll, settingsOf, type Call, type MaybeLater } from '../core/settings';
import { CONDITION, constraintsOf } from '../core/storage';
import type { ConstraintInstance, ConstraintMetadata, Metadata } from '../core/storage';

/** A value in the object that holds it. */
export interface Subject {
  readonly value: unknown;
  readonly object: object;
  readonly property: string;
}

/** Whether `@IsOptional` and `@ValidateIf` let the field's other decorators run. */
export const meetsConditions = (all: readonly Metadata[], { value, object }: Subject): boolean =>
  all.every(
    ({ type, constraints }) =>
      type !== CONDITION || (constraints[0] as (object: object, value: unknown) => unknown)(object, value),
  );

export const nameOf = (metadata: Metadata): string => constraintsOf(metadata)[0]?.name || metadata.type;

/** The call's container comes first, so that a Nest provider needs no `useContainer`. */
function instanceOf(constraint: ConstraintMetadata, { scope }: Call): MaybeLater<ConstraintInstance> {
  // class-validator makes a class of this name for each inline validator, which no container knows.
  if (constraint.target.name === 'CustomConstraint') return constraint.instance;
  try {
    return (scope.get(constraint.target) as ConstraintInstance | undefined) ?? constraint.instance;
  } catch {
    // The call has no container, or the class is none of its providers.
    return constraint.instance;
  }
}

function withoutWaiting(metadata: Metadata, call: Call): Issue[] {
  if (settingsOf(call).skipsAsync) return [];
  throw new Mistake(`the constraint "${nameOf(metadata)}" is async, so its class needs an …Async call`);
}

function judgeBy(
  constraint: ConstraintMetadata,
  metadata: Metadata,
  subject: Subject,
  call: Call,
): MaybeLater<Issue[]> {
  if (constraint.async && !call.waits) return withoutWaiting(metadata, call);
  const { value, object, property } = subject;
  const args = argumentsOf(value, object, property, metadata.constraints);
  const issues = afterAll([instanceOf(constraint, call)], ([instance]) => {
    const verdicts = (metadata.each ? partsOf(value) : [value]).map((part) => instance!.validate(part, args));
    return afterAll(verdicts, (settled): Issue[] => {
      if (settled.every(Boolean)) return [];
      const code = constraint.name || metadata.type;
      const message = wordMessage(metadata.message || instance!.defaultMessage?.(args), args);
      const { context } = metadata;
      const params = { constraint: code, wording: metadata.message ? 'own' : 'theirs', ...(context && { context }) };
      return [{ path: [], code, message, params }];
    });
  });
  if (call.waits || !isThenable(issues)) return issues;
  issues.then(undefined, () => {});
  return withoutWaiting(metadata, call);
}

/** Runs the constraint of one decorator. Any truthy result passes, as it does in class-validator. */
export function judge(metadata: Metadata, subject: Subject, call: Call): MaybeLater<Issue[]> {
  if (metadata.validateIf && !metadata.validateIf(subject.object, subject.value)) return [];
  const results = constraintsOf(metadata).map((constraint) => judgeBy(constraint, metadata, subject, call));
  return afterAll(results, (lists) => lists.flat());
}
