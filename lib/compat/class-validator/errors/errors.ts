import { UNKNOWN_OBJECT } from '../check/issues';
import type { Failure, Objection, ToValue } from '../check/objections';
import { constraintsOf, CUSTOM, WHITELIST, type Metadata } from '../core/storage';
import { ownErrorsOf } from './own-errors';
import { begun, withTarget, type Report } from './report';
import type { ValidationError } from './validation-error';

// Objections as class-validator's errors, down to the order of their keys.

function addContext(error: ValidationError, name: string, { context }: Metadata): void {
  if (context) (error.contexts ??= {})[name] = Object.assign(error.contexts[name] || {}, context);
}

/** A context goes by the name in `constraints`, so a decorator that passed gives one if another of its name failed. */
function addFailures(error: ValidationError, failures: readonly Failure[], decorators: readonly Metadata[]): void {
  const constraints: Record<string, string> = (error.constraints = {});
  for (const { name, message, isLate } of failures) if (!isLate) constraints[name] = message;
  for (const decorator of decorators) {
    const name =
      decorator.context && ((decorator.type === CUSTOM && constraintsOf(decorator)[0]?.name) || decorator.type);
    if (name && constraints[name]) addContext(error, name, decorator);
  }
  for (const { name, message, metadata, isLate } of failures) {
    if (!isLate) continue;
    constraints[name] = message;
    addContext(error, name, metadata);
  }
}

function errorOfValue(objection: ToValue, report: Report): ValidationError | undefined {
  const { holder, key, value, failures, decorators } = objection;
  const children = errorsOf(objection.children, report);
  if (failures.length === 0 && children.length === 0) return undefined;
  const error = begun(new report.TheirError(), holder, key.toString(), value, report);
  error.children = children;
  if (failures.length > 0) addFailures(error, failures, decorators);
  return error;
}

function errorsOfOne(objection: Objection, report: Report): ValidationError | ValidationError[] | undefined {
  switch (objection.kind) {
    case 'value':
      return errorOfValue(objection, report);
    case 'unknownKey':
      return Object.assign(begun(new report.TheirError(), objection.holder, objection.key, objection.value, report), {
        children: undefined,
        constraints: { [WHITELIST]: `property ${objection.key} should not exist` },
      });
    case 'unknownObject':
      return Object.assign(withTarget(new report.TheirError(), objection.holder, report), {
        value: undefined,
        property: undefined,
        children: [],
        constraints: { [UNKNOWN_OBJECT]: 'an unknown value was passed to the validate function' },
      });
    case 'model':
      return ownErrorsOf(objection.issues(), objection.holder, report);
  }
}

export function errorsOf(objections: readonly Objection[], report: Report): ValidationError[] {
  const errors: ValidationError[] = [];
  for (const objection of objections) {
    const found = errorsOfOne(objection, report);
    if (Array.isArray(found)) for (const error of found) errors.push(error);
    else if (found) errors.push(found);
  }
  return errors;
}
