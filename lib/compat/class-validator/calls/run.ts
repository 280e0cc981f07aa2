import { declared } from '../../../support/instance-state';
import { isObject, isThenable, type Dictionary } from '../../../support/objects';
import { metaOf, whenSettled, type Call, type OnAsync } from '../check/call';
import { classCheckOf } from '../check/classes';
import type { Objection } from '../check/objections';
import { checkObject } from '../check/objects';
import { isCollection, partsOf } from '../core/constraint';
import type { MaybeLater } from '../core/later';
import type { ValidatorOptions } from '../core/settings';
import { watchStorage } from '../core/storage';
import { errorsOf } from '../errors/errors';
import type { Report } from '../errors/report';
import type { ValidationError } from '../errors/validation-error';

/** Checks an object as class-validator's `validate` does. It gives a promise only if there is something to wait for. */
export function runCheck(object: object, onAsync: OnAsync, report: Report): MaybeLater<ValidationError[]> {
  watchStorage();
  const { settings } = report;
  const meta = metaOf({ settings, onAsync });
  const call: Call = { settings, onAsync, meta, container: undefined, checkObject, pending: [] };
  const objections: Objection[] = [];
  checkObject(object, call, objections);
  return onAsync === 'wait' ? whenSettled(call, () => errorsOf(objections, report)) : errorsOf(objections, report);
}

/** Whether a check of the object may meet our rules, which class-validator would pass over. */
export function mayMeetOwnRules(root: object, settings: ValidatorOptions): boolean {
  if (!declared.fieldsOf) return false;
  watchStorage();
  const reached = new Set<unknown>([root]);
  for (const value of reached) {
    if (!isObject(value)) continue;
    const { isModel, fields } = classCheckOf(value, settings);
    if (isModel) return true;
    if (isCollection(value)) partsOf(value).forEach((part) => reached.add(part));
    for (const { name, nested, awaitsValue } of fields.values()) {
      const part = nested.length > 0 && (value as Dictionary)[name];
      if (awaitsValue && isThenable(part)) return true;
      reached.add(part);
    }
  }
  return false;
}
