/**
 * Finds what a class leaves unchecked, in the compiler and at run time.
 *
 * @packageDocumentation
 */

export { Validated } from './validated';
export { trusted } from '../audit/trusted';
export { audit } from '../audit/audit';
export type { Finding } from '../audit/finding';

// Seldom written by hand, but the declaration file of a program that exports a decorator must name it.
export type { StrictFieldDecorator } from './field-typing';
