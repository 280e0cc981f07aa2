import type { ClassTransformOptions, Expose } from 'class-transformer';
import type { MetadataStorage } from 'class-transformer/types/MetadataStorage';
import type { Class, Dictionary } from '../../support/objects';

/** The methods of the object behind `plainToInstance` that are called or replaced here. */
export interface Executor {
  transform(source: unknown, value: unknown, type: unknown, arrayType?: unknown, isMap?: boolean): unknown;
  getKeys(type: Class, object: Dictionary, isMap: boolean): string[];
  applyCustomTransformations(value: unknown, ...rest: unknown[]): unknown;
}

/** One copy of class-transformer. Its public calls neither show its metadata nor let a caller stop their descent. */
export interface Library {
  readonly storage: MetadataStorage;
  readonly Executor: new (direction: number, options: ClassTransformOptions) => Executor;
}

/** `TransformationType.PLAIN_TO_CLASS` */
export const PLAIN_TO_CLASS = 0;

type Load = (file: string) => unknown;

export const libraryFrom = (storage: unknown, executor: unknown): Library => ({
  storage: (storage as { defaultMetadataStorage: MetadataStorage }).defaultMetadataStorage,
  Executor: (executor as { TransformOperationExecutor: Library['Executor'] }).TransformOperationExecutor,
});

export const libraryBeside = (load: Load): Library =>
  libraryFrom(load('./storage.js'), load('./TransformOperationExecutor.js'));

/* eslint-disable @typescript-eslint/no-require-imports -- a bundler must see these names, and Node must not load them */
function bundledLibrary(): Library | undefined {
  try {
    return libraryFrom(
      require('class-transformer/esm5/storage.js'),
      require('class-transformer/esm5/TransformOperationExecutor.js'),
    );
  } catch {
    return undefined;
  }
}
/* eslint-enable @typescript-eslint/no-require-imports */

/** The copy that the decorators write to. A bundler may give them another build than Node does. */
export function libraryInUse(expose: typeof Expose, commonJs: Library): Library {
  class Probe {}
  expose()(Probe);
  const knowsProbe = (library?: Library): library is Library => library?.storage.getStrategy(Probe) === 'exposeAll';
  const library = knowsProbe(commonJs) ? commonJs : bundledLibrary();
  if (knowsProbe(library)) return library;
  throw new TypeError(
    'This bundle hides the decorators of class-transformer; make it resolve "class-transformer" to its cjs/index.js',
  );
}
