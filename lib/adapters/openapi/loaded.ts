import { createRequire } from 'node:module';

/** The exports of the CommonJS files at such a path that the program has loaded. No package is imported for them. */
export const loadedFrom = <Exports>(path: RegExp): Exports[] =>
  Object.keys(createRequire(process.execPath).cache)
    .filter((file) => path.test(file.replaceAll('\\', '/')))
    .map((file) => createRequire(file)(file));
