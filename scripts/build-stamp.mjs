// Tells whether dist/ is a finished build of the sources as they stand.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const STAMP = 'dist/.built-from';
const SETTINGS = ['package.json', 'tsconfig.json', 'tsconfig.build.json', 'scripts/entries.json', 'scripts/build.mjs'];

export function fingerprintOfSources() {
  const sources = readdirSync('lib', { recursive: true }).filter((name) => /\.c?[jt]s$/.test(name));
  const hash = createHash('sha256');
  for (const file of [...SETTINGS, ...sources.sort().map((name) => join('lib', name))])
    hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

export const isBuiltFrom = (fingerprint) => existsSync(STAMP) && readFileSync(STAMP, 'utf8') === fingerprint;
export const markBuilt = (fingerprint) => writeFileSync(STAMP, fingerprint);
export const markUnbuilt = () => rmSync(STAMP, { force: true });
