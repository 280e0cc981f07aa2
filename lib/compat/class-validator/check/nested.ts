import type { PathKey } from '../../../errors/issue';
import { isSet } from '../../../support/objects';
import { argumentsOf, isCollection, wordMessage } from '../core/constraint';
import { isSkipped } from '../core/settings';
import { NESTED } from '../core/storage';
import type { Call } from './call';
import { isStopped, type Subject } from './constraint';
import { objectionTo, type Objection, type ToValue } from './objections';

/** `@ValidateNested` goes through collections at any depth, with or without `each`. */
function checkElements(subject: Subject, call: Call, objections: Objection[]): void {
  const { field, object, value } = subject as Subject & { value: unknown[] };
  (isSet(value) ? [...value] : value).forEach((element, key: PathKey) => {
    if (isSkipped(element, call.settings)) return;
    const objection = runNested({ field, object, value: element }, undefined, call, value, key);
    if (objection) objections.push(objection);
  });
}

/**
 * Runs a field's `@ValidateNested` on its value, or on an element of it.
 *
 * @param holder The object, or the collection that has the element under `key`.
 */
export function runNested(
  subject: Subject,
  earlier: ToValue | undefined,
  call: Call,
  holder = subject.object,
  key: PathKey = subject.field.name,
): ToValue | undefined {
  const { field, object, value } = subject;
  if (value === undefined) return earlier;
  const waiting = call.pending.length;
  const children: Objection[] = [];
  let objection = earlier;
  for (const metadata of field.nested) {
    if (isStopped(objection, call)) break;
    if (isCollection(value)) checkElements(subject, call, children);
    else if (value instanceof Object) call.checkObject(value, call, children);
    else {
      // class-validator shows this message the class in place of the object.
      const args = argumentsOf(value, metadata.target ?? object, metadata.propertyName, metadata.constraints);
      const message = wordMessage(metadata.message || 'Must be an object', args);
      objection ??= objectionTo(holder, key, value, field.decorators);
      objection.failures.push({ name: NESTED, message, metadata, isLate: false });
    }
  }
  if (children.length === 0 && call.pending.length === waiting) return objection;
  objection ??= objectionTo(holder, key, value, field.decorators);
  objection.children = children;
  return objection;
}
