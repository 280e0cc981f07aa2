export { fromDecorator } from './bridge/from-decorator';
export { keptDecorators } from './bridge/kept-decorators';
