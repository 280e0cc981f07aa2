/**
 * Nest's `ValidationPipe` and `ParseArrayPipe`, compiled, for classes with class-validator's decorators or with ours.
 *
 * @packageDocumentation
 */

export { ClassicArrayPipe } from './array-pipe';
export type { Explanation } from './explanation';
export { ClassicPipe, type ClassicPipeOptions } from './pipe';
