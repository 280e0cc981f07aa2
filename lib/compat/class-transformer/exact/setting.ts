import type { ClassTransformOptions } from 'class-transformer';
import type { Class } from '../../../support/objects';
import type { CLASS_TO_PLAIN, Library, PLAIN_TO_CLASS } from '../library';

// `validatePlain` corrects class-transformer where that lets bad data through. This folder does what `plainToInstance`
// and `instanceToPlain` do, to the letter, for a pipe that must give the same answers as Nest's.

export type Direction = typeof PLAIN_TO_CLASS | typeof CLASS_TO_PLAIN;

/** class-transformer's `TransformOperationExecutor`. Unlike its public calls, it can go on from the middle of an object. */
export interface Executor {
  transform(source: undefined, value: unknown, type: unknown, listType: unknown, isMap: boolean): unknown;
  getKeys(type: Class | undefined, object: object, isMap: false): string[];
}

/** One installed copy of class-transformer. */
export interface Transformer {
  readonly library: Library;
  readonly Executor: new (direction: Direction, options: ClassTransformOptions) => Executor;
  /** Further keys that a class is likely to meet. They get code of their own, which is only faster. */
  readonly likelyKeysOf: (model: Class) => readonly string[];
}

export interface Setting extends Transformer {
  readonly direction: Direction;
  readonly options: ClassTransformOptions;
}
