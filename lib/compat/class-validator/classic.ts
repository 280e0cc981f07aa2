/**
 * Rules and calls that give class-validator's verdicts and errors, for an application that has moved from it.
 *
 * @packageDocumentation
 */

export { Validated } from './validated';
export { classic } from './rules/classic';
export { evenIfAbsent, ifPresent } from './rules/absence';
export { keepRules } from './mapped-types';
export { validate, validateOrReject, validateSync } from './calls/validate';
export { classValidatorResolver } from './calls/resolver';
export type { ValidatorOptions } from './core/settings';
export { ValidationError } from './errors/validation-error';
