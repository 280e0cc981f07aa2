import type { ValidatorOptions } from '../core/settings';
import type { ValidationError } from './validation-error';

/** How one call writes its errors. */
export interface Report {
  readonly settings: ValidatorOptions;
  /** class-validator's own class, for the errors of its decorators. Ours stands in where it cannot be had. */
  readonly TheirError: new () => ValidationError;
  /** What holds where `validationError.target` is not given. Newer releases of Nest change it. */
  readonly showsTarget: boolean;
  /** Whether a default message of ours starts with the key of its field. */
  readonly keyInMessage: boolean;
}

const isOn = (option: boolean | undefined): boolean => option === undefined || option === true;

export function withTarget(error: ValidationError, target: object, { settings, showsTarget }: Report): ValidationError {
  const { validationError } = settings;
  if (validationError && 'target' in validationError ? isOn(validationError.target) : showsTarget)
    error.target = target;
  return error;
}

/** Gives an error its first keys, in class-validator's order. */
export function begun(
  error: ValidationError,
  target: object,
  property: string,
  value: unknown,
  report: Report,
): ValidationError {
  withTarget(error, target, report);
  if (isOn(report.settings.validationError?.value)) error.value = value;
  error.property = property;
  return error;
}
