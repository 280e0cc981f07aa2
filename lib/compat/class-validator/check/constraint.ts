import { Mistake } from '../../../errors/mistake';
import { isThenable } from '../../../support/objects';
import { argumentsOf, isCollection, partsOf, wordMessage, type ValidationArguments } from '../core/constraint';
import { after, type MaybeLater } from '../core/later';
import type { ConstraintInstance } from '../core/storage';
import type { Call } from './call';
import { objectionTo, type ToValue } from './objections';
import type { Constraint, Field, Judge } from './plan';

// A field's objection is made only when it is needed, so these functions take the one so far and give it back.

/** A field's value in the object that holds it. */
export interface Subject {
  readonly field: Field;
  readonly object: object;
  readonly value: unknown;
}

export const isStopped = (objection: ToValue | undefined, { settings }: Call): boolean =>
  !!objection && !!settings.stopAtFirstError && objection.failures.length > 0;

const argumentsFor = ({ decorator }: Constraint, { object, value }: Subject): ValidationArguments =>
  argumentsOf(value, object, decorator.propertyName, decorator.constraints);

/** The instance from the call's container, so that a Nest provider needs no `useContainer`. It may have to be awaited. */
function providedFor(
  { inline, registered }: Constraint,
  { container }: Call,
): MaybeLater<ConstraintInstance | undefined> {
  if (inline || !container) return inline;
  try {
    return (container.find ?? container.get).call(container, registered.target as never) as
      ConstraintInstance | undefined;
  } catch {
    // The class is none of its providers.
    return undefined;
  }
}

function messageOf(constraint: Constraint, subject: Subject, call: Call, provided?: ConstraintInstance): string {
  const args = argumentsFor(constraint, subject);
  const { message } = constraint.decorator;
  if (message || call.settings.dismissDefaultMessages) return wordMessage(message || '', args);
  // class-validator asks its container twice, which a transient constraint can tell.
  const instance = (): ConstraintInstance => provided ?? constraint.registered.instance;
  return wordMessage(typeof instance().defaultMessage === 'function' ? instance().defaultMessage!(args) : '', args);
}

const judgesParts = ({ decorator }: Constraint, { value }: Subject): boolean => !!decorator.each && isCollection(value);

function passOver({ name }: Constraint, { onAsync }: Call): void {
  if (onAsync === 'throw') throw new Mistake(`the constraint "${name}" is async, so its class needs an …Async call`);
}

function waitFor(weighed: PromiseLike<unknown>, constraint: Constraint, call: Call): void {
  if (call.onAsync === 'wait') return void call.pending.push(weighed);
  weighed.then(undefined, () => {});
  passOver(constraint, call);
}

/**
 * Takes what a constraint has returned. Any truthy result passes, as it does in class-validator.
 *
 * @param provided Gives the instance that was asked, unless that came from class-validator's container.
 */
export function weigh(
  verdict: unknown,
  constraint: Constraint,
  subject: Subject,
  earlier: ToValue | undefined,
  call: Call,
  provided = (): ConstraintInstance | undefined => constraint.inline,
): ToValue | undefined {
  const isLate = isThenable(verdict);
  if (verdict && !isLate) return earlier;
  const objection = earlier ?? objectionTo(subject.object, subject.field.name, subject.value, subject.field.decorators);
  const fail = (): void => {
    const message = messageOf(constraint, subject, call, provided());
    objection.failures.push({ name: constraint.name, message, metadata: constraint.decorator, isLate });
  };
  // A further `then` for the list would change the order of the messages, which is that of their arrival.
  const passes = (result: unknown): unknown =>
    Array.isArray(result) && judgesParts(constraint, subject) ? result.every(Boolean) : result;
  if (!isLate) fail();
  else
    waitFor(
      verdict.then((result) => passes(result) || fail()),
      constraint,
      call,
    );
  return objection;
}

/** Gives a verdict, or the promise of one. Under `each`, a promise is for the list of them. */
function ask(constraint: Constraint, subject: Subject, provided: ConstraintInstance | undefined): unknown {
  const args = argumentsFor(constraint, subject);
  const judge = (value: unknown): unknown => (provided ?? constraint.registered.instance).validate(value, args);
  if (!judgesParts(constraint, subject)) return judge(subject.value);
  const verdicts = partsOf(subject.value).map(judge);
  return verdicts.some(isThenable) ? Promise.all(verdicts) : verdicts.every(Boolean);
}

/** Runs one decorator. */
export function runJudge(
  judge: Judge,
  subject: Subject,
  earlier: ToValue | undefined,
  call: Call,
): ToValue | undefined {
  const { decorator, constraints } = judge;
  if (decorator.validateIf && !decorator.validateIf(subject.object, subject.value)) return earlier;
  let objection = earlier;
  for (const constraint of constraints) {
    if (constraint.registered.async && call.onAsync !== 'wait') passOver(constraint, call);
    else if (!isStopped(objection, call)) {
      let provided: ConstraintInstance | undefined;
      const verdict = after(providedFor(constraint, call), (instance) =>
        ask(constraint, subject, (provided = instance)),
      );
      objection = weigh(verdict, constraint, subject, objection, call, () => provided);
    }
  }
  return objection;
}
