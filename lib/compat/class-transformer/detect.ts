import { createRequire } from 'node:module';
import { linkTarget, modeFor, PARSE, reachableFrom } from '../../engine';
import { isModel, perClass } from '../../metadata/storage';
import { isClassTarget } from '../../plan/target';
import type { Class } from '../../support/objects';
import { STORAGE_FILE } from '../../support/transformer-internals';
import { hasDecorators } from './decorators';
import { libraryFrom, libraryInUse, type Library } from './library';
import type { PlainOptions } from './options';

// class-transformer is an optional peer, so nothing that this file imports may import it.

/* eslint-disable @typescript-eslint/no-require-imports -- an import would fail where the package is missing */
function required(): Parameters<typeof libraryInUse> | undefined {
  try {
    return [require('class-transformer').Expose, libraryFrom(require('class-transformer/cjs/storage.js'))];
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
  return loaded.map((file) => libraryFrom(createRequire(file)(file)));
}

/** The classes that a target's rules reach, its own included. */
export function classesOf(target: unknown): Class[] {
  if (isClassTarget(target) && !isModel(target)) return [target];
  return reachableFrom(linkTarget(target, modeFor(PARSE, undefined)).found).map(({ model }) => model);
}

/**
 * The copy of class-transformer that has a decorator on the target, its ancestors or sources, or a class that its rules
 * reach. Any object serves as the cache's key.
 */
export const libraryFor = /* @__PURE__ */ perClass((target): Library | undefined => {
  const libraries = availableLibraries();
  const classes = libraries.length > 0 ? classesOf(target) : [];
  return libraries.find((library) => classes.some((model) => hasDecorators(library, model)));
}) as (target: object) => Library | undefined;

/** The copy to use for a call, if the target has its decorators or the call has options for it. */
export const libraryForCall = (target: object, options: PlainOptions | undefined): Library | undefined =>
  libraryFor(target) ?? (options?.transformOptions && availableLibraries()[0]);
