import { createRequire } from 'node:module';
import { completeAll, linkTarget, modeFor, PARSE } from '../../engine';
import { isModel, perClass } from '../../metadata/storage';
import { isClassTarget } from '../../plan/target';
import type { Class } from '../../support/objects';
import { hasDecorators } from './decorators';
import { libraryBeside, libraryFrom, libraryInUse, type Library } from './library';
import { nodesBelow } from './program';

// class-transformer is an optional peer, so nothing that this file imports may import it.

const STORAGE_FILE = /[\\/]class-transformer[\\/]cjs[\\/]storage\.js$/;

/* eslint-disable @typescript-eslint/no-require-imports -- an import would fail where the package is missing */
function required(): Parameters<typeof libraryInUse> | undefined {
  try {
    return [
      require('class-transformer').Expose,
      libraryFrom(
        require('class-transformer/cjs/storage.js'),
        require('class-transformer/cjs/TransformOperationExecutor.js'),
      ),
    ];
  } catch {
    return undefined;
  }
}
/* eslint-enable @typescript-eslint/no-require-imports */

let peer: Library | undefined;

/** An ES module has no `require`. But a class can only have its decorators if the package is loaded already. */
export function availableLibraries(): Library[] {
  const found = peer ? undefined : required();
  if (found) peer = libraryInUse(...found);
  if (peer) return [peer];
  const loaded = Object.keys(createRequire(process.execPath).cache).filter((file) => STORAGE_FILE.test(file));
  return loaded.map((file) => libraryBeside(createRequire(file)));
}

function classesOf(target: unknown): Class[] {
  if (isClassTarget(target) && !isModel(target)) return [target];
  const mode = modeFor(PARSE, undefined);
  const { found } = linkTarget(target, mode);
  completeAll(found, mode);
  return nodesBelow(found).map(({ model }) => model);
}

/** The copy of class-transformer that has decorators on the target. Any object serves as the cache's key. */
export const libraryFor = /* @__PURE__ */ perClass((target): Library | undefined => {
  const libraries = availableLibraries();
  const classes = libraries.length > 0 ? classesOf(target) : [];
  return libraries.find((library) => classes.some((model) => hasDecorators(library, model)));
}) as (target: object) => Library | undefined;

/** Whether a class-transformer decorator is on the class, its ancestors or sources, or a class that its rules reach. */
export const usesClassTransformer = (target: object): boolean => libraryFor(target) !== undefined;
