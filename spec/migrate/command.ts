import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT, runNode, type Outcome } from '../support/child-process';

export type Files = Record<string, string>;

export function writeFiles(folder: string, files: Files): string {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

export const readFiles = (folder: string, names: string[]): Files =>
  Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

/** Builds the command in a scratch folder, and gives a function that runs it in another. */
export function buildCommand(scratch: string): (cwd: string, ...args: string[]) => Promise<Outcome> {
  const outfile = join(scratch, '.command', 'cli.mjs');
  buildSync({
    entryPoints: [join(ROOT, 'migrate/src/cli.ts')],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
  return (cwd, ...args) => runNode([outfile, ...args], cwd);
}

/** Makes the built library and one version of Nest the dependencies of all that is in the folder. */
export function installIn(folder: string, nest: 10 | 11 | 12): void {
  // A copy, since a link would resolve Nest from the checkout.
  for (const part of ['dist', 'package.json'])
    cpSync(join(ROOT, part), join(folder, 'node_modules/classvalid', part), { recursive: true });
  const home = nest === 12 ? '.' : `spec/majors/nest-${nest}`;
  symlinkSync(join(ROOT, home, 'node_modules/@nestjs'), join(folder, 'node_modules/@nestjs'), 'junction');
}
