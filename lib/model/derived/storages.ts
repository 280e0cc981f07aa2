import type { MetadataStorage } from 'class-transformer/types/MetadataStorage';
import { loadedModules } from '../../support/loaded-modules';

// class-transformer is an optional peer, and keeps its decorators in an internal module.

declare const __webpack_require__: unknown;

const STORAGE_FILE = /[\\/]class-transformer[\\/]cjs[\\/]storage\.js$/;

const loadedStorages = (): MetadataStorage[] =>
  loadedModules(STORAGE_FILE).flatMap(({ exports }) => exports.defaultMetadataStorage ?? []);

/** The copies that esbuild has put in a bundle, where the package is installed. The program uses one of the two. */
function bundledStorages(): MetadataStorage[] {
  const found: MetadataStorage[] = [];
  try {
    // webpack skips this branch, in which it would warn every program that lacks the package.
    if (typeof __webpack_require__ !== 'function') {
      /* eslint-disable @typescript-eslint/no-require-imports -- an import would fail where the package is missing */
      found.push(require('class-transformer/cjs/storage.js').defaultMetadataStorage);
      // If Node has loaded that, this is no bundle, and Node cannot load the other.
      if (!loadedStorages().includes(found[0]!))
        found.push(require('class-transformer/esm5/storage.js').defaultMetadataStorage);
      /* eslint-enable @typescript-eslint/no-require-imports */
    }
  } catch {
    // The package is not installed, or there is no `require`.
  }
  return found;
}

export const reachableStorages = (): MetadataStorage[] => [...new Set([...loadedStorages(), ...bundledStorages()])];
