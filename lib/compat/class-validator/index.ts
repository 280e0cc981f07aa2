/**
 * Runs class-validator's own decorators as rules. It needs that package.
 *
 * @packageDocumentation
 */

export { fromDecorator } from './bridge/from-decorator';
export { keptDecorators } from './bridge/kept-decorators';
