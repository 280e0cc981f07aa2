/**
 * Stand-ins for Nest's `ValidationPipe` and `ParseArrayPipe`, for an application that has moved from class-validator.
 *
 * @packageDocumentation
 */

export { ClassicArrayPipe, ClassicPipe } from './pipes';
