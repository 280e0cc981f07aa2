import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

/** Release 0.2.0. */
export const RELEASED_COMMIT = '3289a6fc033c1860bbd27b53df574c9f07818364';

const ROOT = join(__dirname, '../..');
const CACHE = join(ROOT, 'node_modules/.cache/classvalid');
const ENTRIES = 'scripts/entries.json';

function archiveOfRelease(): Buffer {
  try {
    const options = { cwd: ROOT, maxBuffer: 2 ** 26, stdio: 'pipe' } as const;
    return execFileSync('git', ['archive', RELEASED_COMMIT, 'lib', ENTRIES], options);
  } catch (error) {
    const advice = 'Run it in a git clone, after `git fetch --unshallow` if the clone is shallow.';
    const message = `The differential test needs the released commit ${RELEASED_COMMIT} from git history. ${advice}`;
    throw new Error(message, { cause: error });
  }
}

/** The path of a CommonJS build of the released commit, which exports each entry by its name. It is built once. */
export function releasedBuild(): string {
  const file = join(CACHE, `${RELEASED_COMMIT}.cjs`);
  if (existsSync(file)) return file;
  const archive = archiveOfRelease();
  mkdirSync(CACHE, { recursive: true });
  const folder = mkdtempSync(join(CACHE, 'source-'));
  try {
    execFileSync('tar', ['-x', '-C', folder], { input: archive });
    const entries = Object.entries(JSON.parse(readFileSync(join(folder, ENTRIES), 'utf8')));
    const contents = entries.map(([name, source]) => `export * as '${name}' from './lib/${source}';`).join('\n');
    const outfile = join(folder, 'build.cjs');
    buildSync({
      stdin: { contents, resolveDir: folder },
      bundle: true,
      packages: 'external',
      platform: 'node',
      target: 'es2022',
      // The bundler renames classes, and the library shows their names.
      keepNames: true,
      outfile,
    });
    // A run that is cut short must leave no half-written build.
    renameSync(outfile, file);
  } finally {
    rmSync(folder, { recursive: true });
  }
  return file;
}
