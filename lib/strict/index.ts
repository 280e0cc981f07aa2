export { Validated } from './validated';
export { trusted } from '../audit/trusted';

// Seldom written by hand, but the declaration file of a program that exports a decorator must name it.
export type { StrictFieldDecorator } from './field-typing';
