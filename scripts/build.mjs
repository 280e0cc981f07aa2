// Builds dist/: each entry as CommonJS and as an ES module, over one shared core, with one set of declarations.
// It writes nothing to standard output, which belongs to `npm pack --json`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { transform } from 'esbuild';
import { rollup } from 'rollup';
import { fingerprintOfSources, isBuiltFrom, markBuilt, markUnbuilt } from './build-stamp.mjs';

// Only a package must be free of stale files. Other builds leave dist/ in place for the processes that are using it.
if (process.argv.includes('--clean')) rmSync('dist', { recursive: true, force: true });

// An install from git and `npm pack` each ask for the build twice, and the second would only repeat the first.
const fingerprint = fingerprintOfSources();
if (process.argv.includes('--if-stale') && isBuiltFrom(fingerprint)) process.exit(0);
markUnbuilt();

// The declarations take about as long as the bundles, so they are written meanwhile.
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const stdio = ['ignore', process.stderr, process.stderr];
const declared = once(spawn(process.execPath, [tsc, '--project', 'tsconfig.build.json'], { stdio }), 'close');

const sources = JSON.parse(readFileSync('scripts/entries.json', 'utf8'));

// What the main entry does not reach stays with the entry that needs it.
const OUTSIDE_CORE =
  /^lib\/(?:(?:adapters|audit|compat|locales|settings|strict|rules\/formats)\/|(?:index|eager)\.ts$)/;
// A third of the core serves output, schemas and models, which a program that only parses need not load.
const MODELS = /^lib\/(?:dump|schema|model(?!\/validators))\//;

function chunkOf(id) {
  const path = relative('.', id).replaceAll(sep, '/');
  return OUTSIDE_CORE.test(path) ? undefined : MODELS.test(path) ? 'models' : 'core';
}

/** A CommonJS file in lib/ is copied as it is. Rollup wants to know where it would stand if lib/ were the output. */
function shipped(file) {
  const name = join('shared', basename(file));
  mkdirSync('dist/shared', { recursive: true });
  copyFileSync(file, join('dist', name));
  return resolve('lib', name);
}

const typescript = {
  name: 'typescript',
  resolveId(id, importer) {
    if (!importer) return null;
    if (!id.startsWith('.')) return { id, external: true };
    if (id.endsWith('.cjs')) return { id: shipped(join(dirname(importer), id)), external: 'relative' };
    return [`${id}.ts`, `${id}/index.ts`].map((path) => join(dirname(importer), path)).find(existsSync);
  },
  transform: (source, sourcefile) => transform(source, { loader: 'ts', target: 'es2022', sourcefile, sourcemap: true }),
};

const entries = Object.fromEntries(Object.entries(sources).map(([name, source]) => [name, `lib/${source}.ts`]));
const { index, ...otherEntries } = entries;
const FORMATS = [
  { format: 'es', extension: 'mjs', input: entries },
  // Here the main entry is lib/require.cjs, which loads these two.
  { format: 'cjs', extension: 'js', input: { ...otherEntries, 'shared/eager': 'lib/eager.ts', 'shared/index': index } },
];

let cache;
for (const { format, extension, input } of FORMATS) {
  const bundle = await rollup({
    input,
    cache,
    plugins: [typescript],
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
  cache = bundle.cache;
  await bundle.write({
    format,
    dir: 'dist',
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `shared/[name].${extension}`,
    // One file loads faster than many, and calls within it need no lookup in another's exports.
    manualChunks: chunkOf,
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    interop: 'compat',
    generatedCode: 'es2015',
    sourcemap: true,
    // The package has lib/ itself, which spares each format a copy of it.
    sourcemapExcludeSources: true,
  });
}
copyFileSync('lib/require.cjs', 'dist/index.js');

const [status] = await declared;
if (status !== 0) throw new Error(`tsc ended with ${status}`);
for (const [name, source] of Object.entries(sources)) {
  for (const extension of ['d.ts', 'd.mts'])
    writeFileSync(`dist/${name}.${extension}`, `export * from './types/${source}.js';\n`);
}

// An editor takes a decorator in an example for a JSDoc tag, and cuts the example there. It does not where the `@` stands
// between two U+FEFF. That character is invisible, and is white space in JavaScript, so a copied example still compiles.
const shieldDecorators = (block) => block.replace(/(?<= )@(?=\w)/g, '\uFEFF@\uFEFF');
for (const name of readdirSync('dist/types', { recursive: true }).filter((name) => name.endsWith('.d.ts'))) {
  const file = join('dist/types', name);
  writeFileSync(file, readFileSync(file, 'utf8').replace(/\* ```ts$[^]*?\* ```$/gm, shieldDecorators));
}

markBuilt(fingerprint);
