import type { Expose } from 'class-transformer';
import type { MetadataStorage } from 'class-transformer/types/MetadataStorage';

/** What the decorators of one copy of class-transformer have stored. Its public calls do not show that. */
export type Library = MetadataStorage;

/** `TransformationType.PLAIN_TO_CLASS` */
export const PLAIN_TO_CLASS = 0;

/** `TransformationType.CLASS_TO_PLAIN` */
export const CLASS_TO_PLAIN = 1;

/** @param storage The module `storage.js` of class-transformer. */
export const libraryFrom = (storage: unknown): Library =>
  (storage as { defaultMetadataStorage: Library }).defaultMetadataStorage;

function bundledLibrary(): Library | undefined {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- a bundler must see this name, and Node must not load it
    return libraryFrom(require('class-transformer/esm5/storage.js'));
  } catch {
    return undefined;
  }
}

/** Whether the decorators write to this copy. A bundler may give them another build than Node does. */
export function writesTo(expose: typeof Expose, library: Library | undefined): library is Library {
  class Probe {}
  expose()(Probe);
  return library?.getStrategy(Probe) === 'exposeAll';
}

/** The copy that the decorators write to. */
export function libraryInUse(expose: typeof Expose, commonJs: Library): Library {
  const library = writesTo(expose, commonJs) ? commonJs : bundledLibrary();
  if (writesTo(expose, library)) return library;
  throw new TypeError(
    'This bundle hides the decorators of class-transformer; make it resolve "class-transformer" to its cjs/index.js',
  );
}
