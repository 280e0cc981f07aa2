import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

/** Release 0.1.0. */
export const RELEASED_COMMIT = '64bc1647447e8309e7de49cb4e314aa426781d9a';

const ROOT = join(__dirname, '../..');
const CACHE = join(ROOT, 'node_modules/.cache/classvalid');

function archiveOfRelease(): Buffer {
  try {
    return execFileSync('git', ['archive', RELEASED_COMMIT, 'lib'], { cwd: ROOT, maxBuffer: 2 ** 26, stdio: 'pipe' });
  } catch (error) {
    const advice = 'Run it in a git clone, after `git fetch --unshallow` if the clone is shallow.';
    const message = `The differential test needs the released commit ${RELEASED_COMMIT} from git history. ${advice}`;
    throw new Error(message, { cause: error });
  }
}

/** The path of a CommonJS build of the released commit's main and transformer entries. It is built once. */
export function releasedBuild(): string {
  const file = join(CACHE, `${RELEASED_COMMIT}.cjs`);
  if (existsSync(file)) return file;
  const archive = archiveOfRelease();
  mkdirSync(CACHE, { recursive: true });
  const folder = mkdtempSync(join(CACHE, 'source-'));
  try {
    execFileSync('tar', ['-x', '-C', folder], { input: archive });
    const outfile = join(folder, 'build.cjs');
    buildSync({
      stdin: { contents: "export * from './lib'; export * from './lib/integrations/transformer';", resolveDir: folder },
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
