import type { Expose } from 'class-transformer';
import type { MetadataStorage } from 'class-transformer/types/MetadataStorage';

/** What the decorators of one copy of class-transformer have stored. Its public calls do not show that. */
export type Library = MetadataStorage;

/** `TransformationType.PLAIN_TO_CLASS` */
export const PLAIN_TO_CLASS = 0;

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

/** The copy that the decorators write to. A bundler may give them another build than Node does. */
export function libraryInUse(expose: typeof Expose, commonJs: Library): Library {
  class Probe {}
  expose()(Probe);
  const knowsProbe = (library?: Library): library is Library => library?.getStrategy(Probe) === 'exposeAll';
  const library = knowsProbe(commonJs) ? commonJs : bundledLibrary();
  if (knowsProbe(library)) return library;
  throw new TypeError(
    'This bundle hides the decorators of class-transformer; make it resolve "class-transformer" to its cjs/index.js',
  );
}
