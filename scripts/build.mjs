// Builds dist/: each entry as CommonJS and as an ES module, over one shared core, with one set of declarations.
// It writes nothing to standard output, which belongs to `npm pack --json`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { transform } from 'esbuild';
import { rollup } from 'rollup';
import { compactChunk, compactModule } from './small-bundles.mjs';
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
const OUTSIDE_CORE = /^lib\/(?:(?:adapters|audit|compat|locales|settings|strict|rules\/formats)\/|index\.ts$)/;
// A third of the core serves output, schemas and models, which a program that only parses need not load.
const MODELS = /^lib\/(?:dump|schema|model(?!\/validators))\//;

function chunkOf(id) {
  const path = relative('.', id).replaceAll(sep, '/');
  return OUTSIDE_CORE.test(path) ? undefined : MODELS.test(path) ? 'models' : 'core';
}

/** Has the main entry's `require` put off loading that third until one of its exports is read. */
function withLateModels(code) {
  const late = code
    .replace(
      "const models = require('./shared/models.js');",
      `const late = (name) => {
  const settle = (value) => (Reflect.defineProperty(exports, name, { value, writable: true }), value);
  Object.defineProperty(exports, name, { get: () => settle(require('./shared/models.js')[name]), set: settle });
};`,
    )
    // Node finds the names that an ES module may import by looking for assignments.
    .replace(/^exports\.(\w+) = models\.\1;$/gm, "exports.$1 = undefined;\nlate('$1');");
  if (late === code || /\bmodels\.(?!js)/.test(late)) throw new Error('dist/index.js has an unexpected form');
  return late;
}

const typescript = {
  name: 'typescript',
  resolveId(id, importer) {
    if (!importer) return null;
    if (!id.startsWith('.')) return { id, external: true };
    return [`${id}.ts`, `${id}/index.ts`].map((path) => join(dirname(importer), path)).find(existsSync);
  },
  async transform(source) {
    const { code } = await transform(source, { loader: 'ts', target: 'es2022' });
    return compactModule(code, this.parse);
  },
  renderChunk(code, { fileName }, { format }) {
    if (format === 'es') return compactChunk(code, this.parse);
    return fileName === 'index.js' ? withLateModels(code) : null;
  },
};

const bundle = await rollup({
  input: Object.fromEntries(Object.entries(sources).map(([name, source]) => [name, `lib/${source}.ts`])),
  plugins: [typescript],
  onwarn(warning) {
    throw new Error(warning.message);
  },
});
for (const [format, extension] of Object.entries({ cjs: 'js', es: 'mjs' })) {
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
  });
}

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
