// The specs call class-transformer's functions by the names that 0.5 gave them.
import * as transformer from 'class-transformer';

Object.assign(jest.requireActual('class-transformer'), {
  plainToInstance: transformer.plainToClass,
  instanceToPlain: transformer.classToPlain,
  instanceToInstance: Reflect.get(transformer, 'classToClass'),
});
