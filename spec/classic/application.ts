import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { installIn } from '../support/install-with-nest';
import { outputOf, ROOT, runNode } from '../support/child-process';

const VALIDATORS = { '0.14': 'spec/majors/older-peers/node_modules/class-validator', '0.15': undefined };

export type ValidatorVersion = keyof typeof VALIDATORS;

/** A folder outside the checkout, with the built package and these versions of its peers. */
export class Application {
  readonly folder = mkdtempSync(join(tmpdir(), 'classic-'));

  constructor(
    private readonly nest: number,
    validator: ValidatorVersion = '0.15',
  ) {
    installIn(this.folder, nest, VALIDATORS[validator], true);
  }

  /** Compiles a program of this folder, as an ES module under Nest 12, and gives what it prints as JSON. */
  async run(program: string, args: (string | number)[] = [], flags: string[] = []) {
    const format = this.nest === 12 ? 'esm' : 'cjs';
    const outfile = join(this.folder, `${program}.${format === 'esm' ? 'mjs' : 'cjs'}`);
    const entryPoints = [join(ROOT, 'spec/classic', `${program}.ts`)];
    const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } };
    buildSync({ entryPoints, outfile, format, bundle: true, packages: 'external', platform: 'node', tsconfigRaw });
    return JSON.parse(await outputOf(runNode([...flags, outfile, ...args.map(String)], this.folder)));
  }

  /** Changes a file of a package that is a copy. */
  edit(file: string, change: (text: string) => string) {
    const path = join(this.folder, 'node_modules', file);
    writeFileSync(path, change(readFileSync(path, 'utf8')));
  }

  remove(path = '.') {
    rmSync(join(this.folder, path), { recursive: true });
  }
}
